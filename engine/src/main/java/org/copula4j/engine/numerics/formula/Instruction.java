package org.copula4j.engine.numerics.formula;

import org.copula4j.kernels.Kernels;

/** One kernel call. Its columns are first tape positions, and then registers. */
final class Instruction {
  /** The shapes of arithmetic; any other operation is a function of its columns. */
  enum Form {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    SCALAR_OVER,
    AFFINE,
    SCALE_ADD,
    MULTIPLY_ADD,
    MULTIPLY_SHIFT,
    COPY,
    FUNCTION
  }

  /** In place of a scale of 1 or a shift of 0. */
  static final int NONE = -1;

  final Form form;
  final Op op;
  final Object payload;

  /** The positions of two constants on the tape. */
  final int scale;

  final int shift;

  final int[] in;
  int out;

  /** Whether an output that gets an error bound needs this. */
  boolean isBounded;

  Instruction(Form form, int scale, int shift, int out, int... in) {
    this(form, Op.ADD, "", scale, shift, out, in);
  }

  Instruction(Op op, Object payload, int out, int[] in) {
    this(Form.FUNCTION, op, payload, NONE, NONE, out, in.clone());
  }

  private Instruction(Form form, Op op, Object payload, int scale, int shift, int out, int[] in) {
    this.form = form;
    this.op = op;
    this.payload = payload;
    this.scale = scale;
    this.shift = shift;
    this.out = out;
    this.in = in;
  }

  boolean isKernel() {
    return op != Op.CALL && op != Op.SOLVE && op != Op.CDF && op != Op.QUANTILE;
  }

  /** Runs an instruction that {@link #isKernel}. */
  void run(Kernels kernels, double[][] registers, double[] constants, int n) {
    double scale = this.scale == NONE ? 1 : constants[this.scale];
    double shift = this.shift == NONE ? 0 : constants[this.shift];
    double[] a = registers[in[0]];
    double[] y = registers[out];
    switch (form) {
      case ADD -> kernels.add(a, registers[in[1]], y, n);
      case SUBTRACT -> kernels.subtract(a, registers[in[1]], y, n);
      case MULTIPLY -> kernels.multiply(a, registers[in[1]], y, n);
      case DIVIDE -> kernels.divide(a, registers[in[1]], y, n);
      case SCALAR_OVER -> kernels.divide(scale, a, y, n);
      case AFFINE -> kernels.affine(a, scale, shift, y, n);
      case SCALE_ADD -> kernels.scaleAdd(a, scale, registers[in[1]], y, n);
      case MULTIPLY_ADD -> kernels.multiplyAdd(a, registers[in[1]], registers[in[2]], y, n);
      case MULTIPLY_SHIFT -> kernels.multiplyAdd(a, registers[in[1]], shift, y, n);
      case COPY -> System.arraycopy(a, 0, y, 0, n);
      case FUNCTION -> runFunction(kernels, registers, a, y, n);
    }
  }

  private void runFunction(Kernels kernels, double[][] registers, double[] a, double[] y, int n) {
    switch (op) {
      case SQRT -> kernels.sqrt(a, y, n);
      case EXP -> kernels.exp(a, y, n);
      case EXPM1 -> kernels.expm1(a, y, n);
      case LOG -> kernels.log(a, y, n);
      case LOG1P -> kernels.log1p(a, y, n);
      case LOG1MEXP -> kernels.log1mexp(a, y, n);
      case SIN -> kernels.sin(a, y, n);
      case COS -> kernels.cos(a, y, n);
      case ASIN -> kernels.asin(a, y, n);
      case FLOOR -> kernels.floor(a, y, n);
      case LINEAR -> ((Multiples) payload).run(registers, in, y, n);
      case SELECT -> kernels.select(a, registers[in[1]], registers[in[2]], registers[in[3]], y, n);
      default -> throw new IllegalStateException(op + " is not a kernel");
    }
  }
}
