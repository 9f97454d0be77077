package org.copula4j.engine.margin.law;

import org.copula4j.kernels.StudentLaw;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MarginLaw;

public final class StudentMargin extends NamedMargin {
  private final double df;
  private final double location;
  private final double scale;
  private final StudentLaw law;
  private final double logPeak;

  StudentMargin(double df, double location, double scale) {
    this.df = df;
    this.location = location;
    this.scale = scale;
    this.law = StudentLaw.of(df);
    this.logPeak = law.logDensityConstant() - StrictMath.log(scale);
  }

  private double standardLogCdf(double t) {
    if (Math.abs(t) < 1) {
      return StrictMath.log(law.cdf(t));
    }
    double tail = Double.isInfinite(t) ? -INFINITY : law.logTail(StrictMath.log(Math.abs(t)));
    return t < 0 ? tail : logComplement(tail);
  }

  @Override
  public double logCdf(double x) {
    return standardLogCdf((x - location) / scale);
  }

  @Override
  public double logSurvival(double x) {
    return standardLogCdf((location - x) / scale);
  }

  @Override
  public double logDensity(double x) {
    double t = Math.abs(x - location) / scale / Math.sqrt(df);
    return logPeak - (df + 1) * (t > 1e100 ? StrictMath.log(t) : StrictMath.log1p(t * t) / 2);
  }

  @Override
  double invert(double p, double q) {
    double t = Math.min(p, q) == 0 ? -INFINITY : law.quantile(Math.min(p, q));
    return Math.fma(p < q ? t : -t, scale, location);
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    toQuantiles(
        values,
        count,
        (kernels, u, out, n) -> {
          kernels.studentQuantile(law, u, out, n);
          kernels.affine(out, scale, location, u, n);
          System.arraycopy(u, 0, out, 0, n);
        });
  }

  @Override
  public double mean() {
    return df > 1 ? location : Double.NaN;
  }

  @Override
  public double variance() {
    return df > 2 ? scale * scale * df / (df - 2) : INFINITY;
  }

  @Override
  public double upperTailIndex() {
    return df;
  }

  @Override
  public double lowerTailIndex() {
    return df;
  }

  @Override
  public String toString() {
    return text("student", df, location, scale);
  }

  /** The family {@code student}. */
  public static final class Family extends BuiltInFamily {
    public Family() {
      super(
          "student",
          "location + scale T, for Student's T",
          MarginSlot.positive("df").searchedIn(Interval.open(0.1, 1e6)),
          MarginSlot.real("location").orElse(0),
          MarginSlot.positive("scale").orElse(1));
    }

    @Override
    public MarginLaw create(double... p) {
      return new StudentMargin(p[0], p[1], p[2]);
    }

    @Override
    public double[] estimate(double[] p, double[] x) {
      return StudentEstimate.of(p, x);
    }

    @Override
    public boolean solvesLikelihood() {
      return true;
    }
  }
}
