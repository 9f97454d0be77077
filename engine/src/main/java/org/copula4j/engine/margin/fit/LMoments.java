package org.copula4j.engine.margin.fit;

import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.numerics.optimise.Axis;
import org.copula4j.engine.numerics.optimise.GaussNewton;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.quadrature.Quadrature;
import org.copula4j.spi.MarginLaw;

/**
 * Hosking's estimator: the member whose first L-moments are the data's. A member's are integrals of
 * its quantile function, so this serves any continuous family, with any of its parameters fixed.
 */
final class LMoments implements MarginRecipe {
  private static final int ORDERS = 6;

  /** The tanh-sinh rule takes so many steps of a sixteenth, out to a tail of 1e-275. */
  private static final int NODES = 96;

  private static final double STEP = 1.0 / 16;

  private final Parametric family;

  LMoments(Parametric family) {
    this.family = family;
  }

  @Override
  public Optional<MarginLaw> known() {
    return family.known();
  }

  @Override
  public Fitted fit(ObservedColumn column) {
    int[] free = family.free();
    if (free.length == 0) {
      return family.fit(column);
    }
    family.requireVariation(column);
    if (column.unplaced() > 1e-9) {
      throw new CopulaException(
          "L-moments need the outermost values, but "
              + Figures.percent(column.unplaced())
              + " of the probability is censored beyond all exact ones, so use the likelihood");
    }
    double[] target = ofData(column);
    double[] start =
        family.starts(column).stream()
            .filter(p -> residuals(p, target).isPresent())
            .min(
                Comparator.comparingDouble(
                    p -> new ArrayRealVector(residuals(p, target).orElseThrow()).getNorm()))
            .orElseThrow(
                () ->
                    new CopulaException(
                        family.isDiscrete(column)
                            ? "L-moments are for continuous families"
                            : "it has no mean near this data, and so no L-moments"));
    Coordinates coordinates = new Coordinates(family, start, free);
    List<Axis> axes = coordinates.axes(/* searched= */ false);
    Function<double[], Optional<double[]>> all = z -> residuals(coordinates.parameters(z), target);
    double[] origin = new double[free.length];
    int[] orders = telling(new GaussNewton(all, axes), origin, all.apply(origin).orElseThrow());
    if (orders.length < free.length || orders[orders.length - 1] >= column.total) {
      throw new CopulaException("the L-moments of so few values do not settle its parameters");
    }
    Optimum match =
        new GaussNewton(
                z -> all.apply(z).map(r -> Arrays.stream(orders).mapToDouble(k -> r[k]).toArray()),
                axes)
            .from(origin)
            .orElseThrow();
    if (match.value < -1e-12) {
      throw new CopulaException("no member has the data's L-moments");
    }
    MarginLaw margin = family.member(coordinates.parameters(match.z));
    double logLikelihood = column.logLikelihood(margin);
    return Double.isFinite(logLikelihood)
        ? new Fitted(margin, free.length, OptionalDouble.of(logLikelihood), List.of())
        : new Fitted(
            margin,
            free.length,
            OptionalDouble.empty(),
            List.of(
                "the L-moments give a "
                    + family.name
                    + " that the data contradicts, as "
                    + column.whyImpossible(margin)));
  }

  /**
   * Returns the lowest orders that each add knowledge of the parameters; a symmetric family skips
   * the third.
   */
  private static int[] telling(GaussNewton search, double[] origin, double[] residuals) {
    double[][] slopes = new double[origin.length][];
    Arrays.setAll(slopes, axis -> search.derivative(origin, residuals, axis));
    List<RealVector> basis = new ArrayList<>();
    IntStream.Builder orders = IntStream.builder();
    for (int order = 0; order < ORDERS && basis.size() < origin.length; order++) {
      RealVector row = new ArrayRealVector(origin.length);
      for (int axis = 0; axis < origin.length; axis++) {
        row.setEntry(axis, slopes[axis][order]);
      }
      for (RealVector earlier : basis) {
        row = row.subtract(row.projection(earlier));
      }
      if (row.getNorm() > 1e-7) {
        basis.add(row);
        orders.add(order);
      }
    }
    return orders.build().toArray();
  }

  private Optional<double[]> residuals(double[] p, double[] target) {
    return family
        .memberIfAny(p)
        .filter(
            margin ->
                !margin.isDiscrete()
                    && Math.min(margin.upperTailIndex(), margin.lowerTailIndex()) > 1.03)
        .map(margin -> ofLaw(margin, target[0]))
        .map(
            own ->
                IntStream.range(0, ORDERS)
                    .mapToDouble(k -> (own[k] - (k == 0 ? 0 : target[k])) / target[1])
                    .toArray())
        .filter(r -> Arrays.stream(r).allMatch(Double::isFinite));
  }

  /** Returns the L-moments of a law less a centre. */
  private static double[] ofLaw(MarginLaw margin, double centre) {
    double[] moments = new double[ORDERS];
    for (int i = 0; i <= NODES; i++) {
      double u = Quadrature.node(-i * STEP);
      double weight = Math.PI * StrictMath.cosh(i * STEP) * u * (1 - u) * STEP / (i == 0 ? 2 : 1);
      double low = margin.quantile(u) - centre;
      double high = margin.upperQuantile(u) - centre;
      // A law that takes its upper quantile from 1 - u ends here.
      high = Double.isInfinite(high) && u < 1e-15 ? 0 : high;
      for (int k = 0; k < ORDERS; k++) {
        moments[k] +=
            weight
                * legendre(k, j -> StrictMath.pow(u, j))
                * (k % 2 == 0 ? low + high : low - high);
      }
    }
    return moments;
  }

  /** Returns the shifted Legendre polynomial of a degree, with a number in place of each power. */
  private static double legendre(int degree, IntToDoubleFunction powers) {
    double sum = 0;
    for (int j = 0; j <= degree; j++) {
      sum +=
          ((degree - j) % 2 == 0 ? 1.0 : -1.0)
              * IntMath.binomial(degree, j)
              * IntMath.binomial(degree + j, j)
              * powers.applyAsDouble(j);
    }
    return sum;
  }

  /**
   * Returns the unbiased L-moments of a list of values, or else those of the column's estimated
   * law.
   */
  private static double[] ofData(ObservedColumn column) {
    double share = column.isPlain() ? 1 / column.total : 0;
    double centre = column.quantile(0.5);
    double[] weighted = new double[ORDERS];
    for (int level = 0; level < column.values.length; level++) {
      double from = 1;
      double to = 1;
      for (int j = 0; j < Math.min(ORDERS, share > 0 ? column.total : ORDERS); j++) {
        from *= (column.edges[level] - j * share) / (1 - j * share);
        to *= (column.edges[level + 1] - j * share) / (1 - j * share);
        weighted[j] += (column.values[level] - centre) * (to - from) / (j + 1);
      }
    }
    return IntStream.range(0, ORDERS)
        .mapToDouble(k -> legendre(k, j -> weighted[j]) + (k == 0 ? centre : 0))
        .toArray();
  }
}
