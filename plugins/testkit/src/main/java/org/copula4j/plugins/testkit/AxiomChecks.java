package org.copula4j.plugins.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.copula4j.api.Copula;
import org.copula4j.api.Validity;

/** What makes a model a copula. */
final class AxiomChecks {
  private static final double[] GRID = {0, 1e-6, 0.01, 0.2, 0.45, 0.7, 0.9, 0.999, 1 - 1e-9, 1};
  private static final double ROUNDING = 1e-11;

  private AxiomChecks() {}

  static void textParsesBack(Member member) {
    assertEquals(member.copula(), member.copulas().parse(member.copula().toString()));
  }

  /**
   * The grid comes so close to the boundary that the bounds also test the margins and the ground.
   */
  static void holdOnAGrid(Member member) {
    Copula pair = member.copula().margin(0, 1);
    double[][] cdf = new double[GRID.length][GRID.length];
    for (int i = 1; i < GRID.length; i++) {
      for (int j = 1; j < GRID.length; j++) {
        double u = GRID[i];
        double v = GRID[j];
        cdf[i][j] = pair.cdf(u, v);
        String where = "C(" + u + ", " + v + ") = " + cdf[i][j];
        assertTrue(
            cdf[i][j] <= Math.min(u, v) + ROUNDING, where + " is above the upper Frechet bound");
        assertTrue(cdf[i][j] >= u + v - 1 - ROUNDING, where + " is below the lower Frechet bound");
        double volume = cdf[i][j] - cdf[i - 1][j] - cdf[i][j - 1] + cdf[i - 1][j - 1];
        assertTrue(volume >= -ROUNDING, "the box below " + where + " has the volume " + volume);
      }
    }
  }

  static void searchAgrees(Member member) {
    Validity found = member.copulas().check(member.strippedTerm(), member.copula().dimension());
    assertTrue(found.isValid(), () -> "the family claims validity, but the search says " + found);
  }
}
