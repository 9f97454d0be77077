package org.copula4j.plugins.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Generator;

/** The inverse, the conditionals and the density, against what follows from phi or the cdf. */
final class DerivativeChecks {
  private static final double[] LEVELS = {1e-30, 1e-6, 0.03, 0.3, 0.6, 0.95, 1 - 1e-6};
  private static final double STEP = 1e-5;
  private static final double TOLERANCE = 1e-9;

  private DerivativeChecks() {}

  static void psiInvertsPhi(Member member) {
    Generator generator = (Generator) member.dependence();
    Evaluator evaluator = member.arguments().evaluator();
    Evaluator.Compiled back = evaluator.compile(u -> generator.psi(generator.phi(u)));
    // Rounding a constant to a double passes the first test, but spoils the far tails.
    Evaluator.Compiled gap =
        evaluator.compile(u -> generator.psi(generator.phi(u.complement())).complement());
    for (double u : LEVELS) {
      assertEquals(u, back.at(u), 1e-11 * u, "psi(phi(" + u + "))");
      assertEquals(u, gap.at(u), 1e-11 * u, "1 - psi(phi(1 - " + u + "))");
    }
  }

  /** A difference of the cdf must lie between the slopes around it, which also allows a jump. */
  static void conditionalIsTheSlopeOfTheCdf(Member member) {
    Copula pair = member.copula().margin(0, 1);
    for (double[] point : member.points()) {
      double u = Math.min(1 - 2 * STEP, Math.max(2 * STEP, point[0]));
      double v = point[1];
      double difference = (pair.cdf(u + STEP, v) - pair.cdf(u - STEP, v)) / (2 * STEP);
      double left = pair.rosenblatt(u - STEP, v)[1];
      double right = pair.rosenblatt(u + STEP, v)[1];
      assertEquals(
          difference,
          (left + right) / 2,
          Math.abs(left - right) / 2 + 1e-6,
          "dC/du at " + u + ", " + v);
      double quantile = pair.inverseRosenblatt(u, v)[1];
      assertTrue(
          pair.rosenblatt(u, Math.max(0, quantile - TOLERANCE))[1] <= v + TOLERANCE
              && pair.rosenblatt(u, Math.min(1, quantile + TOLERANCE))[1] >= v - TOLERANCE,
          "the conditional quantile at " + v + ", given " + u + ", is not " + quantile);
    }
  }

  static void densityMatchesTheGenericRoute(Member member) {
    Copula copula = member.copula();
    Copula generic = member.generic();
    assertEquals(generic.singularMass(), copula.singularMass(), 1e-4, "singular mass");
    if (copula.singularMass() > 0) {
      return;
    }
    List<double[]> points = member.points();
    double[] bulk =
        copula.logDensities(Sample.ofRows(points.toArray(double[][]::new)), Execution.sequential());
    for (int i = 0; i < bulk.length; i++) {
      double[] u = points.get(i);
      double expected = generic.logDensity(u);
      double slack = Double.isFinite(expected) ? TOLERANCE * Math.max(1, Math.abs(expected)) : 0;
      assertEquals(expected, copula.logDensity(u), slack, "log-density at " + Arrays.toString(u));
      assertEquals(expected, bulk[i], slack, "log-density, in bulk, at " + Arrays.toString(u));
      if (Double.isFinite(expected)) {
        int last = u.length - 1;
        assertEquals(
            generic.rosenblatt(u)[last],
            copula.rosenblatt(u)[last],
            TOLERANCE,
            "conditional at " + Arrays.toString(u));
      }
    }
  }
}
