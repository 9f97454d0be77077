package org.copula4j.engine.joint;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.joint.HalfLine.Points;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.quadrature.Quadrature;
import org.copula4j.spi.Interval;

/**
 * Pearson's correlation by Cov = the integral of C(F(x), G(y)) - F(x) G(y). Each quadrant about the
 * medians is measured from its own corner, with the copula reflected to match, so that the tails
 * keep their digits.
 */
final class Hoeffding {
  private static final double TOLERANCE = 1e-7;
  private static final double NEGLIGIBLE = 1e-10;
  private static final double WORST_ERROR = 0.01;
  private static final double BAND = 0.1;

  /** Up to this weight, the rounding of doubles in a cdf does no harm. */
  private static final double SAFE_WEIGHT = 1e6;

  /** Gives a reflected copula at (s, t), closely enough for a weight. */
  @FunctionalInterface
  private interface Corner {
    double[] cdf(double[] s, double[] t, double[] weights);
  }

  private static final Corner TOGETHER =
      (s, t, weights) ->
          IntStream.range(0, s.length).mapToDouble(i -> Math.min(s[i], t[i])).toArray();
  private static final Corner APART = (s, t, weights) -> new double[s.length];

  /** The outer variable of the integral is the discrete one, if only one is. */
  private final boolean swapped;

  private final List<HalfLine> outer;
  private final List<HalfLine> inner;

  Hoeffding(Margin first, Margin second) {
    this.swapped = HalfLine.isStepwise(second) && !HalfLine.isStepwise(first);
    this.outer = halves(swapped ? second : first);
    this.inner = halves(swapped ? first : second);
  }

  private static List<HalfLine> halves(Margin margin) {
    return List.of(
        new HalfLine(margin, /* upper= */ false), new HalfLine(margin, /* upper= */ true));
  }

  Interval range() {
    requireReach();
    return Interval.closed(
        Math.max(-1, extreme(outer, inner, /* greatest= */ false)),
        Math.min(1, extreme(outer, inner, /* greatest= */ true)));
  }

  Estimate correlation(Model model, int first, int second) {
    List<Integer> pair = swapped ? List.of(second, first) : List.of(first, second);
    double sum = 0;
    double error = requireReach();
    for (HalfLine a : outer) {
      for (HalfLine b : inner) {
        Corner corner = corner(model, pair, a, b);
        Estimate part = integrate(a, b, corner, BAND);
        sum += a.isUpper() == b.isUpper() ? part.value() : -part.value();
        error += part.error();
        if (a.hasManyGaps() || b.hasManyGaps()) {
          error += Math.abs(part.value() - integrate(a, b, corner, 2.5 * BAND).value());
        }
      }
    }
    if (!(error < WORST_ERROR) || Double.isNaN(sum)) {
      throw new CopulaException("Hoeffding's integral does not converge for " + model);
    }
    return new Estimate(Math.max(-1, Math.min(1, sum)), error);
  }

  /** Returns the share of the variances that the integral misses, and refuses a large one. */
  private double requireReach() {
    double missed =
        Math.abs(1 - extreme(outer, outer, /* greatest= */ true))
            + Math.abs(1 - extreme(inner, inner, /* greatest= */ true));
    if (!(missed < 1e-5)) {
      throw new CopulaException(
          "the variance of a margin lies too far out in its tail to be integrated; use tau or rho");
    }
    return missed;
  }

  private static double extreme(List<HalfLine> first, List<HalfLine> second, boolean greatest) {
    double sum = 0;
    for (HalfLine a : first) {
      for (HalfLine b : second) {
        boolean sameSide = a.isUpper() == b.isUpper();
        boolean together = sameSide == greatest;
        double part =
            b.isDiscrete()
                ? extremeSum(a.gaps(), b.gaps(), together)
                : integrate(a, b, together ? TOGETHER : APART, BAND / 4).value();
        sum += sameSide ? part : -part;
      }
    }
    return sum;
  }

  /** Sums min(s, t) - st, or -st, over all pairs of gaps in linear time. */
  private static double extremeSum(Points a, Points b, boolean together) {
    double[] t = b.tails();
    double moment = IntStream.range(0, t.length).mapToDouble(j -> t[j] * b.weights()[j]).sum();
    double largerWeight = 0;
    double smallerMoment = moment;
    double sum = 0;
    for (int i = 0, j = 0; i < a.tails().length; i++) {
      double s = a.tails()[i];
      for (; j < t.length && t[j] > s; j++) {
        largerWeight += b.weights()[j];
        smallerMoment -= b.weights()[j] * t[j];
      }
      sum += a.weights()[i] * ((together ? s * largerWeight + smallerMoment : 0) - s * moment);
    }
    return sum;
  }

  private static Corner corner(Model model, List<Integer> pair, HalfLine a, HalfLine b) {
    Set<Integer> flipped = new TreeSet<>();
    IntStream.of(0, 1).filter(k -> (k == 0 ? a : b).isUpper()).forEach(flipped::add);
    Program program =
        model.compile(
            2, u -> List.of(Reflected.of(Variables.margin(model.formula(), pair), flipped).cdf(u)));
    return (s, t, weights) -> {
      double[] values = new double[s.length];
      int[] quick = IntStream.range(0, s.length).filter(i -> weights[i] <= SAFE_WEIGHT).toArray();
      double[] found = program.evaluateColumns(Matrices.pick(s, quick), Matrices.pick(t, quick))[0];
      Arrays.fill(values, Double.NaN);
      for (int k = 0; k < quick.length; k++) {
        values[quick[k]] = found[k];
      }
      for (int i = 0; i < s.length; i++) {
        if (Double.isNaN(values[i])) {
          Tolerance tolerance = new Tolerance(1e-9, NEGLIGIBLE / weights[i]);
          values[i] = program.evaluate(new double[] {s[i], t[i]}, tolerance).get(0).value();
        }
      }
      return values;
    };
  }

  private static Estimate integrate(HalfLine a, HalfLine b, Corner corner, double band) {
    double[] lineError = {0};
    Function<Points, double[]> lines =
        starts -> {
          Estimate[] along = lines(starts, b, corner, band);
          Arrays.stream(along).forEach(line -> lineError[0] = Math.max(lineError[0], line.error()));
          return Arrays.stream(along).mapToDouble(Estimate::value).toArray();
        };
    Estimate total =
        a.isDiscrete()
            ? new Estimate(Arrays.stream(lines.apply(a.gaps(band))).sum(), 0)
            : Quadrature.of(x -> lines.apply(a.at(x)), new double[0], TOLERANCE);
    return new Estimate(total.value(), total.error() + lineError[0]);
  }

  /** Integrates over the inner variable, for each weighted point of the outer one. */
  private static Estimate[] lines(Points starts, HalfLine b, Corner corner, double band) {
    int count = starts.tails().length;
    if (b.isDiscrete()) {
      Points gaps = b.gaps(band);
      int[] line = new int[gaps.tails().length];
      Estimate[] sums = new Estimate[count];
      for (int i = 0; i < count; i++) {
        Arrays.fill(line, i);
        sums[i] = new Estimate(Arrays.stream(excess(starts, line, gaps, corner)).sum(), 0);
      }
      return sums;
    }
    double[][] diagonal = new double[count][];
    Arrays.setAll(diagonal, i -> new double[] {HalfLine.position(starts.tails()[i])});
    double[] tolerances = new double[count];
    Arrays.fill(tolerances, TOLERANCE);
    return Quadrature.each(
        (line, x) -> excess(starts, line, b.at(x), corner), diagonal, tolerances);
  }

  /** Returns the weighted C(s, t) - st at pairs of points. */
  private static double[] excess(Points starts, int[] line, Points ends, Corner corner) {
    double[] s = Matrices.pick(starts.tails(), line);
    double[] t = ends.tails();
    double[] weights = Matrices.pick(starts.weights(), line);
    Arrays.setAll(weights, i -> weights[i] * ends.weights()[i]);
    int[] notable =
        IntStream.range(0, s.length)
            .filter(i -> weights[i] * Math.min(s[i], t[i]) > NEGLIGIBLE / 100)
            .toArray();
    double[] cdf =
        corner.cdf(
            Matrices.pick(s, notable), Matrices.pick(t, notable), Matrices.pick(weights, notable));
    double[] values = new double[s.length];
    for (int k = 0; k < notable.length; k++) {
      int i = notable[k];
      values[i] = weights[i] * (cdf[k] - s[i] * t[i]);
    }
    return values;
  }
}
