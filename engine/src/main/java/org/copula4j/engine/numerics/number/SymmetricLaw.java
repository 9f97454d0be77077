package org.copula4j.engine.numerics.number;

import java.util.List;
import org.copula4j.kernels.Kernels;
import org.copula4j.kernels.NormalLaw;
import org.copula4j.kernels.StudentLaw;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;
import org.jspecify.annotations.Nullable;

/** The normal law or a Student law, over the wide range. */
public final class SymmetricLaw {
  public static final SymmetricLaw NORMAL = new SymmetricLaw(null);

  private static final double SMALLEST_DIRECT = 1e-290;

  private static final Procedure LOG_PEAK = df -> StudentLaw.of(df[0]).logDensityConstant();

  private final @Nullable StudentLaw student;

  private SymmetricLaw(@Nullable StudentLaw student) {
    this.student = student;
  }

  public static SymmetricLaw student(double df) {
    return new SymmetricLaw(StudentLaw.of(df));
  }

  public void cdf(Kernels kernels, double[] x, double[] out, int n) {
    if (student == null) {
      kernels.normalCdf(x, out, n);
    } else {
      kernels.studentCdf(student, x, out, n);
    }
  }

  public void quantile(Kernels kernels, double[] p, double[] out, int n) {
    if (student == null) {
      kernels.normalQuantile(p, out, n);
    } else {
      kernels.studentQuantile(student, p, out, n);
    }
  }

  public double logDensity(double x) {
    return student == null
        ? -x * x / 2 - StrictMath.log(2 * Math.PI) / 2
        : student.logDensityConstant() - (df() + 1) / 2 * StrictMath.log1p(x * x / df());
  }

  public Real density(Real x) {
    return student == null
        ? x.times(x).times(-0.5).exp().over(StrictMath.sqrt(2 * Math.PI))
        : studentDensity(x, x.constant(df()), x.constant(student.logDensityConstant()));
  }

  public static Real studentDensity(Real x, Real df) {
    return studentDensity(x, df, df.call(LOG_PEAK, List.of()));
  }

  private static Real studentDensity(Real x, Real df, Real logPeak) {
    return x.times(x).over(df).log1p().times(df.plus(1).over(-2)).plus(logPeak).exp();
  }

  public double df() {
    return student == null ? Double.POSITIVE_INFINITY : student.df();
  }

  Wide tail(Wide distance) {
    if (!distance.isFinite()) {
      return distance.isInfinite() ? Wide.ZERO : distance;
    }
    double x = -distance.toDouble();
    double direct = student == null ? NormalLaw.cdf(x) : student.cdf(x);
    if (direct >= SMALLEST_DIRECT) {
      return Wide.valueOf(direct);
    }
    double log = student == null ? NormalLaw.logCdf(x) : student.logTail(distance.log().toDouble());
    return Wide.valueOf(log).exp();
  }

  Wide inverseTail(Wide probability) {
    if (!(probability.signum() > 0)) {
      return probability.signum() == 0 ? Wide.INFINITY : Wide.NAN;
    }
    double p = probability.toDouble();
    if (p >= SMALLEST_DIRECT) {
      double direct = -(student == null ? NormalLaw.quantile(p) : student.quantile(p));
      if (Double.isFinite(direct)) {
        return Wide.valueOf(direct);
      }
    }
    double log = probability.log().toDouble();
    return student == null
        ? Wide.valueOf(-NormalLaw.quantileOfLog(log))
        : Wide.valueOf(student.logAbsQuantile(log)).exp();
  }
}
