package org.copula4j.plugins.support;

import org.apache.commons.math3.util.FastMath;

/**
 * The sum of V Sibuya(a) variables, each tilted by c^k with c = 1 - e^-theta: the inner frailty of
 * Frank's family, and with an infinite theta that of Joe's.
 *
 * <p>Up to {@link #MOST_TERMS} terms are drawn one by one. For more, V is replaced by a Poisson
 * number of mean V + 1/2, whose sum is a Poisson mixture over a tilted stable law and costs the
 * same for every V. That turns the Laplace transform (1 - y)^V into e^(-(V + 1/2) y), which differs
 * by less than 0.16 / V.
 */
final class SibuyaSum {
  private static final int MOST_TERMS = 4096;
  private static final double LOG_MOST_TERMS = FastMath.log(MOST_TERMS + 0.5);

  /** Larger terms are added as logarithms. */
  private static final double LARGEST_PLAIN = 1e300;

  /** Beyond this x, -ln(1 - e^-x) is e^-x to the last bit. */
  private static final double FAR = 40;

  private final double theta;
  private final double parentTheta;
  private final Sibuya sibuya;
  private final TiltedStable stable;

  /** The rate -ln c, which may underflow, and its logarithm. */
  private final double rate;

  private final double logRate;

  /** A sum that may leave the range of a double. */
  private static final class Total {
    private double plain;
    private double logRest = Double.NEGATIVE_INFINITY;

    void addLog(double log) {
      logRest = Math.max(log, logRest) + FastMath.log1p(FastMath.exp(-Math.abs(log - logRest)));
    }

    double log() {
      if (logRest == Double.NEGATIVE_INFINITY) {
        return FastMath.log(plain);
      }
      addLog(FastMath.log(plain));
      return logRest;
    }
  }

  SibuyaSum(double alpha, double theta) {
    this.theta = theta;
    this.parentTheta = alpha * theta;
    this.sibuya = new Sibuya(alpha);
    this.stable = new TiltedStable(alpha);
    this.logRate = logRate(theta);
    this.rate = FastMath.exp(logRate);
  }

  private static double logRate(double x) {
    return x > FAR ? -x : FastMath.log(-Variates.log1mexp(x));
  }

  /** Returns the logarithm of the sum, given that of the whole number V. */
  double logDraw(double logCount, Variates random) {
    if (logCount > LOG_MOST_TERMS) {
      return logOfMany(logCount + FastMath.log1p(FastMath.exp(-logCount) / 2), random);
    }
    Total total = new Total();
    long left = Math.round(FastMath.exp(logCount));
    while (left > 0) {
      // The proposals pass with probability 1 - e^-parentTheta, and that over parentTheta.
      if (parentTheta >= 1 ? trySibuya(total, random) : tryLogarithmic(total, random)) {
        left--;
      }
    }
    return total.log();
  }

  private boolean trySibuya(Total total, Variates random) {
    double u = random.uniform();
    double k = sibuya.quantile(u);
    if (k < LARGEST_PLAIN) {
      boolean passes = rate == 0 || random.accepts((1 - k) * rate);
      total.plain += passes ? k : 0;
      return passes;
    }
    double logK = sibuya.logFarQuantile(u);
    boolean passes = random.accepts(-FastMath.exp(logK + logRate));
    if (passes) {
      total.addLog(logK);
    }
    return passes;
  }

  /** A term's law is the logarithmic one, c^k / k, weighted by Sibuya's P(K &ge; k). */
  private boolean tryLogarithmic(Total total, Variates random) {
    double logK = FastMath.log(random.exponential()) - logRate(theta * random.uniform());
    double k = Math.floor(FastMath.exp(logK)) + 1;
    if (k > 1 && !random.accepts(sibuya.logReach(k, logK))) {
      return false;
    } else if (k < LARGEST_PLAIN) {
      total.plain += k;
    } else {
      total.addLog(logK);
    }
    return true;
  }

  private double logOfMany(double logMean, Variates random) {
    return random.logPoisson(
        Double.isInfinite(theta)
            ? stable.logUntilted(logMean, random)
            : logExpm1(theta) + stable.logDraw(logMean - logExpm1(parentTheta), random));
  }

  private static double logExpm1(double x) {
    return x + Variates.log1mexp(x);
  }
}
