package org.copula4j.engine.margin.law;

import org.copula4j.spi.MarginLaw;

public final class LognormalMargin extends ExponentiatedMargin<NormalMargin> {
  private final double mu;
  private final double sigma;

  LognormalMargin(double mu, double sigma) {
    super(new NormalMargin(mu, sigma), 1);
    this.mu = mu;
    this.sigma = sigma;
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    toQuantiles(
        values,
        count,
        (kernels, u, out, n) -> {
          kernels.normalQuantile(u, out, n);
          kernels.affine(out, sigma, mu, u, n);
          kernels.exp(u, out, n);
        });
  }

  @Override
  public double mean() {
    return StrictMath.exp(mu + sigma * sigma / 2);
  }

  @Override
  public double variance() {
    return StrictMath.expm1(sigma * sigma) * StrictMath.exp(2 * mu + sigma * sigma);
  }

  @Override
  public String toString() {
    return text("lognormal", mu, sigma);
  }

  /** The family {@code lognormal}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "lognormal",
          "exp(mu + sigma Z), for a standard normal Z",
          MarginSlot.real("mu"),
          MarginSlot.positive("sigma"));
    }

    @Override
    public MarginLaw create(double... p) {
      return new LognormalMargin(p[0], p[1]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      return Estimates.normal(p, Estimates.logs(x, 1));
    }

    @Override
    public boolean solvesLikelihood() {
      return true;
    }
  }
}
