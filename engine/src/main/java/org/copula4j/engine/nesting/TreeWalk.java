package org.copula4j.engine.nesting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.laplace.FrailtyTable;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.sampling.QuickPsi;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/**
 * Draws one row by walking down a tree (McNeil). Given a node's frailty V its branches are
 * independent: a variable is psi(E / V), and a child has the cdf exp(-V phi(C_child)). If the child
 * states its own frailty under V the walk goes on; if not, that branch alone is drawn from this
 * cdf.
 */
final class TreeWalk {
  /** Up to this many variables, solving for each is cheaper than tabulating a frailty. */
  private static final int MOST_WITHOUT_TABLE = 5;

  private final Noise noise;
  private final boolean frailtiesOnly;
  private final Map<Integer, Real> row = new TreeMap<>();

  private TreeWalk(Noise noise, boolean frailtiesOnly) {
    this.noise = noise;
    this.frailtiesOnly = frailtiesOnly;
  }

  /**
   * Returns the formula of a row.
   *
   * @param frailtiesOnly whether to refuse a tree in which a frailty is not stated
   */
  static List<Real> draw(Tree tree, Noise noise, boolean frailtiesOnly) {
    TreeWalk walk = new TreeWalk(noise, frailtiesOnly);
    walk.start(tree);
    return List.copyOf(walk.row.values());
  }

  private void start(Tree root) {
    if (root.isProduct()) {
      root.variables().forEach(variable -> row.put(variable, noise.uniform()));
      root.children().forEach(this::start);
      return;
    }
    Optional<Real> frailty = root.generator().frailty(noise).or(() -> tabulatedFrailty(root));
    if (frailty.isPresent()) {
      descend(root, frailty.get());
    } else if (frailtiesOnly) {
      throw new CopulaException("the generator of " + root + " states no frailty");
    } else {
      Optional<List<Real>> own =
          root.children().isEmpty() ? root.generator().draw(noise, root.size()) : Optional.empty();
      put(root, own.orElseGet(() -> invert(root, value -> value, noise::uniform)));
    }
  }

  /** Laplace inversion parts the branches, so that the cost of a row stays linear in d. */
  private Optional<Real> tabulatedFrailty(Tree root) {
    if (frailtiesOnly || root.children().isEmpty() || root.size() <= MOST_WITHOUT_TABLE) {
      return Optional.empty();
    }
    try {
      FrailtyTable table = FrailtyTable.of(root.generator());
      return Optional.of(table.logQuantile().atProbability(noise.uniform()).exp());
    } catch (CopulaException noSmoothFrailty) {
      return Optional.empty();
    }
  }

  private void descend(Tree node, Real frailty) {
    Generator generator = node.generator();
    UnaryOperator<Real> psi = QuickPsi.of(generator);
    Supplier<Real> variable = () -> psi.apply(noise.exponential().over(frailty));
    node.variables().forEach(index -> row.put(index, variable.get()));
    for (Tree child : node.children()) {
      Optional<Real> inner = child.generator().frailtyUnder(generator, frailty, noise);
      if (inner.isPresent()) {
        descend(child, inner.get());
      } else if (frailtiesOnly) {
        throw new CopulaException("no frailty is known for " + child + " under its parent");
      } else {
        UnaryOperator<Real> cdf = value -> generator.phi(value).times(frailty).negate().exp();
        put(child, invert(child, cdf, variable));
      }
    }
  }

  private void put(Tree node, List<Real> values) {
    List<Integer> leaves = node.leaves();
    for (int i = 0; i < leaves.size(); i++) {
      row.put(leaves.get(i), values.get(i));
    }
  }

  /**
   * Draws the leaves of a branch whose joint cdf is a function of its copula.
   *
   * @param first draws a single variable, whose cdf is that function
   */
  private List<Real> invert(Tree branch, UnaryOperator<Real> cdf, Supplier<Real> first) {
    if (branch.children().isEmpty()) {
      return radially(branch, cdf);
    }
    List<Integer> leaves = branch.leaves();
    List<Real> drawn = new ArrayList<>(List.of(first.get()));
    while (drawn.size() < leaves.size()) {
      List<Real> given = List.copyOf(drawn);
      Tree leading = branch.margin(leaves.subList(0, given.size() + 1));
      UnaryOperator<Real> outer = t -> cdf.apply(leading.generator().psi(t));
      drawn.add(
          noise.uniform().solveIncreasing(v -> Partial.conditional(leading, outer, given, v), 1));
    }
    return drawn;
  }

  /** The phi of a flat group are a radius times a point of the simplex: one equation for all. */
  private List<Real> radially(Tree group, UnaryOperator<Real> cdf) {
    InverseGenerator psi = group.psi();
    UnaryOperator<Real> survival =
        r -> Real.sum(Partial.series(t -> cdf.apply(psi.at(t)), r, group.size() - 1));
    Real radius = noise.uniform().solveDecreasing(survival, psi.end());
    List<Real> parts = Stream.generate(noise::exponential).limit(group.size()).toList();
    Real scale = radius.over(Real.sum(parts));
    UnaryOperator<Real> quick = psi.isStrict() ? QuickPsi.of(group.generator()) : psi::at;
    return parts.stream().map(scale::times).map(quick).toList();
  }
}
