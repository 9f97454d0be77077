package org.copula4j.spi;

import org.copula4j.api.CopulaException;
import org.jspecify.annotations.Nullable;

/** An interval of finite numbers. An infinite end is never included. */
public final class Interval {
  private final double lower;
  private final boolean includesLower;
  private final double upper;
  private final boolean includesUpper;

  private Interval(double lower, boolean includesLower, double upper, boolean includesUpper) {
    if (!(lower <= upper)) {
      throw new CopulaException("an interval cannot run from " + lower + " to " + upper);
    }
    this.lower = lower;
    this.includesLower = includesLower && Double.isFinite(lower);
    this.upper = upper;
    this.includesUpper = includesUpper && Double.isFinite(upper);
  }

  /** Returns all finite numbers. */
  public static Interval all() {
    return above(Double.NEGATIVE_INFINITY);
  }

  /** Returns [lower, infinity). */
  public static Interval atLeast(double lower) {
    return closed(lower, Double.POSITIVE_INFINITY);
  }

  /** Returns (lower, infinity). */
  public static Interval above(double lower) {
    return open(lower, Double.POSITIVE_INFINITY);
  }

  /** Returns [lower, upper]. */
  public static Interval closed(double lower, double upper) {
    return new Interval(lower, true, upper, true);
  }

  /** Returns (lower, upper). */
  public static Interval open(double lower, double upper) {
    return new Interval(lower, false, upper, false);
  }

  /** Returns (lower, upper]. */
  public static Interval openClosed(double lower, double upper) {
    return new Interval(lower, false, upper, true);
  }

  /** Returns [lower, upper). */
  public static Interval closedOpen(double lower, double upper) {
    return new Interval(lower, true, upper, false);
  }

  /** Returns the lower end, which may be infinite. */
  public double lower() {
    return lower;
  }

  /** Returns the upper end, which may be infinite. */
  public double upper() {
    return upper;
  }

  /** Returns whether x lies in the interval. */
  public boolean contains(double x) {
    return (includesLower ? x >= lower : x > lower) && (includesUpper ? x <= upper : x < upper);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Interval && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return (includesLower ? "[" : "(")
        + new Argument.Scalar(lower)
        + ", "
        + new Argument.Scalar(upper)
        + (includesUpper ? "]" : ")");
  }
}
