package org.copula4j.engine.model.measure;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.formula.Kinks;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.quadrature.Quadrature;

/**
 * The integral of a bounded formula over the unit square. Each line is cut at both diagonals, where
 * strong dependence gathers the mass, and wherever the formula branches.
 */
final class SquareIntegral {
  private static final double LINE_TOLERANCE = 1e-9;
  private static final double TOLERANCE = 5e-10;
  private static final long MOST_EVALUATIONS = 6_000_000;

  private final Program integrand;
  private final Kinks kinks;
  private final boolean symmetric;
  private long evaluations;
  private double lineError;

  private SquareIntegral(Program integrand, boolean symmetric) {
    this.integrand = integrand;
    this.kinks = new Kinks(integrand);
    this.symmetric = symmetric;
  }

  /** Returns the integral; if f(u, v) = f(v, u), from one half of the square. */
  static Estimate of(Program integrand, boolean symmetric) {
    SquareIntegral square = new SquareIntegral(integrand, symmetric);
    double[] cuts = Doubles.concat(new double[] {0.5}, square.kinks.verticalLines());
    Estimate outer = Quadrature.of(square::overLines, cuts, TOLERANCE);
    return new Estimate(outer.value(), outer.error() + square.lineError);
  }

  private double[] overLines(double[] u) {
    double[][] through = new double[u.length][];
    Arrays.setAll(through, i -> new double[] {u[i], 0});
    double[][] cuts = kinks.along(1, through);
    double[] tolerances = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      // Lines near an edge weigh little.
      tolerances[i] = LINE_TOLERANCE * Math.max(1, 0.02 / Math.min(u[i], 1 - u[i]));
      cuts[i] = Doubles.concat(cuts[i], new double[] {u[i], 1 - u[i]});
      if (symmetric) {
        double end = u[i];
        cuts[i] = Arrays.stream(cuts[i]).filter(v -> v < end).map(v -> v / end).toArray();
      }
    }
    Estimate[] lines = Quadrature.each((line, v) -> evaluate(u, line, v), cuts, tolerances);
    double[] values = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      values[i] = lines[i].value() * (symmetric ? 2 * u[i] : 1);
      lineError = Math.max(lineError, lines[i].error() * LINE_TOLERANCE / tolerances[i]);
    }
    return values;
  }

  private double[] evaluate(double[] positions, int[] lines, double[] x) {
    double[] u = new double[x.length];
    evaluations += x.length;
    if (evaluations > MOST_EVALUATIONS) {
      Arrays.fill(u, Double.NaN);
      return u;
    }
    double[] v = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      u[i] = positions[lines[i]];
      v[i] = symmetric ? Math.max(Quadrature.SLIVER, x[i] * u[i]) : x[i];
    }
    return integrand.evaluateColumns(u, v)[0];
  }
}
