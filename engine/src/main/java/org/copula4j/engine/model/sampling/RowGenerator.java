package org.copula4j.engine.model.sampling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.formula.Budget;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.KernelCalls;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.kernels.Kernels;
import org.copula4j.kernels.RandomStream;
import org.copula4j.spi.Real;

/** Produces blocks of rows strictly inside the cube, or their log-odds. Thread-safe. */
final class RowGenerator implements RowSource {
  private static final int AUDITED_ROWS = 8;
  private static final double RARE = 1e-4;
  private static final long COSTLY_ROW = 1_000_000;
  private static final Tolerance AUDIT = Tolerance.logarithmic(1e-9);
  private static final Tolerance CAREFUL = Tolerance.relative(1e-10);
  private static final double HIGHEST = Math.nextDown(1.0);

  /** Beyond these log-odds, a complement found by subtraction has fewer than 10 digits. */
  private static final double SUBTRACTED_REACH = 14;

  /** What the outputs of the formula are. */
  enum Scale {
    UNIT,
    LOG_ODDS,
    /** Log-odds of which some take 1 - u by subtraction. */
    SUBTRACTED_LOG_ODDS;

    static Scale logOddsOf(List<Real> row) {
      return row.stream().allMatch(Anchored::isLevel) ? LOG_ODDS : SUBTRACTED_LOG_ODDS;
    }
  }

  private final Model model;
  private final Scale scale;
  private final String method;
  private final RowFormula source;

  private final Guard guard;

  /**
   * Audits the formula.
   *
   * @param shortcut may vouch for the formula more cheaply, from a block whose inputs are filled
   */
  RowGenerator(
      Model model, String method, RowFormula source, Scale scale, Predicate<Block> shortcut) {
    this.scale = scale;
    this.model = model;
    this.method = method;
    this.source = source;
    this.guard =
        Guard.audited(
            source.program(),
            CAREFUL,
            block -> {
              fillProbes(block);
              return shortcut.test(block) || audit(block);
            });
  }

  private void fillProbes(Block block) {
    source.fillInputs(block, 0, 0, RandomStream.of(0, 0));
    for (int j = 0; scale != Scale.UNIT && j < source.program().inputCount(); j++) {
      // Far from the given levels, a formula may lose digits that it keeps close to them.
      block.input(j)[0] = RARE;
      block.input(j)[1] = 1 - RARE;
    }
  }

  private boolean audit(Block block) {
    String refusal =
        cannotSample()
            + ": its formula needs higher precision, at millions of operations for each row;"
            + " use another method or fewer variables";
    long work = source.program().work();
    boolean passed = Guard.passes(block, auditedRows(), AUDIT, new Budget(4e7, () -> refusal));
    if (!passed && work > COSTLY_ROW && source.program().solvesEquations()) {
      throw new CopulaException(refusal);
    }
    return passed;
  }

  /** Uniform margins do not put one of a few rows on an edge; numbers beyond every range do. */
  void requireRowsInside() {
    int rows = auditedRows();
    double[][] pilot = new double[model.dimension()][rows];
    fill(0, 0, rows, pilot);
    if (Arrays.stream(pilot)
        .flatMapToDouble(Arrays::stream)
        .anyMatch(u -> u < 1e-100 || u == HIGHEST)) {
      throw new CopulaException(
          cannotSample()
              + ": its draws stick to 0 or 1, as its formula loses all digits; use another method or less extreme numbers");
    }
  }

  private String cannotSample() {
    return "cannot sample " + model + " by the " + method + " method";
  }

  private int auditedRows() {
    long work = source.program().work();
    return (int) Math.max(1, Math.min(AUDITED_ROWS, AUDITED_ROWS * COSTLY_ROW / (work + 1)));
  }

  @Override
  public boolean givesLogOdds() {
    return scale != Scale.UNIT;
  }

  /** Returns whether every row in a far tail takes higher precision. */
  boolean isSlow() {
    return !guard.isTrusted() || scale == Scale.SUBTRACTED_LOG_ODDS;
  }

  @Override
  public String method() {
    return method;
  }

  @Override
  public Map<String, Integer> kernelCalls() {
    Map<String, Integer> calls = new LinkedHashMap<>(source.draws());
    calls.putAll(KernelCalls.of(source.program()));
    return calls;
  }

  @Override
  public void fill(long seed, long firstRow, int rows, double[][] columns) {
    Block block = source.program().borrow();
    RandomStream stream = RandomStream.of(seed, firstRow / Block.ROWS);
    for (int done = 0; done < rows; ) {
      int skipped = (int) ((firstRow + done) % Block.ROWS);
      int count = Math.min(Block.ROWS - skipped, rows - done);
      source.fillInputs(block, seed, (firstRow + done) / Block.ROWS, stream);
      evaluate(block, skipped, skipped + count);
      for (int j = 0; j < columns.length; j++) {
        System.arraycopy(block.output(j), skipped, columns[j], done, count);
      }
      done += count;
    }
    source.program().release(block);
  }

  private void evaluate(Block block, int from, int to) {
    guard.run(block, from, to);
    if (givesLogOdds()) {
      for (int row = from; row < to; row++) {
        secureLogOdds(block, row);
      }
      return;
    }
    Kernels kernels = Kernels.current();
    for (int j = 0; j < model.dimension(); j++) {
      double[] u = block.output(j);
      if (!kernels.allWithin(u, Double.MIN_VALUE, HIGHEST, to)) {
        for (int row = from; row < to; row++) {
          if (!(u[row] > 0 && u[row] < 1)) {
            bringInside(block, row);
          }
        }
      }
    }
  }

  private void secureLogOdds(Block block, int row) {
    double reach = scale == Scale.LOG_ODDS ? Double.MAX_VALUE : SUBTRACTED_REACH;
    boolean doubtful = false;
    for (int j = 0; j < model.dimension(); j++) {
      doubtful |= !(Math.abs(block.output(j)[row]) <= reach);
    }
    if (doubtful && guard.isTrusted()) {
      block.refine(row, AUDIT);
    }
    for (int j = 0; doubtful && j < model.dimension(); j++) {
      if (!Double.isFinite(block.output(j)[row])) {
        throw new CopulaException(
            cannotSample()
                + " so far out in a tail, where its formula loses all digits; give values that are less extreme");
      }
    }
  }

  /** A value that truly rounds to 0 or 1 is rounded the other way instead. */
  private void bringInside(Block block, int row) {
    block.refine(row, CAREFUL);
    for (int j = 0; j < model.dimension(); j++) {
      double u = block.output(j)[row];
      if (!(u >= -1e-12 && u <= 1 + 1e-12)) {
        throw new CopulaException(
            "sampling "
                + model
                + " by the "
                + method
                + " method gave "
                + u
                + ", so one of its formulas is wrong");
      }
      block.output(j)[row] = Math.min(HIGHEST, Math.max(Double.MIN_VALUE, u));
    }
  }
}
