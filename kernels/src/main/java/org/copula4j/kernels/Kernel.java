package org.copula4j.kernels;

/** The kernels that have a vector twin, each of which is switched over by itself. */
enum Kernel {
  ADD(24),
  SUBTRACT(24),
  MULTIPLY(24),
  DIVIDE(24),
  RECIPROCAL(24),
  AFFINE(24),
  SCALE_ADD(24),
  MULTIPLY_ADD(24),
  MULTIPLY_SHIFT(24),
  SELECT(23),
  EXP(23),
  EXPM1(23),
  LOG(23),
  LOG1P(23),
  LOG1MEXP(22),
  SQRT(24),
  SIN(22),
  ASIN(22),
  UNIFORM(23),
  ALL_WITHIN(24),
  POLYNOMIAL(24);

  /**
   * The number of values after which a job counts as long: some ten milliseconds of this kernel.
   */
  final long worthWarming;

  Kernel(int log2Values) {
    worthWarming = 1L << log2Values;
  }

  /** Runs this kernel once on a column of values in (0, 1). */
  void exercise(ComposedKernels kernels, double[] a, RandomStream stream, double[] out, int n) {
    switch (this) {
      case ADD -> kernels.add(a, a, out, n);
      case SUBTRACT -> kernels.subtract(a, a, out, n);
      case MULTIPLY -> kernels.multiply(a, a, out, n);
      case DIVIDE -> kernels.divide(a, a, out, n);
      case RECIPROCAL -> kernels.divide(1, a, out, n);
      case AFFINE -> kernels.affine(a, 2, 1, out, n);
      case SCALE_ADD -> kernels.scaleAdd(a, 2, a, out, n);
      case MULTIPLY_ADD -> kernels.multiplyAdd(a, a, a, out, n);
      case MULTIPLY_SHIFT -> kernels.multiplyAdd(a, a, 1, out, n);
      case SELECT -> kernels.select(a, a, a, a, out, n);
      case EXP -> kernels.exp(a, out, n);
      case EXPM1 -> kernels.expm1(a, out, n);
      case LOG -> kernels.log(a, out, n);
      case LOG1P -> kernels.log1p(a, out, n);
      case LOG1MEXP -> kernels.log1mexp(a, out, n);
      case SQRT -> kernels.sqrt(a, out, n);
      case SIN -> kernels.sin(a, out, n);
      case ASIN -> kernels.asin(a, out, n);
      case UNIFORM -> kernels.uniform(stream, out, n);
      case ALL_WITHIN -> kernels.allWithin(a, 0, 1, n);
      case POLYNOMIAL -> kernels.polynomialPass(a, 0, a, out, n);
    }
  }
}
