package org.copula4j.engine.model.nesting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.sampling.FrailtyTree;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/** The copula of a tree whose variables are 0 to d - 1, or a branch on its way into one. */
final class NestedFormula implements CopulaFormula, FrailtyTree {
  private final Tree tree;
  private final int dimension;

  NestedFormula(Tree tree) {
    this.tree = tree;
    this.dimension = tree.size();
  }

  Tree tree() {
    return tree;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public Real cdf(List<Real> u) {
    return partial(u, List.of());
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    return new Partial(tree, tree.generator()::psi, u, axes).value();
  }

  @Override
  public Real logDensity(List<Real> u) {
    return logDensity(tree, u);
  }

  private static Real logDensity(Tree node, List<Real> u) {
    List<Integer> leaves = node.leaves();
    if (node.children().isEmpty()) {
      return new ArchimedeanFormula(node.psi(), leaves.size())
          .logDensity(Variables.pick(u, leaves));
    } else if (node.isProduct()) {
      return Real.sum(node.children().stream().map(child -> logDensity(child, u)).toList());
    }
    return new Partial(node, node.generator()::psi, u, leaves).log();
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    Tree pruned = tree.margin(variables);
    return pruned.children().isEmpty()
        ? new ArchimedeanFormula(pruned.psi(), variables.size())
        : new NestedFormula(pruned);
  }

  @Override
  public Real conditional(List<Real> given, Real v) {
    List<Integer> linked = linkedTo(given.size());
    if (linked.size() == 1) {
      return v;
    }
    CopulaFormula margin = margin(linked);
    List<Real> known = Variables.pick(given, linked.subList(0, linked.size() - 1));
    return margin instanceof NestedFormula nested
        ? Partial.conditional(nested.tree, nested.tree.generator()::psi, known, v)
        : margin.conditional(known, v);
  }

  @Override
  public Real conditionalQuantile(List<Real> given, Real p) {
    List<Integer> linked = linkedTo(given.size());
    if (linked.size() == 1) {
      return p;
    }
    CopulaFormula margin = margin(linked);
    List<Real> known = Variables.pick(given, linked.subList(0, linked.size() - 1));
    return margin instanceof NestedFormula
        ? p.solveIncreasing(v -> margin.conditional(known, v), 1)
        : margin.conditionalQuantile(known, p);
  }

  /** Returns the variables up to the given one that no independence node parts from it. */
  private List<Integer> linkedTo(int variable) {
    return tree.nodes().stream()
        .filter(node -> !node.isProduct() && node.leaves().contains(variable))
        .findFirst()
        .map(node -> node.leaves().stream().filter(leaf -> leaf <= variable).sorted().toList())
        .orElse(List.of(variable));
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int d) {
    return Optional.of(TreeWalk.draw(tree, noise, /* frailtiesOnly= */ false));
  }

  @Override
  public List<Real> drawFromFrailties(Noise noise) {
    return TreeWalk.draw(tree, noise, /* frailtiesOnly= */ true);
  }

  @Override
  public Optional<List<Real>> drawGiven(Map<Integer, Level> given, Noise noise) {
    return TreeWalk.drawGiven(tree, given, noise);
  }

  @Override
  public Optional<Validity> validity(int d) {
    return Optional.of(TreeValidity.of(tree));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return margin(List.of(0, 1)).closedForm(measure);
  }

  @Override
  public OptionalDouble singularMass(int d) {
    return singularMass(tree);
  }

  private static OptionalDouble singularMass(Tree node) {
    OptionalDouble own = new ArchimedeanFormula(node.psi(), node.size()).singularMass(node.size());
    if (node.children().isEmpty()) {
      return own;
    }
    boolean known = own.orElse(1) == 0;
    double mass = 0;
    for (Tree child : node.children()) {
      OptionalDouble part = singularMass(child);
      if (part.orElse(0) == 1) {
        return part;
      }
      known &= part.isPresent() && (part.getAsDouble() == 0 || node.isProduct());
      mass += (1 - mass) * part.orElse(0);
    }
    return known ? OptionalDouble.of(mass) : OptionalDouble.empty();
  }
}
