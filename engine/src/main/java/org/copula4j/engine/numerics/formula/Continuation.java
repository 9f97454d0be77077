package org.copula4j.engine.numerics.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.copula4j.engine.numerics.formula.Tape.Step;
import org.copula4j.engine.numerics.number.Num;
import org.copula4j.engine.numerics.number.Wide;

/**
 * Continues a program analytically, in complex doubles, along a path that starts on the real line
 * and is given in short steps. Each logarithm and each solved equation stays on its branch. Nothing
 * bounds the error, so a caller must check what it makes of the results. Not thread-safe.
 */
public final class Continuation {
  private static final int MOST_NEWTON_STEPS = 12;

  private final Tape tape;
  private final Complex[] values;

  /** For each step that takes a logarithm, the angle of its last argument. */
  private final double[] angles;

  private final Map<Integer, Root> roots = new HashMap<>();

  public Continuation(Program program) {
    this.tape = program.tape();
    Num[] constants = program.constants(Wide.ZERO);
    this.values = new Complex[constants.length];
    Arrays.setAll(values, i -> new Complex(constants[i].toDouble()));
    this.angles = new double[values.length];
  }

  /** Takes the next step, and returns the first output; NaN if a double cannot follow. */
  public Complex at(Complex... inputs) {
    System.arraycopy(inputs, 0, values, 0, tape.inputCount);
    for (int i = tape.inputCount; i < values.length; i++) {
      if (!tape.steps[i].isConstant) {
        Complex value = apply(i, tape.steps[i]);
        values[i] = value.isInfinite() ? Complex.NaN : value;
      }
    }
    return output(0);
  }

  private Complex output(int index) {
    return values[tape.outputs[index]];
  }

  private Complex apply(int position, Step step) {
    int[] args = step.args;
    Complex x = values[args[0]];
    return switch (step.op) {
      case ADD -> x.add(values[args[1]]);
      case MULTIPLY -> x.multiply(values[args[1]]);
      case DIVIDE -> x.divide(values[args[1]]);
      case DOT -> dot(args);
      case LINEAR ->
          IntStream.range(0, args.length)
              .mapToObj(i -> values[args[i]].multiply(((Multiples) step.payload).weight(i)))
              .reduce(Complex.ZERO, Complex::add);
      case SQRT -> exp(log(position, x).divide(2));
      case EXP -> exp(x);
      case EXPM1 -> expm1(x);
      case LOG -> log(position, x);
      case LOG1P -> log1p(position, x);
      case LOG1MEXP ->
          x.getReal() > 1
              ? log1p(position, exp(x.negate()).negate())
              : log(position, expm1(x.negate()).negate());
      case SELECT -> values[args[x.getReal() < values[args[1]].getReal() ? 2 : 3]];
      case SOLVE ->
          roots.computeIfAbsent(position, key -> new Root((Equation) step.payload)).next(args);
      default -> Complex.NaN;
    };
  }

  private Complex dot(int[] args) {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < args.length; i += 2) {
      sum = sum.add(values[args[i]].multiply(values[args[i + 1]]));
    }
    return sum;
  }

  private static Complex exp(Complex x) {
    double length = StrictMath.exp(x.getReal());
    double angle = x.getImaginary();
    return new Complex(length * StrictMath.cos(angle), length * StrictMath.sin(angle));
  }

  private static Complex expm1(Complex x) {
    double excess = StrictMath.expm1(x.getReal());
    double sine = StrictMath.sin(x.getImaginary() / 2);
    return new Complex(
        excess - 2 * sine * sine * (excess + 1), (excess + 1) * StrictMath.sin(x.getImaginary()));
  }

  private Complex log(int position, Complex x) {
    return new Complex(StrictMath.log(x.abs()), angle(position, x));
  }

  private Complex log1p(int position, Complex x) {
    if (!(x.abs() < 0.5)) {
      return log(position, x.add(1));
    }
    double excess = x.getReal() * (2 + x.getReal()) + x.getImaginary() * x.getImaginary();
    return new Complex(StrictMath.log1p(excess) / 2, angle(position, x.add(1)));
  }

  private double angle(int position, Complex x) {
    double angle = StrictMath.atan2(x.getImaginary(), x.getReal());
    angles[position] = angle + 2 * Math.PI * Math.rint((angles[position] - angle) / (2 * Math.PI));
    return angles[position];
  }

  /** The solution of an equation, followed by Newton's method. */
  private final class Root {
    private final Equation equation;
    private final Continuation search;
    private final Continuation position;
    private final List<Complex> path = new ArrayList<>();

    Root(Equation equation) {
      this.equation = equation;
      this.search = new Continuation(equation.search);
      this.position = new Continuation(equation.position);
    }

    Complex next(int[] args) {
      Complex[] inputs = new Complex[args.length + 1];
      Arrays.setAll(inputs, i -> i == 0 ? guess(args) : values[args[i - 1]]);
      for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
        Complex step = search.at(inputs).divide(search.output(1));
        inputs[0] = inputs[0].subtract(step);
        // Close to a finite upper end, rounding blurs the position but not the solution.
        if (step.abs() < 1e-8 || (step.abs() < 1e-3 && isUnmoved(inputs[0], step))) {
          path.add(inputs[0]);
          return position.at(inputs[0]);
        }
      }
      return Complex.NaN;
    }

    private boolean isUnmoved(Complex z, Complex step) {
      return !position.at(z).isNaN() && position.output(1).multiply(step).abs() < 1e-15;
    }

    private Complex guess(int[] args) {
      int count = path.size();
      if (count > 0) {
        return path.get(count - 1).multiply(2).subtract(path.get(Math.max(0, count - 2)));
      }
      Num[] real = new Num[args.length];
      Arrays.setAll(real, i -> Wide.valueOf(values[args[i]].getReal()));
      return new Complex(ScalarSolver.position(equation, real));
    }
  }
}
