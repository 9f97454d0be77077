package org.copula4j.plugins.support;

import java.util.SplittableRandom;
import org.apache.commons.math3.util.FastMath;

/**
 * The random numbers of one rejection loop. FastMath is plain Java, so its bits are the same on
 * every machine, before and after compilation.
 */
public final class Variates {
  /** Beyond this mean a Poisson variable is its mean to 7 digits, and moves no probability. */
  private static final double LOG_LARGEST_POISSON_MEAN = 34;

  private static final double LARGEST_SEARCHED_MEAN = 30;

  private final SplittableRandom source;

  /** Seeds the stream with the bits of a uniform number. */
  public Variates(double seed) {
    this.source = new SplittableRandom(Double.doubleToLongBits(seed));
  }

  /** Returns e^x - 1 - x, accurate near 0. */
  static double expExcess(double x) {
    if (Math.abs(x) > 0.03) {
      return FastMath.exp(x) - 1 - x;
    }
    double high = 1.0 / 120 + x * (1.0 / 720 + x * (1.0 / 5040 + x * (1.0 / 40320)));
    return x * x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * high)));
  }

  /** Returns ln(1 - e^-x), accurate at both ends. */
  static double log1mexp(double x) {
    return x < 1 ? FastMath.log(-FastMath.expm1(-x)) : FastMath.log1p(-FastMath.exp(-x));
  }

  /** Returns a number strictly between 0 and 1. */
  double uniform() {
    return ((source.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** Returns an exponential variable of mean 1. */
  public double exponential() {
    return -FastMath.log(uniform());
  }

  /** Returns true with probability e^logChance; the bounds mostly spare the exponential. */
  boolean accepts(double logChance) {
    double u = uniform();
    return u < 1 + logChance || (u * (1 - logChance) < 1 && u < FastMath.exp(logChance));
  }

  /** Marsaglia and Tsang's method, for a shape of at least 1. */
  public double gamma(double shape) {
    double centre = shape - 1.0 / 3;
    double spread = 1 / Math.sqrt(9 * centre);
    while (true) {
      double z = normal();
      double root = 1 + spread * z;
      if (root > 0 && accepts(z * z / 2 - centre * expExcess(3 * FastMath.log1p(spread * z)))) {
        return centre * root * root * root;
      }
    }
  }

  private double normal() {
    while (true) {
      double x = 2 * uniform() - 1;
      double y = 2 * uniform() - 1;
      double square = x * x + y * y;
      if (square < 1) {
        return x * Math.sqrt(-2 * FastMath.log(square) / square);
      }
    }
  }

  /** Returns the logarithm of a Poisson variable, given that of its mean. */
  double logPoisson(double logMean) {
    return logMean > LOG_LARGEST_POISSON_MEAN
        ? logMean
        : FastMath.log(poisson(FastMath.exp(logMean)));
  }

  /**
   * Counts the arrivals of a Poisson process up to a time. Each leap to the n-th arrival leaves
   * about the square root of that time, so there are at most seven.
   */
  double poisson(double mean) {
    double count = 0;
    double time = mean;
    while (time > LARGEST_SEARCHED_MEAN) {
      double leap = Math.floor(time - Math.sqrt(2 * time * FastMath.log(time)));
      double arrival = gamma(leap);
      if (arrival > time) {
        return count + arrivalsBefore(time, leap, arrival);
      }
      count += leap;
      time -= arrival;
    }
    double mass = FastMath.exp(-time);
    double rest = uniform() - mass;
    int k = 0;
    while (rest > 0 && mass > 0) {
      k++;
      mass *= time / k;
      rest -= mass;
    }
    return mass > 0 ? count + k : count + poisson(time);
  }

  /** Steps back from an arrival that came too late; those before it are uniform. */
  private double arrivalsBefore(double time, double number, double arrival) {
    double left = number;
    double excess = FastMath.log(arrival / time);
    while (excess > 0 && --left > 0) {
      excess -= exponential() / left;
    }
    return left;
  }
}
