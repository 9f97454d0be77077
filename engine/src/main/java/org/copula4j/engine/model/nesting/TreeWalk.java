package org.copula4j.engine.model.nesting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.sampling.QuickPsi;
import org.copula4j.engine.model.sampling.TabulatedFrailty;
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
  private final Map<Integer, Level> given;
  private final Map<Integer, Real> row = new TreeMap<>();

  /** The groups of a wide tree often share a generator, and so its table. */
  private final Map<Generator, UnaryOperator<Real>> inverses = new HashMap<>();

  private TreeWalk(Noise noise, boolean frailtiesOnly, Map<Integer, Level> given) {
    this.given = given;
    this.noise = noise;
    this.frailtiesOnly = frailtiesOnly;
  }

  /**
   * Returns the formula of a row.
   *
   * @param frailtiesOnly whether to refuse a tree in which a frailty is not stated
   */
  static List<Real> draw(Tree tree, Noise noise, boolean frailtiesOnly) {
    TreeWalk walk = new TreeWalk(noise, frailtiesOnly, Map.of());
    walk.start(tree);
    return List.copyOf(walk.row.values());
  }

  /**
   * Returns the formula of a row with given values, or nothing if no table holds the root's frailty
   * given them. Only the branches with a given value are then drawn from their cdf.
   */
  static Optional<List<Real>> drawGiven(Tree tree, Map<Integer, Level> given, Noise noise) {
    TreeWalk walk = new TreeWalk(noise, /* frailtiesOnly= */ false, given);
    if (!walk.startGiven(tree)) {
      return Optional.empty();
    }
    given.forEach((variable, value) -> walk.row.put(variable, value.in(noise.constant(0))));
    return Optional.of(List.copyOf(walk.row.values()));
  }

  private boolean startGiven(Tree root) {
    List<Integer> known = givenIn(root);
    if (known.isEmpty()) {
      start(root);
      return true;
    } else if (root.isProduct()) {
      root.variables().forEach(variable -> row.put(variable, noise.uniform()));
      return root.children().stream().allMatch(this::startGiven);
    }
    Optional<Real> frailty =
        TabulatedFrailty.given(root.generator(), t -> transformGiven(root, known, t), noise);
    frailty.ifPresent(value -> descend(root, value));
    return frailty.isPresent();
  }

  /** Returns E exp(-t V) given some variables: their density with t added to the root's level. */
  private Real transformGiven(Tree root, List<Integer> known, Real t) {
    Generator generator = root.generator();
    Tree margin = root.keeping(known);
    List<Real> u = valuesOf(known, t);
    List<Integer> axes = Variables.first(known.size());
    return new Partial(margin, level -> generator.psi(level.plus(t)), u, axes)
        .over(new Partial(margin, generator::psi, u, axes));
  }

  private List<Integer> givenIn(Tree node) {
    return node.leaves().stream().filter(given::containsKey).toList();
  }

  private List<Real> valuesOf(List<Integer> known, Real any) {
    return known.stream().map(i -> Objects.requireNonNull(given.get(i)).in(any)).toList();
  }

  private UnaryOperator<Real> psiOf(Generator generator) {
    return inverses.computeIfAbsent(generator, QuickPsi::of);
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
      own.ifPresentOrElse(
          values -> put(root.leaves(), values), () -> invert(root, value -> value, noise::uniform));
    }
  }

  /** Laplace inversion parts the branches, so that the cost of a row stays linear in d. */
  private Optional<Real> tabulatedFrailty(Tree root) {
    if (frailtiesOnly || root.children().isEmpty() || root.size() <= MOST_WITHOUT_TABLE) {
      return Optional.empty();
    }
    return TabulatedFrailty.of(root.generator(), noise);
  }

  private void descend(Tree node, Real frailty) {
    Generator generator = node.generator();
    UnaryOperator<Real> psi = psiOf(generator);
    Supplier<Real> variable = () -> psi.apply(noise.exponential().over(frailty));
    node.variables().forEach(index -> row.put(index, variable.get()));
    for (Tree child : node.children()) {
      Optional<Real> inner =
          givenIn(child).isEmpty()
              ? child.generator().frailtyUnder(generator, frailty, noise)
              : Optional.empty();
      if (inner.isPresent()) {
        descend(child, inner.get());
      } else if (frailtiesOnly) {
        throw new CopulaException("no frailty is known for " + child + " under its parent");
      } else {
        UnaryOperator<Real> cdf = value -> generator.phi(value).times(frailty).negate().exp();
        invert(child, cdf, variable);
      }
    }
  }

  private void put(List<Integer> leaves, List<Real> values) {
    for (int i = 0; i < leaves.size(); i++) {
      row.put(leaves.get(i), values.get(i));
    }
  }

  /**
   * Draws the leaves of a branch whose joint cdf is a function of its copula.
   *
   * @param first draws a single variable, whose cdf is that function
   */
  private void invert(Tree branch, UnaryOperator<Real> cdf, Supplier<Real> first) {
    List<Integer> known = givenIn(branch);
    List<Integer> free = branch.leaves().stream().filter(i -> !given.containsKey(i)).toList();
    List<Real> drawn = new ArrayList<>(valuesOf(known, noise.constant(0)));
    if (branch.children().isEmpty() && !free.isEmpty()) {
      put(free, radially(branch.psi(), cdf, drawn, free.size()));
      return;
    }
    List<Integer> leaves = Stream.concat(known.stream(), free.stream()).toList();
    if (drawn.isEmpty()) {
      drawn.add(first.get());
    }
    while (drawn.size() < leaves.size()) {
      List<Real> before = List.copyOf(drawn);
      Tree leading = branch.margin(leaves.subList(0, before.size() + 1));
      UnaryOperator<Real> outer = t -> cdf.apply(leading.generator().psi(t));
      drawn.add(
          noise.uniform().solveIncreasing(v -> Partial.conditional(leading, outer, before, v), 1));
    }
    put(leaves, drawn);
  }

  /** The phi of a flat group are a radius times a point of the simplex: one equation for all. */
  private List<Real> radially(
      InverseGenerator psi, UnaryOperator<Real> cdf, List<Real> known, int free) {
    UnaryOperator<Real> joint = t -> cdf.apply(psi.at(t));
    Real level = known.stream().map(psi.generator()::phi).reduce(noise.constant(0), Real::plus);
    Real radius =
        noise
            .uniform()
            .solveDecreasing(r -> survival(joint, level, known.size(), free, r), psi.end());
    List<Real> parts = Stream.generate(noise::exponential).limit(free).toList();
    Real scale = radius.over(Real.sum(parts));
    UnaryOperator<Real> quick = psi.isStrict() ? psiOf(psi.generator()) : psi::at;
    return parts.stream().map(scale::times).map(quick).toList();
  }

  /**
   * Returns P(R &gt; r) given k variables whose phi add up to s: the sum over j &lt; free of (-r)^j
   * F^(k+j)(s + r) / (j! F^(k)(s)).
   */
  private static Real survival(UnaryOperator<Real> joint, Real s, int k, int free, Real r) {
    Real t = s.plus(r);
    List<Real> series = Partial.series(joint, t, k + free - 1);
    if (k == 0) {
      return Real.sum(series);
    }
    Real sum = series.get(k + free - 1);
    for (int j = free - 1; j > 0; j--) {
      sum = sum.times(r.over(t)).times(k + j).over(j).plus(series.get(k + j - 1));
    }
    return sum.times(s.over(t).pow(k)).over(Partial.series(joint, s, k).get(k));
  }
}
