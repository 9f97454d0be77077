package org.copula4j.engine.model.nesting;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;
import org.jspecify.annotations.Nullable;

/**
 * A mixed derivative of F(t), where t is a tree's level and F is psi or another decreasing
 * function, found by carrying {@link Weights} from the leaves to the root. It is the product of the
 * slopes of the variables, of scales that keep the rest in range, and of a core.
 */
final class Partial {
  /** Up to this order the weights stay in range by themselves. */
  private static final int LARGEST_UNSCALED = 8;

  /** How many factors share one logarithm; more would overflow too often. */
  private static final int FACTORS_PER_LOGARITHM = 4;

  private final List<Real> u;
  private final Set<Integer> axes;
  private final Real zero;
  private final List<Real> slopes = new ArrayList<>();
  private final List<Power> scales = new ArrayList<>();

  /** The levels of the nodes that are not strict, parents first. */
  private final Deque<Limit> limits = new ArrayDeque<>();

  private final Real core;

  private record Power(Real base, int exponent) {}

  private record Limit(Real level, Real end) {}

  /** A node's level, and its weights if an axis lies under it. */
  private record State(Tree node, Real level, @Nullable Weights weights) {}

  /**
   * Records the derivative.
   *
   * @param u the first variables, at least one of them in the tree; the others are taken as 1
   */
  Partial(Tree tree, UnaryOperator<Real> outer, List<Real> u, List<Integer> axes) {
    this.u = u;
    this.axes = Set.copyOf(axes);
    this.zero = u.get(0).constant(0);
    State root = climb(tree).orElseThrow();
    this.core =
        root.weights == null
            ? outer.apply(root.level)
            : root.weights.applyTo(series(outer, root.level, root.weights.highest()));
  }

  /** Returns (-t)^k f^(k)(t) / k! for k from 0 to the order. */
  static List<Real> series(UnaryOperator<Real> f, Real t, int order) {
    return t.constant(0).taylor(h -> f.apply(t.minus(h.times(t))), order);
  }

  Real value() {
    Real product = core;
    for (Real slope : slopes) {
      product = product.times(slope);
    }
    for (Power scale : scales) {
      product = product.times(scale.base.pow(scale.exponent));
    }
    return inSupport(product, 0);
  }

  Real log() {
    List<Real> logs = new ArrayList<>(List.of(core.log(), logScale()));
    for (List<Real> group : Lists.partition(slopes, FACTORS_PER_LOGARITHM)) {
      logs.add(group.stream().reduce(Real::times).orElseThrow().log());
    }
    return inSupport(Real.sum(logs), Double.NEGATIVE_INFINITY);
  }

  /** Returns the conditional cdf at v of the variable after the given ones; their slopes cancel. */
  static Real conditional(Tree tree, UnaryOperator<Real> outer, List<Real> given, Real v) {
    List<Real> point = new ArrayList<>(given);
    point.add(v);
    List<Integer> axes = Variables.first(given.size());
    return new Partial(tree, outer, point, axes).over(new Partial(tree, outer, given, axes));
  }

  /** Returns the quotient of two derivatives by the same variables, at the same values of these. */
  Real over(Partial other) {
    Real scale = logScale().minus(other.logScale()).exp();
    return inSupport(core.over(other.core).times(scale), 0);
  }

  private Real logScale() {
    List<Real> logs = new ArrayList<>(List.of(zero));
    scales.forEach(scale -> logs.add(scale.base.log().times(scale.exponent)));
    return Real.sum(logs);
  }

  /** A child is asked before its parent, whose level is undefined once the child's is too high. */
  private Real inSupport(Real inside, double outside) {
    Real result = inside;
    for (Limit limit : limits) {
      result = limit.level.ifBelow(limit.end, result, zero.constant(outside));
    }
    return result;
  }

  private Optional<State> climb(Tree node) {
    Generator generator = node.generator();
    List<State> below = new ArrayList<>();
    node.children().forEach(child -> climb(child).ifPresent(below::add));
    List<Real> terms = new ArrayList<>();
    below.forEach(child -> terms.add(lift(generator, child.node, child.level)));
    int ownAxes = 0;
    for (int variable : node.variables()) {
      if (variable < u.size()) {
        terms.add(generator.phi(u.get(variable)));
      }
      if (axes.contains(variable)) {
        slopes.add(u.get(variable).derivative(generator::phi).negate());
        ownAxes++;
      }
    }
    if (terms.isEmpty()) {
      return Optional.empty();
    }
    Real level = Real.sum(terms);
    if (!node.psi().isStrict()) {
      limits.addFirst(new Limit(level, generator.phi(zero)));
    }
    List<Weights> parts = new ArrayList<>();
    for (State child : below) {
      if (child.weights != null) {
        List<Real> fall = fall(generator, child, child.weights.highest());
        parts.add(child.weights.through(fall.stream().map(level.reciprocal()::times).toList()));
      }
    }
    boolean constant = ownAxes == 0 && parts.isEmpty();
    return Optional.of(new State(node, level, constant ? null : join(level, ownAxes, parts)));
  }

  /** Returns the first terms of (f(t) - f(t - h t)) / h, for f = phi_parent o psi_child. */
  private static List<Real> fall(Generator parent, State child, int terms) {
    Optional<List<Real>> stated = child.node.generator().slopeUnder(parent, child.level, terms - 1);
    if (stated.isPresent()) {
      return IntStream.range(0, terms)
          .mapToObj(k -> stated.get().get(k).times(child.level).over(k + 1))
          .toList();
    }
    return series(t -> lift(parent, child.node, t).negate(), child.level, terms)
        .subList(1, terms + 1);
  }

  private static Real lift(Generator parent, Tree child, Real level) {
    return parent.phi(child.generator().psi(level));
  }

  /** Derivatives by different variables multiply as polynomials in F^(k), which is k! f_k. */
  private Weights join(Real level, int ownAxes, List<Weights> parts) {
    int order = ownAxes + parts.stream().mapToInt(Weights::highest).sum();
    // In units of about order / e, no factorial leaves the range of a double.
    int unit = order > LARGEST_UNSCALED ? order / 3 : 1;
    List<Real> factorials = new ArrayList<>(List.of(zero.constant(1)));
    for (int k = 1; k <= order; k++) {
      factorials.add(factorials.get(k - 1).times(k).over(unit));
    }
    if (ownAxes > 0) {
      scales.add(new Power(level.over(unit), -ownAxes));
    }
    Weights product = new Weights(ownAxes, List.of(zero.constant(1)));
    for (Weights part : parts) {
      product = product.times(rescaled(part.map((k, weight) -> weight.over(factorials.get(k)))));
    }
    return product.map((k, weight) -> weight.times(factorials.get(k)));
  }

  private Weights rescaled(Weights weights) {
    if (axes.size() <= LARGEST_UNSCALED) {
      return weights;
    }
    Real total = Real.sum(weights.values());
    Real scale = zero.ifBelow(total, total, zero.constant(1));
    scales.add(new Power(scale, 1));
    return weights.map((k, weight) -> weight.over(scale));
  }
}
