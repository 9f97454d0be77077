package org.copula4j.engine.nesting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/** The copula of a tree whose variables are 0 to d - 1, or a branch on its way into one. */
public final class NestedFormula implements CopulaFormula {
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
    CopulaFormula leading = margin(Variables.first(given.size() + 1));
    return leading instanceof NestedFormula nested
        ? conditional(nested.tree, nested.tree.generator()::psi, given, v)
        : leading.conditional(given, v);
  }

  /** Returns the conditional cdf under the joint cdf outer(level of the tree). */
  static Real conditional(Tree tree, UnaryOperator<Real> outer, List<Real> given, Real v) {
    List<Real> point = new ArrayList<>(given);
    point.add(v);
    List<Integer> axes = Variables.first(given.size());
    return new Partial(tree, outer, point, axes).over(new Partial(tree, outer, given, axes));
  }

  @Override
  public Real conditionalQuantile(List<Real> given, Real p) {
    CopulaFormula leading = margin(Variables.first(given.size() + 1));
    return leading instanceof NestedFormula
        ? p.solveIncreasing(v -> leading.conditional(given, v), 1)
        : leading.conditionalQuantile(given, p);
  }

  @Override
  public Optional<Validity> validity(int d) {
    return TreeValidity.of(tree);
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
