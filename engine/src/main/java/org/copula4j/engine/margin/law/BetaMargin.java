package org.copula4j.engine.margin.law;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;
import org.copula4j.kernels.NormalLaw;
import org.copula4j.spi.MarginLaw;

/** The beta law, stretched to run from lower to upper. */
public final class BetaMargin extends NamedMargin {
  private static final int MOST_STEPS = 200;

  /** Beyond these log-odds the upper tail is a plain power. */
  private static final double FAR = 700;

  private final double a;
  private final double b;
  private final double lower;
  private final double upper;
  private final double width;
  private final Supplier<ScoreTable> table = Suppliers.memoize(() -> new ScoreTable(this::atScore));

  BetaMargin(double a, double b, double lower, double upper) {
    this.a = a;
    this.b = b;
    this.lower = lower;
    this.upper = upper;
    this.width = upper - lower;
    if (!(width > 0 && width < INFINITY)) {
      throw new CopulaException(
          text("beta", a, b, lower, upper) + " needs lower < upper, and a finite width");
    }
  }

  @Override
  public double logCdf(double x) {
    return IncompleteBeta.logTail(
        a, b, (x - lower) / width, (upper - x) / width, /* upper= */ false);
  }

  @Override
  public double logSurvival(double x) {
    return IncompleteBeta.logTail(
        a, b, (x - lower) / width, (upper - x) / width, /* upper= */ true);
  }

  @Override
  public double logDensity(double x) {
    double s = (x - lower) / width;
    double t = (upper - x) / width;
    if (s < 0 || t < 0) {
      return -INFINITY;
    } else if (s == 0 || t == 0) {
      double power = s == 0 ? a : b;
      return power == 1 ? logRatio(a * b, width) : (1 - power) * INFINITY;
    }
    return logSlope(a, b, s, t) - StrictMath.log(s) - StrictMath.log(t) - StrictMath.log(width);
  }

  /** Returns the log-density of the log-odds ln(s / t). */
  private static double logSlope(double a, double b, double s, double t) {
    return IncompleteBeta.logTerm(a, b, s, t) - StrictMath.log(1 / a + 1 / b);
  }

  @Override
  double invert(double p, double q) {
    if (p == 0 || q == 0) {
      return p == 0 ? lower : upper;
    }
    return atLogOdds(p < q ? logOdds(a, b, StrictMath.log(p)) : -logOdds(b, a, StrictMath.log(q)));
  }

  private double atLogOdds(double y) {
    double odds = StrictMath.exp(-Math.abs(y));
    double part = width * (odds / (1 + odds));
    return y < 0 ? lower + part : upper - part;
  }

  private double atScore(double z) {
    double logTail = NormalLaw.logCdf(-Math.abs(z));
    return z < 0 ? logOdds(a, b, logTail) : -logOdds(b, a, logTail);
  }

  /**
   * Returns the log-odds with a lower tail. The tail is log-concave in them, so Newton's method
   * climbs from below.
   */
  private double logOdds(double a, double b, double logTail) {
    double y = (logTail + StrictMath.log(a) + Beta.logBeta(a, b)) / a;
    if (y < -40 - StrictMath.log1p(b)) {
      return y;
    }
    for (int i = 0; i < MOST_STEPS; i++) {
      if (y > FAR) {
        return -(logComplement(logTail) + StrictMath.log(b) + Beta.logBeta(a, b)) / b;
      }
      double s = 1 / (1 + StrictMath.exp(-y));
      double t = 1 / (1 + StrictMath.exp(y));
      double tail = IncompleteBeta.logTail(a, b, s, t, /* upper= */ false);
      double step = (logTail - tail) * StrictMath.exp(tail - logSlope(a, b, s, t));
      y += step;
      if (Math.abs(tail - logTail) < 1e-9 || Math.abs(step) < 1e-15) {
        return y;
      }
    }
    throw new CopulaException("the quantile of " + this + " cannot be computed in doubles");
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    ScoreTable logOdds = table.get();
    toQuantiles(
        values,
        count,
        (kernels, u, out, n) -> {
          kernels.normalQuantile(u, out, n);
          for (int i = 0; i < n; i++) {
            out[i] = atLogOdds(logOdds.at(out[i]));
          }
        });
  }

  @Override
  public double mean() {
    return lower + width * (a / (a + b));
  }

  @Override
  public double variance() {
    return width * width * (a / (a + b)) * (b / (a + b)) / (a + b + 1);
  }

  @Override
  public String toString() {
    return lower == 0 && upper == 1 ? text("beta", a, b) : text("beta", a, b, lower, upper);
  }

  /** The family {@code beta}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "beta",
          "A density proportional to (x - lower)^(a - 1) (upper - x)^(b - 1)",
          MarginSlot.positive("a"),
          MarginSlot.positive("b"),
          MarginSlot.real("lower").orElse(0).as(MarginSlot.Role.KNOWN),
          MarginSlot.real("upper").orElse(1).as(MarginSlot.Role.KNOWN));
    }

    @Override
    public MarginLaw create(double... p) {
      return new BetaMargin(p[0], p[1], p[2], p[3]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      double outermost = x[0] <= p[2] ? x[0] : x[x.length - 1];
      if (outermost <= p[2] || outermost >= p[3]) {
        throw new CopulaException(
            "it needs values strictly between "
                + print(p[2])
                + " and "
                + print(p[3])
                + ", but there is "
                + print(outermost));
      }
      double mean = (StatUtils.mean(x) - p[2]) / (p[3] - p[2]);
      double sd = Estimates.sd(x) / (p[3] - p[2]);
      double sum = Math.max(0.1, mean * (1 - mean) / (sd * sd) - 1);
      return new double[] {
        Estimates.or(p[0], mean * sum), Estimates.or(p[1], (1 - mean) * sum), p[2], p[3]
      };
    }
  }
}
