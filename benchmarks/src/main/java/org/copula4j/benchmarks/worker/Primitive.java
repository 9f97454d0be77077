package org.copula4j.benchmarks.worker;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.copula4j.kernels.Kernels;
import org.copula4j.kernels.RandomStream;
import org.copula4j.kernels.StudentLaw;

/** The random draws and transcendental kernels, whose costs add up to a case's floor. */
public enum Primitive {
  UNIFORM,
  GAMMA,
  EXP,
  EXPM1,
  LOG,
  LOG1P,
  LOG1MEXP,
  SIN,
  COS,
  ASIN,
  NORMAL_CDF,
  NORMAL_QUANTILE,
  T_CDF,
  T_QUANTILE;

  /** The values in one call: a block of the engine. */
  public static final int VALUES = 256;

  /** Returns the name under which the engine counts it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns a call of the kernel on typical arguments, which returns the column of results. */
  public Supplier<double[]> newCall() {
    Kernels kernels = Kernels.current();
    RandomStream stream = RandomStream.of(1, 0);
    StudentLaw law = StudentLaw.of(4.3);
    double[] unit = new double[VALUES];
    double[] normal = new double[VALUES];
    double[] student = new double[VALUES];
    kernels.uniform(stream, unit, VALUES);
    kernels.normalQuantile(unit, normal, VALUES);
    kernels.studentQuantile(law, unit, student, VALUES);
    double[] positive = Arrays.stream(unit).map(u -> -StrictMath.log(u)).toArray();
    double[] out = new double[VALUES];
    Runnable call =
        switch (this) {
          case UNIFORM -> () -> kernels.uniform(stream, out, VALUES);
          case GAMMA -> () -> kernels.gamma(stream, 2.15, out, VALUES);
          case EXP -> () -> kernels.exp(normal, out, VALUES);
          case EXPM1 -> () -> kernels.expm1(normal, out, VALUES);
          case LOG -> () -> kernels.log(unit, out, VALUES);
          case LOG1P -> () -> kernels.log1p(positive, out, VALUES);
          case LOG1MEXP -> () -> kernels.log1mexp(positive, out, VALUES);
          case SIN -> () -> kernels.sin(positive, out, VALUES);
          case COS -> () -> kernels.cos(positive, out, VALUES);
          case ASIN -> () -> kernels.asin(unit, out, VALUES);
          case NORMAL_CDF -> () -> kernels.normalCdf(normal, out, VALUES);
          case NORMAL_QUANTILE -> () -> kernels.normalQuantile(unit, out, VALUES);
          case T_CDF -> () -> kernels.studentCdf(law, student, out, VALUES);
          case T_QUANTILE -> () -> kernels.studentQuantile(law, unit, out, VALUES);
        };
    return () -> {
      call.run();
      return out;
    };
  }
}
