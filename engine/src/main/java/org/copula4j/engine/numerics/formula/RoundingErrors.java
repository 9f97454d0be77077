package org.copula4j.engine.numerics.formula;

import java.util.Arrays;
import org.copula4j.engine.numerics.number.SymmetricLaw;

/**
 * A running bound on the absolute error of each value in a block, beside the kernels. The rules are
 * those of {@link org.copula4j.engine.numerics.number.Ball}, to first order and in plain loops, so
 * a bound costs about as much as its value. A bound that is NaN means that nothing is known.
 */
final class RoundingErrors {
  /** Bounds are counted in this unit, in which one rounding adds the size of its result. */
  static final double UNIT = 0x1p-53;

  /** The relative errors of the transcendental kernels and of the laws. */
  private static final double FUNCTION = 2;

  private static final double LAW = 20;

  private final double[][] values;

  /** One column for each register. */
  final double[][] errors;

  RoundingErrors(double[][] registers) {
    this.values = registers;
    this.errors = new double[registers.length][Block.ROWS];
  }

  /** Bounds the result of a kernel that has just run. */
  void afterKernel(Instruction step, Constants constants, int n) {
    double[] a = values[step.in[0]];
    double[] ea = errors[step.in[0]];
    int second = step.in[Math.min(1, step.in.length - 1)];
    double[] y = values[step.out];
    double[] e = errors[step.out];
    double scale = step.scale == Instruction.NONE ? 1 : Math.abs(constants.values[step.scale]);
    double scaleError = step.scale == Instruction.NONE ? 0 : constants.errors[step.scale];
    double shiftError = step.shift == Instruction.NONE ? 0 : constants.errors[step.shift];
    switch (step.form) {
      case ADD, SUBTRACT -> sum(ea, errors[second], y, e, n);
      case MULTIPLY, MULTIPLY_SHIFT, MULTIPLY_ADD ->
          product(a, ea, values[second], errors[second], shiftError, y, e, n);
      case DIVIDE -> quotient(ea, values[second], errors[second], y, e, n);
      case SCALAR_OVER -> reciprocal(scaleError, a, ea, y, e, n);
      case AFFINE, SCALE_ADD -> affine(a, ea, scale, scaleError, shiftError, y, e, n);
      case COPY -> System.arraycopy(ea, 0, e, 0, n);
      case FUNCTION -> function(step, a, ea, y, e, n);
    }
    if (step.form == Instruction.Form.MULTIPLY_ADD || step.form == Instruction.Form.SCALE_ADD) {
      add(errors[step.in[step.in.length - 1]], e, n);
    }
  }

  private void function(Instruction step, double[] a, double[] ea, double[] y, double[] e, int n) {
    switch (step.op) {
      case EXP -> exponential(ea, 0, y, e, n);
      case EXPM1 -> exponential(ea, 1, y, e, n);
      case LOG -> logarithm(a, ea, 0, y, e, n);
      case LOG1P -> logarithm(a, ea, 1, y, e, n);
      case SQRT -> logarithm(y, ea, Double.MIN_NORMAL, y, e, n);
      case LOG1MEXP -> log1mexp(a, ea, y, e, n);
      case SIN, COS -> affine(y, ea, 1, FUNCTION, 0, y, e, n);
      case LINEAR -> linear((Multiples) step.payload, step.in, e, n);
      case ASIN -> {
        for (int i = 0; i < n; i++) {
          e[i] = ea[i] / Math.sqrt(1 - a[i] * a[i]) + FUNCTION * Math.abs(y[i]);
        }
      }
      case FLOOR -> {
        for (int i = 0; i < n; i++) {
          e[i] = Math.floor(ea[i] * UNIT) / UNIT;
        }
      }
      default -> select(step.in, e, n);
    }
  }

  /** Bounds a cdf or a quantile, from the most that the density can be for a given tail. */
  void afterLaw(Instruction step, SymmetricLaw law, int n) {
    double[] a = values[step.in[0]];
    double[] ea = errors[step.in[0]];
    double[] y = values[step.out];
    double[] e = errors[step.out];
    double inverseDf = 1 / law.df();
    if (step.op == Op.CDF) {
      for (int i = 0; i < n; i++) {
        double x = Math.abs(a[i]);
        double hazard = (x + 1) * (1 + inverseDf) / (1 + x * x * inverseDf);
        e[i] = y[i] * ((1 - y[i]) * 2 * (hazard * (ea[i] + x) + LAW) + 1);
      }
    } else {
      double central = 1.3 + Math.sqrt(inverseDf);
      for (int i = 0; i < n; i++) {
        double x = Math.abs(y[i]);
        e[i] = (x * inverseDf + central) * ea[i] / (a[i] * (1 - a[i])) + LAW * x;
      }
    }
  }

  /** More bits do nothing for a procedure's own error, so only that of its arguments counts. */
  void afterProcedure(Instruction step, int n) {
    for (int i = 0; i < n; i++) {
      double relative = FUNCTION;
      for (int register : step.in) {
        double error = errors[register][i];
        relative += error == 0 ? 0 : error / Math.abs(values[register][i]);
      }
      errors[step.out][i] = relative * Math.abs(values[step.out][i]);
    }
  }

  /** Each term takes part in at most as many roundings as there are terms. */
  private void linear(Multiples multiples, int[] in, double[] e, int n) {
    Arrays.fill(e, 0, n, 0);
    for (int k = 0; k < in.length; k++) {
      addTerm(Math.abs(multiples.weight(k)), in.length - k, values[in[k]], errors[in[k]], e, n);
    }
  }

  private static void addTerm(
      double weight, double roundings, double[] a, double[] ea, double[] e, int n) {
    for (int i = 0; i < n; i++) {
      e[i] += weight * (ea[i] + roundings * Math.abs(a[i]));
    }
  }

  private static void sum(double[] ea, double[] eb, double[] y, double[] e, int n) {
    for (int i = 0; i < n; i++) {
      e[i] = ea[i] + eb[i] + Math.abs(y[i]);
    }
  }

  private static void add(double[] more, double[] e, int n) {
    for (int i = 0; i < n; i++) {
      e[i] += more[i];
    }
  }

  /** The term of second order matters where both factors have cancelled to 0. */
  private static void product(
      double[] a,
      double[] ea,
      double[] b,
      double[] eb,
      double shiftError,
      double[] y,
      double[] e,
      int n) {
    for (int i = 0; i < n; i++) {
      e[i] = (Math.abs(a[i]) + ea[i] * UNIT) * eb[i] + shiftError;
    }
    for (int i = 0; i < n; i++) {
      e[i] += Math.abs(b[i]) * ea[i] + Math.abs(y[i]);
    }
  }

  private static void quotient(
      double[] ea, double[] b, double[] eb, double[] y, double[] e, int n) {
    for (int i = 0; i < n; i++) {
      e[i] = (ea[i] + Math.abs(y[i]) * eb[i]) / Math.abs(b[i]) + Math.abs(y[i]);
    }
  }

  private static void reciprocal(
      double scaleError, double[] a, double[] ea, double[] y, double[] e, int n) {
    for (int i = 0; i < n; i++) {
      e[i] = (scaleError + Math.abs(y[i]) * ea[i]) / Math.abs(a[i]) + Math.abs(y[i]);
    }
  }

  private static void affine(
      double[] a,
      double[] ea,
      double scale,
      double scaleError,
      double shiftError,
      double[] y,
      double[] e,
      int n) {
    for (int i = 0; i < n; i++) {
      e[i] = scale * ea[i] + scaleError * Math.abs(a[i]) + (Math.abs(y[i]) + shiftError);
    }
  }

  private static void exponential(double[] ea, double offset, double[] y, double[] e, int n) {
    for (int i = 0; i < n; i++) {
      e[i] = (y[i] + offset) * ea[i] + FUNCTION * Math.abs(y[i]);
    }
  }

  private static void logarithm(
      double[] a, double[] ea, double offset, double[] y, double[] e, int n) {
    for (int i = 0; i < n; i++) {
      e[i] = ea[i] / (a[i] + offset) + FUNCTION * Math.abs(y[i]);
    }
  }

  /** The derivative, 1 / (e^a - 1), is at most |y| (1 + 1 / a). */
  private static void log1mexp(double[] a, double[] ea, double[] y, double[] e, int n) {
    for (int i = 0; i < n; i++) {
      e[i] = Math.abs(y[i]) * (ea[i] + ea[i] / a[i] + FUNCTION);
    }
  }

  /** Where the errors leave the comparison open, the result may be either value. */
  private void select(int[] in, double[] e, int n) {
    double[] a = values[in[0]];
    double[] b = values[in[1]];
    for (int i = 0; i < n; i++) {
      double blur = (errors[in[0]][i] + errors[in[1]][i]) * UNIT;
      e[i] = errors[in[a[i] < b[i] ? 2 : 3]][i];
      if (blur != 0 && !(Math.abs(a[i] - b[i]) > blur)) {
        e[i] += Math.abs(values[in[2]][i] - values[in[3]][i]) / UNIT;
      }
    }
  }
}
