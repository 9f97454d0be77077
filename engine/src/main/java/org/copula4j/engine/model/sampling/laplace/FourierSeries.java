package org.copula4j.engine.model.sampling.laplace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.copula4j.engine.numerics.formula.Continuation;
import org.copula4j.engine.numerics.formula.Program;

/**
 * A cdf from its Laplace transform on a vertical line, in doubles (Abate and Whitt): G(x) is about
 * the sum over all whole k of e^s psi(s / x) / (2 L s) at s = (A + 2 pi i k) / (2 L). Groups of L
 * terms alternate in sign, so Euler's means find the sum early. The work grows only in proportion
 * to how concentrated the law is. Not thread-safe.
 */
final class FourierSeries {
  /** L: rounding errors grow by e^(A / 2 L). */
  private static final int GROUP = 3;

  /** A: the sum misses the integral by e^-A. */
  private static final double DAMPING = 30;

  /** How many partial sums go into one of Euler's means. */
  private static final int AVERAGED = 16;

  private static final int MOST_GROUPS = 4096;
  private static final double SETTLED = 1e-13;
  private static final Complex[] TURNS =
      IntStream.range(0, 2 * GROUP)
          .mapToDouble(k -> Math.PI * k / GROUP)
          .mapToObj(angle -> new Complex(StrictMath.cos(angle), StrictMath.sin(angle)))
          .toArray(Complex[]::new);

  private final Program psi;

  /** Shared by all points of a table. */
  private int groupsLeft = 500_000;

  FourierSeries(Program psi) {
    this.psi = psi;
  }

  /** Returns G(e^z) to about 1e-13, or NaN if the sum does not settle or doubles cannot hold it. */
  double cdf(double z) {
    if (Math.abs(z) > 650) {
      return Double.NaN;
    }
    Continuation transform = new Continuation(psi);
    double unit = StrictMath.exp(-z);
    double factor = StrictMath.exp(DAMPING / (2 * GROUP)) / GROUP;
    double[] sums = new double[AVERAGED];
    double sum = 0;
    double before = Double.NaN;
    int check = AVERAGED + 4;
    for (int group = 0; group < MOST_GROUPS && groupsLeft-- > 0 && !Double.isNaN(sum); group++) {
      for (int k = group * GROUP; k < (group + 1) * GROUP; k++) {
        Complex s = new Complex(DAMPING, 2 * Math.PI * k).divide(2 * GROUP);
        Complex term = transform.at(s.multiply(unit)).divide(s).multiply(TURNS[k % TURNS.length]);
        sum += term.getReal() * (k == 0 ? factor / 2 : factor);
      }
      System.arraycopy(sums, 1, sums, 0, AVERAGED - 1);
      sums[AVERAGED - 1] = sum;
      if (group == check) {
        double mean = eulerMean(sums);
        if (Math.abs(mean - before) < SETTLED) {
          return mean;
        }
        before = mean;
        check += check / 4;
      }
    }
    return Double.NaN;
  }

  private static double eulerMean(double[] sums) {
    double[] means = Arrays.copyOf(sums, sums.length);
    for (int length = means.length - 1; length > 0; length--) {
      for (int i = 0; i < length; i++) {
        means[i] = (means[i] + means[i + 1]) / 2;
      }
    }
    return means[0];
  }
}
