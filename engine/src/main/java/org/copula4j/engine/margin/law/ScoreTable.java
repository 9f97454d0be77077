package org.copula4j.engine.margin.law;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionNewtonForm;

/** A smooth and costly function of a normal score, as piecewise polynomials. */
final class ScoreTable {
  private static final int REACH = 6;
  private static final int PIECES_PER_UNIT = 8;
  private static final int NODES = 9;
  private static final double TOLERANCE = 1e-13;

  /** For each piece, the coefficients in the offset from its middle; NaN if they are too rough. */
  private final double[][] pieces = new double[2 * REACH * PIECES_PER_UNIT][];

  ScoreTable(DoubleUnaryOperator function) {
    double[] nodes = new double[NODES];
    Arrays.setAll(nodes, k -> -0.5 * StrictMath.cos(Math.PI * (k + 0.5) / NODES));
    for (int i = 0; i < pieces.length; i++) {
      double middle = i + 0.5;
      DoubleUnaryOperator local =
          t -> function.applyAsDouble((middle + t) / PIECES_PER_UNIT - REACH);
      PolynomialFunctionNewtonForm polynomial =
          new DividedDifferenceInterpolator()
              .interpolate(nodes, Arrays.stream(nodes).map(local).toArray());
      double atEnd = local.applyAsDouble(0.5);
      boolean close = Math.abs(polynomial.value(0.5) - atEnd) < TOLERANCE * (1 + Math.abs(atEnd));
      pieces[i] = close ? polynomial.getCoefficients() : new double[] {Double.NaN};
    }
  }

  /** Returns the function's value, or NaN where the table does not have it. */
  double at(double z) {
    double position = (z + REACH) * PIECES_PER_UNIT;
    if (!(position >= 0 && position < pieces.length)) {
      return Double.NaN;
    }
    double[] coefficients = pieces[(int) position];
    double t = position - (int) position - 0.5;
    double sum = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      sum = sum * t + coefficients[k];
    }
    return sum;
  }
}
