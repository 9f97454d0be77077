package org.copula4j.engine.numerics.formula;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.formula.Tape.Step;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Num;
import org.copula4j.engine.numerics.number.SymmetricLaw;
import org.copula4j.engine.numerics.number.Wide;
import org.copula4j.spi.Procedure;

/** Runs a tape for one row at a time, in one scalar arithmetic. Not thread-safe. */
final class Interpreter {
  private final Tape tape;
  private final Num unit;
  private final Num[] values;

  /** The results of numerical steps, which are costly and the same in every precision. */
  private Map<List<Object>, Estimate> calls = new HashMap<>();

  /** Starts from the values of the constant steps; see {@link #constants}. */
  Interpreter(Tape tape, Num unit, Num[] constants) {
    this.tape = tape;
    this.unit = unit;
    this.values = constants.clone();
  }

  /** Returns an array with the value of each constant step. */
  static Num[] constants(Tape tape, Num unit, double[] parameters) {
    Num[] zeros = new Num[tape.steps.length];
    Arrays.fill(zeros, unit.of(0));
    Interpreter interpreter = new Interpreter(tape, unit, zeros);
    for (int i : tape.constants) {
      Step step = tape.steps[i];
      interpreter.values[i] =
          step.op == Op.PARAMETER
              ? unit.of(parameters[(Integer) step.payload])
              : interpreter.apply(step);
    }
    return interpreter.values;
  }

  Interpreter remembering(Map<List<Object>, Estimate> calls) {
    this.calls = calls;
    return this;
  }

  Num[] run(double[] inputs) {
    Num[] converted = new Num[inputs.length];
    Arrays.setAll(converted, i -> unit.of(inputs[i]));
    return run(converted);
  }

  Num[] run(Num[] inputs) {
    Budget.charge(tape, unit);
    System.arraycopy(inputs, 0, values, 0, tape.inputCount);
    for (int i = tape.inputCount; i < values.length; i++) {
      if (!tape.steps[i].isConstant) {
        values[i] = apply(tape.steps[i]);
      }
    }
    return gather(tape.outputs);
  }

  /** Returns the size of the largest binary exponent among the steps of the last run. */
  double largestExponent() {
    double largest = 0;
    for (Num value : values) {
      largest = Math.max(largest, value.toWide().exponentSize());
    }
    return largest;
  }

  private Num apply(Step step) {
    int[] args = step.args;
    Num x = args.length == 0 ? unit : values[args[0]];
    return switch (step.op) {
      case LITERAL -> unit.of((Double) step.payload);
      case ADD -> x.plus(values[args[1]]);
      case MULTIPLY -> isMinusOne(args[0]) ? values[args[1]].negate() : x.times(values[args[1]]);
      case DIVIDE -> x.over(values[args[1]]);
      case DOT -> dot(args, 0, args.length / 2);
      case LINEAR -> combine((Multiples) step.payload, args, 0, args.length);
      case SQRT -> x.sqrt();
      case EXP -> x.exp();
      case EXPM1 -> x.expm1();
      case LOG -> x.log();
      case LOG1P -> x.log1p();
      case LOG1MEXP -> x.log1mexp();
      case SIN -> x.sin();
      case COS -> x.cos();
      case ASIN -> x.asin();
      case FLOOR -> x.floor();
      case SELECT -> x.ifBelow(values[args[1]], values[args[2]], values[args[3]]);
      case CDF -> x.cdf(law(step));
      case QUANTILE -> x.quantile(law(step));
      case CALL -> call((Procedure) step.payload, gather(args));
      case SOLVE -> ScalarSolver.solve((Equation) step.payload, gather(args));
      case INPUT, PARAMETER, ALIAS, POWER ->
          throw new IllegalStateException(step.op + " is not an operation");
    };
  }

  private SymmetricLaw law(Step step) {
    return step.payload instanceof SymmetricLaw law
        ? law
        : SymmetricLaw.student(values[step.args[1]].toDouble());
  }

  /** Negation is exact, which lets differences of inputs be exact too. */
  private boolean isMinusOne(int position) {
    return tape.steps[position].payload instanceof Double literal && literal == -1;
  }

  private Num dot(int[] args, int from, int to) {
    int middle = (from + to) >>> 1;
    return middle == from
        ? values[args[2 * from]].times(values[args[2 * from + 1]])
        : dot(args, from, middle).plus(dot(args, middle, to));
  }

  private Num combine(Multiples multiples, int[] args, int from, int to) {
    int middle = (from + to) >>> 1;
    return middle == from
        ? unit.of(multiples.weight(from)).times(values[args[from]])
        : combine(multiples, args, from, middle).plus(combine(multiples, args, middle, to));
  }

  private Num call(Procedure procedure, Num[] arguments) {
    double[] plain = new double[arguments.length];
    Wide inherited = Wide.ZERO;
    boolean defined = true;
    for (int i = 0; i < plain.length; i++) {
      plain[i] = arguments[i].toDouble();
      defined &= !Double.isNaN(plain[i]);
      if (arguments[i] instanceof Ball ball) {
        inherited = inherited.plus(ball.isLoose() ? Wide.INFINITY : ball.relativeError());
      }
    }
    if (!(unit instanceof Ball ball)) {
      return unit.of(defined ? procedure.apply(plain) : Double.NaN);
    }
    Estimate result = defined ? estimate(procedure, plain) : new Estimate(Double.NaN, 0);
    Wide radius = inherited.isFinite() ? inherited.times(Math.abs(result.value())) : inherited;
    return Ball.around(ball.centre().of(result.value()), radius.plus(Wide.valueOf(result.error())));
  }

  private Estimate estimate(Procedure procedure, double[] arguments) {
    return calls.computeIfAbsent(
        List.of(procedure, Doubles.asList(arguments)), key -> procedure.estimate(arguments));
  }

  private Num[] gather(int[] positions) {
    Num[] gathered = new Num[positions.length];
    for (int i = 0; i < positions.length; i++) {
      gathered[i] = values[positions[i]];
    }
    return gathered;
  }
}
