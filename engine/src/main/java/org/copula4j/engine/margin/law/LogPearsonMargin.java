package org.copula4j.engine.margin.law;

import java.util.Arrays;
import org.copula4j.spi.MarginLaw;

/** The law whose logarithm to base 10, as in flood tables, is Pearson's type III. */
public final class LogPearsonMargin extends ExponentiatedMargin<PearsonMargin> {
  private static final double LN_10 = 2.302585092994046;

  private final double mean;
  private final double sd;
  private final double skew;

  LogPearsonMargin(double mean, double sd, double skew) {
    super(new PearsonMargin(mean, sd, skew), LN_10);
    this.mean = mean;
    this.sd = sd;
    this.skew = skew;
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    toQuantiles(
        values,
        count,
        (kernels, u, out, n) -> {
          ofLog.toQuantiles(u, n);
          kernels.affine(u, LN_10, 0, out, n);
          kernels.exp(out, u, n);
          System.arraycopy(u, 0, out, 0, n);
        });
  }

  @Override
  public double mean() {
    return StrictMath.exp(ofLog.logMomentGenerating(LN_10));
  }

  @Override
  public double variance() {
    double second = ofLog.logMomentGenerating(2 * LN_10);
    return second == INFINITY
        ? INFINITY
        : -StrictMath.exp(second) * StrictMath.expm1(2 * ofLog.logMomentGenerating(LN_10) - second);
  }

  @Override
  public double upperTailIndex() {
    return skew > 0 ? 2 / (LN_10 * sd * skew) : INFINITY;
  }

  @Override
  public String toString() {
    return text("log_pearson3", mean, sd, skew);
  }

  /** The family {@code log_pearson3}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "log_pearson3",
          "10^Y, for Y of Pearson's type III with these moments",
          PearsonMargin.slots());
    }

    @Override
    public MarginLaw create(double... p) {
      return new LogPearsonMargin(p[0], p[1], p[2]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      return PearsonMargin.moments(
          p, Arrays.stream(Estimates.logs(x, 1)).map(y -> y / LN_10).toArray());
    }
  }
}
