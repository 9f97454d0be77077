package org.copula4j.kernels;

/** The kernels that have a vector twin, each of which is switched over by itself. */
enum Kernel {
  MULTIPLY(26),
  DIVIDE(26),
  RECIPROCAL(26),
  AFFINE(26),
  SCALE_ADD(26),
  MULTIPLY_ADD(26),
  MULTIPLY_SHIFT(26),
  SELECT(25),
  EXP(25),
  EXPM1(25),
  LOG(24),
  LOG1P(24),
  LOG1MEXP(24),
  SIN(23),
  COS(23),
  ASIN(23),
  POLYNOMIAL(26),
  UNIFORM(25),
  ALL_WITHIN(26);

  /** The number of values that take the scalar twin some 30 ms. */
  final long worthWarming;

  Kernel(int log2Values) {
    worthWarming = 1L << log2Values;
  }

  /** One signature for all kernels, each of which ignores the operands that it does not need. */
  interface Call {
    void run(
        ComposedKernels twin,
        double[] a,
        double[] b,
        double[] c,
        double[] d,
        double s,
        double t,
        RandomStream stream,
        double[] out,
        int n);
  }

  /** Returns this kernel's call. That of ALL_WITHIN answers 1 or 0 in its first output. */
  Call newCall() {
    return switch (this) {
      case MULTIPLY -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.multiply(a, b, out, n);
      case DIVIDE -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.divide(a, b, out, n);
      case RECIPROCAL -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.divide(s, a, out, n);
      case AFFINE -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.affine(a, s, t, out, n);
      case SCALE_ADD -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.scaleAdd(a, s, c, out, n);
      case MULTIPLY_ADD ->
          (twin, a, b, c, d, s, t, stream, out, n) -> twin.multiplyAdd(a, b, c, out, n);
      case MULTIPLY_SHIFT ->
          (twin, a, b, c, d, s, t, stream, out, n) -> twin.multiplyAdd(a, b, t, out, n);
      case SELECT -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.select(a, b, c, d, out, n);
      case EXP -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.exp(a, out, n);
      case EXPM1 -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.expm1(a, out, n);
      case LOG -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.log(a, out, n);
      case LOG1P -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.log1p(a, out, n);
      case LOG1MEXP -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.log1mexp(a, out, n);
      case SIN -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.sin(a, out, n);
      case COS -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.cos(a, out, n);
      case ASIN -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.asin(a, out, n);
      case POLYNOMIAL ->
          (twin, a, b, c, d, s, t, stream, out, n) -> twin.polynomialPass(c, (int) s, a, out, n);
      case UNIFORM -> (twin, a, b, c, d, s, t, stream, out, n) -> twin.uniform(stream, out, n);
      case ALL_WITHIN ->
          (twin, a, b, c, d, s, t, stream, out, n) -> out[0] = twin.allWithin(a, s, t, n) ? 1 : 0;
    };
  }
}
