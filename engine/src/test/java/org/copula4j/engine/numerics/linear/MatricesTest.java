package org.copula4j.engine.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.copula4j.api.Execution;
import org.junit.jupiter.api.Test;

class MatricesTest {
  private static final double[][] PASCAL = {{1, 1, 1}, {1, 2, 3}, {1, 3, 6}};

  private static void assertClose(double[][] expected, double[][] found, double tolerance) {
    for (int i = 0; i < expected.length; i++) {
      assertArrayEquals(expected[i], found[i], tolerance);
    }
  }

  @Test
  void factorOfPascalsMatrixIsHisTriangle() {
    assertClose(
        new double[][] {{1, 0, 0}, {1, 1, 0}, {1, 2, 1}},
        Matrices.cholesky(PASCAL).orElseThrow(),
        1e-15);
  }

  @Test
  void invertsAPositiveDefiniteMatrix() {
    assertClose(
        new double[][] {{3, -3, 1}, {-3, 5, -2}, {1, -2, 1}},
        Matrices.invert(PASCAL).orElseThrow(),
        1e-14);
  }

  @Test
  void refusesASingularOrIndefiniteMatrix() {
    assertFalse(Matrices.cholesky(new double[][] {{1, 1}, {1, 1}}).isPresent());
    assertFalse(Matrices.invert(new double[][] {{1, 2}, {2, 1}}).isPresent());
  }

  @Test
  void multipliesMatricesThatAreNotSquare() {
    double[][] wide = {{1, 2, 3}, {0, -1, 4}};
    assertClose(
        new double[][] {{14, 10}, {10, 17}}, Matrices.times(wide, Matrices.transpose(wide)), 0);
  }

  /**
   * By symmetry the nearest to a common correlation that is too low is the lowest, -1 / (d - 1).
   */
  @Test
  void findsTheNearestCorrelationMatrix() {
    double[][] given = {{1, -0.9, -0.9}, {-0.9, 1, -0.9}, {-0.9, -0.9, 1}};
    assertClose(
        new double[][] {{1, -0.5, -0.5}, {-0.5, 1, -0.5}, {-0.5, -0.5, 1}},
        NearestCorrelation.to(given, 0, Execution.sequential()),
        1e-8);
  }
}
