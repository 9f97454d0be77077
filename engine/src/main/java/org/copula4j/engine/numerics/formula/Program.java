package org.copula4j.engine.numerics.formula;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Big;
import org.copula4j.engine.numerics.number.Num;
import org.copula4j.engine.numerics.number.Wide;

/** A compiled formula, with its evaluators. Immutable and thread-safe. */
public final class Program {
  /** The precisions tried, in bits, after that of a double. */
  private static final int[] PRECISIONS = {128, 320, 1280, 3072, 8192};

  /** Enough to subtract any double from 1, which is all that helps a step done in doubles. */
  private static final int MOST_BITS_AROUND_DOUBLES = 1280;

  private final Code code;
  private final Tape tape;
  private final double[] parameters;
  private final Map<Arithmetic, Num[]> preciseConstants = new ConcurrentHashMap<>();
  private final Supplier<Constants> constants = Suppliers.memoize(this::settleConstants);
  private final Supplier<Long> work = Suppliers.memoize(() -> StaticAnalysis.work(this));

  private record Arithmetic(int bits, boolean boundsErrors) {
    static Arithmetic of(Num unit) {
      Num centre = unit instanceof Ball ball ? ball.centre() : unit;
      return new Arithmetic(centre instanceof Big big ? big.bits() : 53, unit instanceof Ball);
    }
  }

  Program(Tape tape) {
    this(new Code(tape, tape.outputs.length, new BitSet()), new double[0]);
  }

  /** Binds code to the values of its parameters, which costs only its constant steps. */
  Program(Code code, double[] parameters) {
    this.code = code;
    this.tape = code.tape;
    this.parameters = parameters;
  }

  /** Returns another formula of the same parameters, at the same values. */
  Program with(Tape other) {
    return new Program(new Code(other, other.outputs.length, code.pinned), parameters);
  }

  /**
   * Returns the program of the first output, its gradient by some of the parameters, and the lower
   * triangle of its Hessian, row by row. Empty where the formula holds at these values alone, or
   * cannot be differentiated.
   */
  public Optional<Program> withDerivatives(List<Integer> byParameters) {
    return code.withDerivatives(byParameters).map(expanded -> new Program(expanded, parameters));
  }

  Code code() {
    return code;
  }

  Tape tape() {
    return tape;
  }

  public int inputCount() {
    return tape.inputCount;
  }

  public int outputCount() {
    return tape.outputs.length;
  }

  /** Returns the rough cost of one row with error bounds, in the units of a {@link Budget}. */
  public long work() {
    return work.get();
  }

  /** Returns whether the outputs depend on an input. */
  public boolean usesInput(int index) {
    return code.schedule.get().usedInputs.get(index);
  }

  /** Returns whether the formula searches for a root, which costs many evaluations. */
  public boolean solvesEquations() {
    return tape.uses(Op.SOLVE);
  }

  /** Returns whether the formula is smooth by construction: it has no minimum, floor or branch. */
  public boolean isBranchFree() {
    return !tape.uses(Op.SELECT) && !tape.uses(Op.FLOOR);
  }

  /** Returns whether the formula has a step of ordinary code, which may be slow. */
  public boolean callsProcedure() {
    return tape.uses(Op.CALL);
  }

  /**
   * Evaluates one row, raising the precision until every output meets the tolerance or more bits no
   * longer help. The errors say what was reached; an undefined output is NaN.
   */
  public List<Estimate> evaluate(double[] inputs, Tolerance tolerance) {
    return evaluate(inputs, tolerance, Budget.standard());
  }

  /** Does the same under another budget than the standard one. */
  public List<Estimate> evaluate(double[] inputs, Tolerance tolerance, Budget budget) {
    return budget.over(() -> refine(inputs, tolerance));
  }

  private List<Estimate> refine(double[] inputs, Tolerance tolerance) {
    Map<List<Object>, Estimate> calls = new HashMap<>();
    Num[] results = interpreter(Ball.exact(Wide.ZERO)).remembering(calls).run(inputs);
    for (int bits : PRECISIONS) {
      if (meets(results, tolerance) || (bits > MOST_BITS_AROUND_DOUBLES && worksInDoubles())) {
        break;
      }

      Num[] before = results;
      results = interpreter(Ball.exact(Big.zero(bits))).remembering(calls).run(inputs);
      if (hasStalled(before, results, tolerance)) {
        break;
      }
    }
    return Arrays.stream(results).map(result -> toEstimate((Ball) result)).toList();
  }

  private static Estimate toEstimate(Ball result) {
    return result.isLogOfZero()
        ? new Estimate(Double.NEGATIVE_INFINITY, 0)
        : new Estimate(result.toDouble(), result.radius().toDouble());
  }

  /** Evaluates one row in a fixed precision, for callers that go on in that arithmetic. */
  public Num[] evaluate(Num... inputs) {
    return interpreter(inputs[0]).run(inputs);
  }

  /** Evaluates whole columns by the SIMD path, and returns one column for each output. */
  public double[][] evaluateColumns(double[]... columns) {
    return evaluateColumns(Block::run, columns);
  }

  double[][] evaluateColumns(ObjIntConsumer<Block> run, double[][] columns) {
    int size = columns[0].length;
    double[][] results = new double[outputCount()][size];
    Block block = borrow();
    for (int first = 0; first < size; first += Block.ROWS) {
      int rows = Math.min(Block.ROWS, size - first);
      for (int j = 0; j < inputCount(); j++) {
        System.arraycopy(columns[j], first, block.input(j), 0, rows);
      }
      run.accept(block, rows);
      for (int j = 0; j < results.length; j++) {
        System.arraycopy(block.output(j), 0, results[j], first, rows);
      }
    }
    release(block);
    return results;
  }

  /** The inputs of many rows, which need not be held as columns. */
  @FunctionalInterface
  public interface Inputs {
    double at(int row, int input);
  }

  /** Returns one column for each output; see {@link #evaluateWide(int, Inputs)}. */
  public double[][] evaluateWide(List<double[]> points) {
    return evaluateWide(points.size(), (row, input) -> points.get(row)[input]);
  }

  /** Runs rows in doubles and the wide range alone, and leaves doubtful ones to the caller. */
  public double[][] evaluateWide(int size, Inputs inputs) {
    double[][] results = new double[outputCount()][size];
    Block block = borrow();
    for (int first = 0; first < size; first += Block.ROWS) {
      int rows = Math.min(Block.ROWS, size - first);
      for (int j = 0; j < inputCount(); j++) {
        double[] column = block.input(j);
        for (int row = 0; row < rows; row++) {
          column[row] = inputs.at(first + row, j);
        }
      }
      block.runWide(rows);
      for (int j = 0; j < results.length; j++) {
        System.arraycopy(block.output(j), 0, results[j], first, rows);
      }
    }
    release(block);
    return results;
  }

  /** Returns a block for one thread's use; {@link #release} it to spare the next allocation. */
  public Block borrow() {
    Block block = code.idle.poll();
    if (block == null) {
      return newBlock();
    }
    block.bind(this);
    return block;
  }

  public void release(Block block) {
    code.idle.add(block);
  }

  Block newBlock() {
    return new Block(this, code.schedule.get());
  }

  /** Returns an interpreter in the arithmetic of the given number. */
  Interpreter interpreter(Num unit) {
    return new Interpreter(tape, unit, constants(unit));
  }

  /** Returns the values of the constant steps, which must not be changed. */
  Num[] constants(Num unit) {
    return unit instanceof Wide
        ? constants.get().wide
        : preciseConstants.computeIfAbsent(
            Arithmetic.of(unit), key -> Interpreter.constants(tape, unit, parameters));
  }

  Constants constants() {
    return constants.get();
  }

  private Constants settleConstants() {
    return new Constants(tape, parameters, code.boundedSteps);
  }

  private boolean worksInDoubles() {
    return tape.uses(Op.CALL) || tape.uses(Op.CDF) || tape.uses(Op.QUANTILE);
  }

  /** Derivatives only steer a search, so they get the precision that their value needs. */
  private boolean meets(Num[] results, Tolerance tolerance) {
    for (int i = 0; i < code.boundedOutputs; i++) {
      if (!tolerance.admits((Ball) results[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean hasStalled(Num[] before, Num[] after, Tolerance tolerance) {
    for (int i = 0; i < code.boundedOutputs; i++) {
      Ball now = (Ball) after[i];
      Wide earlier = ((Ball) before[i]).radius();
      boolean stalled = earlier.isFinite() && earlier.isAtMost(now.radius().times(1e6));
      if (!tolerance.admits(now) && (!stalled || now.isLoose())) {
        return false;
      }
    }
    return true;
  }
}
