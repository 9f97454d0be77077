package org.copula4j.engine.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.spi.Interval;

/**
 * Traces a pair's curves of equal return period through a rectangle of its values, along rays from
 * the lower left corner. A curve is one distance for each ray, so the curves of refitted models
 * compare ray by ray, which gives a band. Immutable.
 *
 * <pre>{@code
 * CurveFan fan = CurveFan.around(periods, 100);
 * Sample curve = fan.points(fan.distances(periods, PeriodKind.AND, 100));
 * }</pre>
 */
public final class CurveFan {
  private static final int RAYS = 97;

  /** In sides of the rectangle. */
  private static final double FARTHEST = 2;

  /** The rectangle reaches to the values that alone have this many times the longest period. */
  private static final double BEYOND = 5;

  private static final double PADDING = 0.04;

  private final List<Interval> sides;

  private CurveFan(List<Interval> sides) {
    this.sides = sides;
  }

  private static CurveFan over(Interval first, Interval second) {
    for (Interval side : List.of(first, second)) {
      if (!(side.upper() > side.lower() && Double.isFinite(side.upper() - side.lower()))) {
        throw new CopulaException(
            "the sides of the rectangle must be finite and not empty, but one is " + side);
      }
    }
    return new CurveFan(List.of(first, second));
  }

  /**
   * Returns a fan that shows the curves up to a period, and some points; their NaNs and infinities
   * are passed over.
   *
   * @param longest the longest period to be drawn
   * @throws CopulaException unless the model has two variables
   */
  public static CurveFan around(ReturnPeriods periods, double longest, Sample... points) {
    requirePair(periods);
    double tail = periods.chanceOnCurve(PeriodKind.OR, longest) / BEYOND;
    List<Interval> sides = new ArrayList<>();
    for (int j = 0; j < 2; j++) {
      Margin margin = periods.distribution().margins().get(j);
      DoubleSummaryStatistics shown =
          DoubleStream.of(margin.quantile(0.01), margin.upperQuantile(tail)).summaryStatistics();
      for (Sample sample : points) {
        Arrays.stream(sample.column(j)).filter(Double::isFinite).forEach(shown);
      }
      double pad = PADDING * (shown.getMax() - shown.getMin());
      sides.add(Interval.closed(shown.getMin() - pad, shown.getMax() + pad));
    }
    return over(sides.get(0), sides.get(1));
  }

  private static void requirePair(ReturnPeriods periods) {
    if (periods.distribution().dimension() != 2) {
      throw new CopulaException(
          "curves are drawn for a pair, but the model has "
              + periods.distribution().dimension()
              + " variables; choose two");
    }
  }

  /** Returns the rectangle's side along the first variable, 0, or the second, 1. */
  public Interval side(int variable) {
    return sides.get(variable);
  }

  /**
   * Returns how far out each ray meets a curve, in sides of the rectangle: 0 if it starts beyond,
   * and 2 if it has not by then.
   *
   * @param periods those that the fan was made around, or those of a refitted model
   */
  public double[] distances(ReturnPeriods periods, PeriodKind kind, double period) {
    requirePair(periods);
    double chance = periods.chanceOnCurve(kind, period);
    Roots.Functions beyond =
        (rays, distances) -> {
          double[][] tails = new double[2][rays.length];
          for (int j = 0; j < 2; j++) {
            for (int k = 0; k < rays.length; k++) {
              tails[j][k] =
                  periods.distribution().margins().get(j).survival(value(j, rays[k], distances[k]));
            }
          }
          return Arrays.stream(periods.chances().inBulk(kind == PeriodKind.AND, tails))
              .map(p -> StrictMath.log(chance / p))
              .toArray();
        };
    return Roots.within(beyond, new double[RAYS], Columns.filled(RAYS, FARTHEST), 1e-6);
  }

  /**
   * Returns the point at a distance along each ray, from the ray along the first variable to that
   * along the second.
   *
   * @param distances one for each ray, as {@link #distances} gives them
   */
  public Sample points(double[] distances) {
    if (distances.length != RAYS) {
      throw new CopulaException(
          "the fan has " + RAYS + " rays, but there are " + distances.length + " distances");
    }
    return Sample.ofRows(
        IntStream.range(0, RAYS)
            .mapToObj(
                ray -> new double[] {value(0, ray, distances[ray]), value(1, ray, distances[ray])})
            .toArray(double[][]::new));
  }

  private double value(int variable, int ray, double distance) {
    Interval side = sides.get(variable);
    double share =
        StrictMath.sin(Math.PI / 2 * (variable == 0 ? RAYS - 1 - ray : ray) / (RAYS - 1));
    return side.lower() + (side.upper() - side.lower()) * distance * share;
  }
}
