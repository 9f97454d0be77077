package org.copula4j.kernels;

import java.util.function.DoubleUnaryOperator;

/** A polynomial, laid out for Horner's rule in passes over a column. */
final class Polynomial {
  /** Coefficients per pass: as many as stay in sixteen vector registers. */
  static final int PASS = 12;

  /** Highest power first, with leading zeros up to a multiple of {@link #PASS}. */
  final double[] coefficients;

  Polynomial(double[] highestFirst) {
    int length = highestFirst.length;
    coefficients = new double[(length + PASS - 1) / PASS * PASS];
    System.arraycopy(highestFirst, 0, coefficients, coefficients.length - length, length);
  }

  /** Interpolates f at Chebyshev nodes of [-1, 1]. Powers are well conditioned to 40 terms. */
  static Polynomial interpolating(DoubleUnaryOperator f, int terms) {
    double[] cosines = new double[4 * terms];
    for (int i = 0; i <= terms; i++) {
      double cosine = StrictMath.sin(Math.PI * (terms - i) / (2 * terms));
      cosines[i] = cosine;
      cosines[(4 * terms - i) % cosines.length] = cosine;
      cosines[2 * terms - i] = -cosine;
      cosines[2 * terms + i] = -cosine;
    }
    double[] residuals = new double[terms];
    for (int j = 0; j < terms; j++) {
      residuals[j] = f.applyAsDouble(cosines[2 * j + 1]);
    }
    double[] result = new double[terms];
    // Powers of T(k) and T(k - 1), lowest first, starting from T(0) = 1 and T(-1) = x.
    double[] current = new double[terms + 1];
    double[] previous = new double[terms + 1];
    current[0] = 1;
    previous[1] = 1;
    for (int k = 0; k < terms; k++) {
      double weight = 0;
      for (int j = 0; j < terms; j++) {
        weight = Math.fma(residuals[j], cosines[k * (2 * j + 1) % cosines.length], weight);
      }
      weight *= (k == 0 ? 1.0 : 2.0) / terms;
      // Taking each term out keeps its rounding errors from the later, smaller ones.
      for (int j = 0; j < terms; j++) {
        residuals[j] = Math.fma(-weight, cosines[k * (2 * j + 1) % cosines.length], residuals[j]);
      }
      double[] next = new double[terms + 1];
      next[0] = -previous[0];
      for (int power = 0; power <= k; power++) {
        result[terms - 1 - power] += weight * current[power];
        next[power + 1] = 2 * current[power] - previous[power + 1];
      }
      previous = current;
      current = next;
    }
    return new Polynomial(result);
  }

  static double horner(double[] highestFirst, double x) {
    double sum = highestFirst[0];
    for (int k = 1; k < highestFirst.length; k++) {
      sum = Math.fma(sum, x, highestFirst[k]);
    }
    return sum;
  }

  /** Continues Horner's rule on the sums, with one pass of coefficients from index k. */
  static void pass(double[] c, int k, double[] a, double[] sums, int n) {
    // Locals let the JIT vectorise the loop: it cannot tell that sums is not c.
    double c0 = c[k];
    double c1 = c[k + 1];
    double c2 = c[k + 2];
    double c3 = c[k + 3];
    double c4 = c[k + 4];
    double c5 = c[k + 5];
    double c6 = c[k + 6];
    double c7 = c[k + 7];
    double c8 = c[k + 8];
    double c9 = c[k + 9];
    double c10 = c[k + 10];
    double c11 = c[k + 11];
    for (int i = 0; i < n; i++) {
      double x = a[i];
      double sum = Math.fma(Math.fma(Math.fma(sums[i], x, c0), x, c1), x, c2);
      sum = Math.fma(Math.fma(Math.fma(sum, x, c3), x, c4), x, c5);
      sum = Math.fma(Math.fma(Math.fma(sum, x, c6), x, c7), x, c8);
      sums[i] = Math.fma(Math.fma(Math.fma(sum, x, c9), x, c10), x, c11);
    }
  }
}
