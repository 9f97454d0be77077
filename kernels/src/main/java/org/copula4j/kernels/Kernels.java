package org.copula4j.kernels;

/**
 * Operations over the first {@code n} values of columns. Every implementation gives the same bits.
 *
 * <p>An output is never one of the inputs. Every column's length is a multiple of {@link #LANES},
 * and a kernel may read and overwrite the padding up to the next multiple above {@code n}.
 *
 * <p>A kernel writes NaN where a double cannot hold its result to full precision: where the true
 * result is not zero and its magnitude lies outside [2^-1000, 2^1000], or the argument lies outside
 * the stated domain. NaN passes through every kernel, so the caller finds such rows at the end and
 * recomputes them in a wider arithmetic. Sums and differences are not checked, and neither is a
 * tiny argument that a function returns as it is, as the sine does.
 */
public interface Kernels {
  /** Columns are padded to a multiple of this. */
  int LANES = 8;

  /** Returns the fastest implementation that is ready now; ask again for each block of work. */
  static Kernels current() {
    return KernelSwitch.current();
  }

  /** Names the implementation that long jobs reach: "SIMD, 8 lanes", say, or "scalar". */
  static String description() {
    return KernelSwitch.description();
  }

  /** Starts to count the kernels' work, so that a long job can say how much more will follow. */
  default Forecast forecast() {
    return times -> {};
  }

  /** A count of work since it was made. */
  @FunctionalInterface
  interface Forecast {
    /** Says that so many times that work is still to come. It changes speed alone. */
    void expect(double times);
  }

  void add(double[] a, double[] b, double[] out, int n);

  void subtract(double[] a, double[] b, double[] out, int n);

  void multiply(double[] a, double[] b, double[] out, int n);

  void divide(double[] a, double[] b, double[] out, int n);

  /** Computes numerator / a. */
  void divide(double numerator, double[] a, double[] out, int n);

  /** Computes a * scale + shift with one rounding. */
  void affine(double[] a, double scale, double shift, double[] out, int n);

  /** Computes a * scale + c with one rounding. */
  void scaleAdd(double[] a, double scale, double[] c, double[] out, int n);

  /** Computes a * b + c with one rounding. */
  void multiplyAdd(double[] a, double[] b, double[] c, double[] out, int n);

  /** Computes a * b + shift with one rounding. */
  void multiplyAdd(double[] a, double[] b, double shift, double[] out, int n);

  /** Computes a &lt; b ? below : otherwise. The value not chosen may be NaN. */
  void select(double[] a, double[] b, double[] below, double[] otherwise, double[] out, int n);

  /** Computes e^a, which is exactly 0 at minus infinity. */
  void exp(double[] a, double[] out, int n);

  /** Computes e^a - 1. */
  void expm1(double[] a, double[] out, int n);

  /** Computes ln a for normal, finite a &gt; 0. */
  void log(double[] a, double[] out, int n);

  /** Computes ln(1 + a) for finite a &gt; -1. */
  void log1p(double[] a, double[] out, int n);

  /** Computes ln(1 - e^-a) for a &gt; 0. */
  void log1mexp(double[] a, double[] out, int n);

  void sqrt(double[] a, double[] out, int n);

  /** Computes the sine for |a| &lt;= 2^20. */
  void sin(double[] a, double[] out, int n);

  /** Computes the cosine for |a| &lt;= 2^20. */
  void cos(double[] a, double[] out, int n);

  void asin(double[] a, double[] out, int n);

  void floor(double[] a, double[] out, int n);

  void normalCdf(double[] a, double[] out, int n);

  /** Computes the standard normal quantile for 0 &lt; a &lt; 1. */
  void normalQuantile(double[] a, double[] out, int n);

  void studentCdf(StudentLaw law, double[] a, double[] out, int n);

  /** Computes the quantile of Student's t for 0 &lt; a &lt; 1. */
  void studentQuantile(StudentLaw law, double[] a, double[] out, int n);

  /** Draws uniforms strictly inside (0, 1), advancing the stream by whole groups of lanes. */
  void uniform(RandomStream stream, double[] out, int n);

  /** Draws from the gamma law of scale 1 and a shape of at least 1. */
  void gamma(RandomStream stream, double shape, double[] out, int n);

  /** Returns the sum of exactly n values, added in an order that depends on n alone. */
  double sum(double[] a, int n);

  /** Returns whether all of exactly n values lie in [low, high]; NaN does not. */
  boolean allWithin(double[] a, double low, double high, int n);
}
