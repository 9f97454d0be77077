package org.copula4j.engine.margin.fit;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.law.Families;
import org.copula4j.engine.margin.law.GpdMargin;
import org.copula4j.engine.margin.law.MarginSlot;
import org.copula4j.spi.Interval;

/**
 * A generalised Pareto law for the values above a threshold.
 *
 * @param levels how many of the column's levels lie above it
 * @param share their probability
 */
record ParetoTail(int levels, double share, double threshold, double scale, double shape) {
  private static final double LEAST_COUNT = 10;
  private static final double TEST_LEVEL = 0.01;

  /** An atom of this probability stays in the body; lesser ones are spread over the tail. */
  private static final double KEPT_ATOM = 0.02;

  /** The sd of a normal prior on the shape, which steadies it where the values are few. */
  private static final double SHAPE_SD = 0.5;

  /**
   * Fits the upper tail, if it has enough values and does not end in an atom.
   *
   * @param share the probability of the tail; NaN for the largest, up to a tenth, that passes its
   *     test
   */
  static Optional<ParetoTail> of(ObservedColumn column, double share) {
    Traits traits = new Traits(column);
    if (traits.upper == column.greatest()) {
      return Optional.empty();
    }
    double n = column.total - traits.atoms.stream().mapToDouble(level -> column.exact[level]).sum();
    double unplaced = column.total * (1 - column.edges[column.values.length]);
    double count =
        Double.isNaN(share)
            ? Math.max(LEAST_COUNT, Math.min(n / 10, 5 * Math.sqrt(n)))
            : share * column.total;
    Optional<ParetoTail> widest = Optional.empty();
    for (; count >= LEAST_COUNT && count <= n / 2; count /= 2) {
      int first = firstLevel(column, traits, (count + unplaced) / column.total);
      if (first + 2 > column.values.length
          || (1 - column.edges[first]) * column.total - unplaced < LEAST_COUNT / 2) {
        break;
      }
      ObservedColumn beyond = column.from(first);
      Optional<ParetoTail> tail = fit(column, traits, first, beyond);
      if (tail.isPresent() && (!Double.isNaN(share) || tail.get().passes(beyond, traits))) {
        return tail;
      }
      widest = widest.or(() -> tail);
    }
    return widest;
  }

  private static int firstLevel(ObservedColumn column, Traits traits, double share) {
    int first = column.levelAt(1 - share) + 1;
    // Counts have few levels, of which the tail needs three.
    first = traits.discrete ? Math.max(1, Math.min(first, column.values.length - 3)) : first;
    int atom =
        traits.atoms.stream()
            .filter(level -> column.exact[level] >= KEPT_ATOM * column.total)
            .max()
            .orElse(0);
    return Math.max(first, atom + 1);
  }

  private static Optional<ParetoTail> fit(
      ObservedColumn column, Traits traits, int first, ObservedColumn beyond) {
    double before = column.values[first - 1];
    double threshold =
        traits
            .lattice
            .map(own -> own.edgeAbove(before))
            .orElse(before / 2 + column.values[first] / 2);
    double share = 1 - column.edges[first];
    if (share > 0.5 + 1e-9 && column.unplaced() < 1e-9) {
      return Optional.empty();
    }
    UnaryOperator<Parametric> onLattice =
        family -> traits.discrete ? family.rounded(traits.lattice.orElseThrow().step()) : family;
    int levels = column.values.length - first;
    try {
      Parametric open = Parametric.of(new GpdMargin.Family(), threshold, Double.NaN, Double.NaN);
      double[] p =
          new MaximumLikelihood(
                  onLattice.apply(open), q -> -0.5 * (q[2] / SHAPE_SD) * (q[2] / SHAPE_SD))
              .peak(beyond)
              .parameters();
      if (open.member(p).quantile(1) <= traits.upper) {
        return Optional.of(new ParetoTail(levels, share, threshold, p[1], p[2]));
      }
      // A tail that would pass the bound ends there, just short of it so that rounding cannot.
      double room = (traits.upper - threshold) * (1 - 1e-12);
      Parametric closed =
          new Parametric(
              "gpd",
              List.of(MarginSlot.of("steepness", Interval.above(0))),
              new double[] {Double.NaN},
              q -> Families.member(new GpdMargin.Family(), threshold, q[0] * room, -q[0]),
              x -> List.of(new double[] {0.5}),
              /* solved= */ false);
      double steepness =
          new MaximumLikelihood(onLattice.apply(closed), q -> 0).peak(beyond).parameters()[0];
      return Optional.of(new ParetoTail(levels, share, threshold, steepness * room, -steepness));
    } catch (CopulaException none) {
      return Optional.empty();
    }
  }

  private boolean passes(ObservedColumn beyond, Traits traits) {
    Fitted fitted =
        new Fitted(
            Families.member(new GpdMargin.Family(), threshold, scale, shape),
            2,
            OptionalDouble.empty(),
            List.of());
    return MarginTest.of(fitted, beyond, traits.lattice, new BitSet()).pValue() >= TEST_LEVEL;
  }

  double[] parameters() {
    return new double[] {scale, shape};
  }
}
