package org.copula4j.engine.numerics.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.number.Num;
import org.copula4j.engine.numerics.number.SymmetricLaw;
import org.copula4j.engine.numerics.number.Wide;
import org.copula4j.kernels.Kernels;
import org.copula4j.spi.Procedure;
import org.jspecify.annotations.Nullable;

/**
 * The columns in which one thread runs a program over up to {@link #ROWS} rows: fill the inputs,
 * run, read the outputs. A row's result depends on that row alone.
 */
public final class Block {
  /** Small enough for a formula's live columns to stay in the first-level cache. */
  public static final int ROWS = 256;

  /** The kernels answer NaN below this magnitude and above its reciprocal. */
  static final double SMALLEST = 0x1p-1000;

  private static final Tolerance LAST_RESORT = Tolerance.relative(1e-9);

  private final Schedule schedule;
  private final double[][] registers;
  private Program program;
  private Constants constants;
  private @Nullable RoundingErrors bounds;

  private final Map<Instruction, BlockSolver> solvers = new HashMap<>();

  /** For each rescued row, the size of its largest binary exponent; otherwise 0. */
  private final double[] exponents = new double[ROWS];

  private boolean anyRescued;
  private @Nullable Interpreter wide;

  Block(Program program, Schedule schedule) {
    this.program = program;
    this.schedule = schedule;
    this.registers = new double[schedule.registerCount][ROWS];
    this.constants = program.constants();
    fill(registers, constants.values);
  }

  /** Takes the constants of another binding of the same code. */
  void bind(Program other) {
    if (!other.equals(program)) {
      program = other;
      constants = other.constants();
      wide = null;
      fill(registers, constants.values);
      if (bounds != null) {
        fill(bounds.errors, constants.errors);
      }
    }
  }

  private void fill(double[][] columns, double[] byPosition) {
    schedule.constants.forEach(
        (register, position) -> Arrays.fill(columns[register], byPosition[position]));
  }

  Program program() {
    return program;
  }

  public double[] input(int index) {
    return registers[index];
  }

  public double[] output(int index) {
    return registers[schedule.outputs[index]];
  }

  /**
   * Runs the kernels. Rows that left the range of a double are redone in the wide range, and, if
   * that gives no finite result or even its exponents round, in higher precision. What is still NaN
   * is undefined.
   */
  public void run(int rows) {
    run(rows, /* persist= */ true);
  }

  private void run(int rows, boolean persist) {
    runKernels(rows, null);
    rescue(rows, persist);
  }

  /** Runs the kernels alone, and bounds their errors; see {@link #outputError}. */
  void runBounded(int rows) {
    runKernels(rows, bounds());
  }

  /** The errors of an input, in the unit of {@link RoundingErrors}; 0 until they are set. */
  double[] inputError(int index) {
    return bounds().errors[index];
  }

  double[] outputError(int index) {
    return bounds().errors[schedule.outputs[index]];
  }

  private RoundingErrors bounds() {
    if (bounds == null) {
      bounds = new RoundingErrors(registers);
      fill(bounds.errors, constants.errors);
    }
    return bounds;
  }

  private void runKernels(int rows, @Nullable RoundingErrors errors) {
    Kernels kernels = Kernels.current();
    if (anyRescued) {
      Arrays.fill(exponents, 0);
      anyRescued = false;
    }
    for (Instruction instruction : schedule.instructions) {
      if (instruction.isKernel()) {
        instruction.run(kernels, registers, constants.values, rows);
        if (errors != null && instruction.isBounded) {
          errors.afterKernel(instruction, constants, rows);
        }
      } else if (rows > 0) {
        runRoutine(instruction, rows, instruction.isBounded ? errors : null);
      }
    }
  }

  /** Redoes the rows that left the range of a double. */
  void rescue(int rows, boolean persist) {
    Kernels kernels = Kernels.current();
    for (int output : schedule.outputs) {
      double[] column = registers[output];
      if (!kernels.allWithin(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, rows)) {
        for (int row = 0; row < rows; row++) {
          if (Double.isNaN(column[row]) && !rescue(row) && persist) {
            refine(row, LAST_RESORT);
          }
        }
      }
    }
  }

  /** Runs as {@link #run(int)} does, but never in more than a double's precision. */
  public void runWide(int rows) {
    run(rows, /* persist= */ false);
  }

  /** Returns whether a row of the last run left the range of a double. */
  public boolean leftTheRange() {
    return anyRescued;
  }

  /**
   * Returns the relative error that the size of its numbers alone may have caused in a row of the
   * last run: e^x inherits the absolute error of x. From 1 on, not even the leading bit is sure.
   */
  public double rangeError(int row) {
    return exponents[row] / Wide.INEXACT_EXPONENT;
  }

  /** Replaces one row's outputs by values that meet a tolerance, if any precision can. */
  public void refine(int row, Tolerance tolerance) {
    List<Estimate> results = program.evaluate(inputsOf(row), tolerance);
    for (int j = 0; j < results.size(); j++) {
      output(j)[row] = results.get(j).value();
    }
  }

  /** Runs, and returns whether the kernels' results are right; refuses once a budget is spent. */
  public boolean audit(int rows, Tolerance tolerance, Budget budget) {
    run(rows);
    for (int row = 0; row < rows; row++) {
      List<Estimate> results = program.evaluate(inputsOf(row), tolerance, budget);
      for (int j = 0; j < results.size(); j++) {
        Estimate right = results.get(j);
        double miss = Math.abs(output(j)[row] - right.value()) - right.error();
        if (output(j)[row] != right.value() && !tolerance.admits(right.value(), miss)) {
          return false;
        }
      }
    }
    return true;
  }

  public double[] inputsOf(int row) {
    double[] inputs = new double[program.inputCount()];
    Arrays.setAll(inputs, j -> registers[j][row]);
    return inputs;
  }

  private boolean rescue(int row) {
    if (wide == null) {
      wide = program.interpreter(Wide.ZERO);
    }
    Num[] results = wide.run(inputsOf(row));
    boolean finite = true;
    for (int j = 0; j < results.length; j++) {
      output(j)[row] = results[j].toDouble();
      finite &= results[j].toWide().isFinite();
    }
    anyRescued = true;
    exponents[row] = wide.largestExponent();
    return finite && exponents[row] < Wide.INEXACT_EXPONENT;
  }

  private void runRoutine(Instruction step, int rows, @Nullable RoundingErrors errors) {
    double[][] arguments = columns(registers, step.in);
    double[] out = registers[step.out];
    if (step.payload instanceof Equation equation) {
      BlockSolver solver = solvers.computeIfAbsent(step, key -> new BlockSolver(equation));
      if (errors == null) {
        solver.solve(arguments, out, rows);
      } else {
        solver.solve(
            arguments, columns(errors.errors, step.in), out, errors.errors[step.out], rows);
      }
    } else if (step.payload instanceof Procedure procedure) {
      procedure.applyToColumns(arguments, out, rows);
      if (errors != null) {
        errors.afterProcedure(step, rows);
      }
    } else if (arguments.length > 1 && Double.isNaN(arguments[1][0])) {
      // Degrees of freedom beyond the kernels' range.
      Arrays.fill(out, Double.NaN);
    } else {
      SymmetricLaw law =
          step.payload instanceof SymmetricLaw fixed ? fixed : constants.student(arguments[1][0]);
      if (step.op == Op.CDF) {
        law.cdf(Kernels.current(), arguments[0], out, rows);
      } else {
        law.quantile(Kernels.current(), arguments[0], out, rows);
      }
      if (errors != null) {
        errors.afterLaw(step, law, rows);
      }
    }
  }

  private static double[][] columns(double[][] all, int[] picked) {
    double[][] columns = new double[picked.length][];
    Arrays.setAll(columns, j -> all[picked[j]]);
    return columns;
  }
}
