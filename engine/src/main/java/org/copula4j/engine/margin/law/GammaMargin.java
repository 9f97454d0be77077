package org.copula4j.engine.margin.law;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.apache.commons.math3.special.Gamma;
import org.copula4j.api.CopulaException;
import org.copula4j.kernels.NormalLaw;
import org.copula4j.spi.MarginLaw;

public final class GammaMargin extends NamedMargin {
  private static final int MOST_STEPS = 200;

  private final double shape;
  private final double scale;
  private final Supplier<ScoreTable> table = Suppliers.memoize(() -> new ScoreTable(this::atScore));

  GammaMargin(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  @Override
  public double logCdf(double x) {
    return IncompleteGamma.logTail(shape, x / scale, /* upper= */ false);
  }

  @Override
  public double logSurvival(double x) {
    return IncompleteGamma.logTail(shape, x / scale, /* upper= */ true);
  }

  @Override
  public double logDensity(double x) {
    if (x < 0 || x / scale == INFINITY) {
      return -INFINITY;
    } else if (x / scale == 0) {
      return shape == 1 ? -StrictMath.log(scale) : (1 - shape) * INFINITY;
    }
    return IncompleteGamma.logTerm(shape, x / scale) + StrictMath.log(shape) - StrictMath.log(x);
  }

  @Override
  double invert(double p, double q) {
    if (p == 0 || q == 0) {
      return p == 0 ? 0 : INFINITY;
    }
    return mean() * StrictMath.exp(logRatio(StrictMath.log(Math.min(p, q)), q < p));
  }

  private double atScore(double z) {
    return logRatio(NormalLaw.logCdf(-Math.abs(z)), z > 0);
  }

  /**
   * Returns ln(quantile / mean). Either tail is log-concave in it, so Newton's method converges
   * from one side.
   */
  private double logRatio(double logTail, boolean upper) {
    double logShape = StrictMath.log(shape);
    double logP = upper ? logComplement(logTail) : logTail;
    double nearZero = (logP + Gamma.logGamma(shape + 1)) / shape;
    if (nearZero < -40) {
      return nearZero - logShape;
    }
    double z = NormalLaw.quantileOfLog(logTail) * (upper ? -1 : 1);
    double wilsonHilferty = 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape));
    double y = Math.max(nearZero - logShape, 3 * StrictMath.log(Math.max(0, wilsonHilferty)));
    for (int i = 0; i < MOST_STEPS; i++) {
      double x = shape * StrictMath.exp(y);
      double tail = IncompleteGamma.logTail(shape, x, upper);
      double slope = StrictMath.exp(IncompleteGamma.logTerm(shape, x) + logShape - tail);
      double step = (upper ? tail - logTail : logTail - tail) / slope;
      y += Math.min(step, 1);
      if (Math.abs(tail - logTail) < 1e-9 || Math.abs(step) < 1e-15) {
        return y;
      }
    }
    throw new CopulaException("the quantile of " + this + " cannot be computed in doubles");
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    ScoreTable logRatios = table.get();
    toQuantiles(
        values,
        count,
        (kernels, u, out, n) -> {
          kernels.normalQuantile(u, out, n);
          for (int i = 0; i < n; i++) {
            out[i] = logRatios.at(out[i]);
          }
          kernels.exp(out, u, n);
          kernels.affine(u, mean(), 0, out, n);
        });
  }

  @Override
  public double mean() {
    return shape * scale;
  }

  @Override
  public double variance() {
    return shape * scale * scale;
  }

  @Override
  public String toString() {
    return text("gamma", shape, scale);
  }

  /** The family {@code gamma}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "gamma",
          "A density proportional to x^(shape - 1) exp(-x / scale)",
          MarginSlot.positive("shape"),
          MarginSlot.positive("scale").orElse(1));
    }

    @Override
    public MarginLaw create(double... p) {
      return new GammaMargin(p[0], p[1]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      return Estimates.gamma(p, x);
    }

    @Override
    public boolean solvesLikelihood() {
      return true;
    }
  }
}
