package org.copula4j.kernels;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the kernel tests share. */
final class Columns {
  /** The kernels of one column, by name. */
  static final Map<String, Function> FUNCTIONS = new LinkedHashMap<>();

  static {
    FUNCTIONS.put("exp", Kernels::exp);
    FUNCTIONS.put("expm1", Kernels::expm1);
    FUNCTIONS.put("log", Kernels::log);
    FUNCTIONS.put("log1p", Kernels::log1p);
    FUNCTIONS.put("log1mexp", Kernels::log1mexp);
    FUNCTIONS.put("sqrt", Kernels::sqrt);
    FUNCTIONS.put("sin", Kernels::sin);
    FUNCTIONS.put("cos", Kernels::cos);
    FUNCTIONS.put("asin", Kernels::asin);
    FUNCTIONS.put("floor", Kernels::floor);
    FUNCTIONS.put("normalCdf", Kernels::normalCdf);
    FUNCTIONS.put("normalQuantile", Kernels::normalQuantile);
  }

  interface Function {
    void apply(Kernels kernels, double[] a, double[] out, int n);

    default double at(Kernels kernels, double x) {
      double[] out = filled(0);
      apply(kernels, filled(x), out, Kernels.LANES);
      return out[0];
    }
  }

  private Columns() {}

  static List<Kernels> twins() {
    return List.of(ScalarKernels.INSTANCE, VectorKernels.ifSupported());
  }

  static double[] filled(double x) {
    double[] column = new double[Kernels.LANES];
    Arrays.fill(column, x);
    return column;
  }

  static Function studentCdf(StudentLaw law) {
    return (kernels, a, out, n) -> kernels.studentCdf(law, a, out, n);
  }

  static Function studentQuantile(StudentLaw law) {
    return (kernels, a, out, n) -> kernels.studentQuantile(law, a, out, n);
  }
}
