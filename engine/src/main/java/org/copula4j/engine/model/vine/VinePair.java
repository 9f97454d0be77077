package org.copula4j.engine.model.vine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PairKernel;
import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.formula.Budget;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.kernels.Kernels;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/**
 * The pair copula of an edge, over columns of {@link LevelCode}s. Rows run in plain doubles if the
 * formula passes an audit. A row with a far level, going in or coming out, is redone from log-odds
 * by a record that keeps both tails, under error bounds. Thread-safe.
 */
public final class VinePair {
  private static final Tolerance PLAIN = Tolerance.logarithmic(1e-11);
  private static final Tolerance FAR = Tolerance.logarithmic(5e-10);

  private static final double[][] AUDITED = {
    {0.3, 0.9, 0.05, 0.51, 0.999, 0.001, 0.998, 0.004},
    {0.7, 0.92, 0.08, 0.53, 0.9993, 0.0006, 0.01, 0.97}
  };

  /** The places of the results of a {@link Step}. */
  public static final int OWN = 0;

  public static final int PARTNER = 1;
  public static final int LOG_DENSITY = 2;

  /**
   * What is asked of the pair, seen from one of its variables.
   *
   * @param side 0 if that is the first variable, and 1 if the second
   * @param inverse whether the variable is to be found from its conditional cdf, and not the
   *     reverse
   * @param own whether that result is wanted
   * @param partner whether the other variable's conditional cdf is wanted
   * @param density whether the log-density is wanted
   */
  public record Step(int side, boolean inverse, boolean own, boolean partner, boolean density) {
    private boolean wants(int result) {
      return result == OWN ? own : result == PARTNER ? partner : density;
    }
  }

  private record Key(Step step, boolean far) {}

  private final Model model;
  private final Map<Key, Guard> guards = new ConcurrentHashMap<>();

  /** Plain doubles serve down to this distance from 0 and 1. */
  private final double reach;

  private VinePair(Model model, double reach) {
    this.model = model;
    this.reach = reach;
  }

  static VinePair of(Model model) {
    return new VinePair(model, LevelCode.EDGE);
  }

  /**
   * For the trial pairs of a fit, which need only five digits of a far tail, and are not worth a
   * record each.
   */
  public static VinePair forSearch(Model model) {
    return new VinePair(model, 0x1p-36);
  }

  public Model model() {
    return model;
  }

  /** Returns the three results; one that is not wanted is empty, and an undefined value is NaN. */
  public double[][] run(Step step, double[] own, double[] partner) {
    int size = own.length;
    double[][] results = new double[LOG_DENSITY + 1][];
    for (int result = 0; result < results.length; result++) {
      results[result] = new double[step.wants(result) ? size : 0];
    }
    BitSet far = new BitSet();
    Guard plain = guard(step, /* far= */ false);
    if (plain.isTrusted()) {
      runPlain(plain.program(), own, partner, results, far);
    } else {
      far.set(0, size);
    }
    if (!far.isEmpty()) {
      runFar(step, own, partner, results, far.stream().toArray());
    }
    return results;
  }

  private void runPlain(
      Program program, double[] own, double[] partner, double[][] results, BitSet far) {
    Block block = program.borrow();
    for (int first = 0; first < own.length; first += Block.ROWS) {
      int rows = Math.min(Block.ROWS, own.length - first);
      for (int j = 0; j < 2; j++) {
        System.arraycopy(j == 0 ? own : partner, first, block.input(j), 0, rows);
        convert(block.input(j), /* toCodes= */ false, first, rows, far);
      }
      block.runWide(rows);
      for (int result = 0, output = 0; result < results.length; result++) {
        if (results[result].length > 0) {
          double[] column = block.output(output++);
          if (result != LOG_DENSITY) {
            convert(column, /* toCodes= */ true, first, rows, far);
          } else if (!Kernels.current()
              .allWithin(column, -Double.MAX_VALUE, Double.MAX_VALUE, rows)) {
            for (int row = 0; row < rows; row++) {
              far.set(first + row, far.get(first + row) || !Double.isFinite(column[row]));
            }
          }
          System.arraycopy(column, 0, results[result], first, rows);
        }
      }
    }
    program.release(block);
  }

  /** Turns a block's codes into levels, or back, and marks the rows that are out of reach. */
  private void convert(double[] column, boolean toCodes, int first, int rows, BitSet far) {
    if (Kernels.current().allWithin(column, LevelCode.EDGE, 1 - LevelCode.EDGE, rows)) {
      return;
    }
    for (int row = 0; row < rows; row++) {
      if (!LevelCode.isPlain(column[row])) {
        double level = toCodes ? column[row] : LevelCode.value(column[row]);
        boolean inReach = level >= reach && level <= 1 - reach;
        far.set(first + row, far.get(first + row) || !inReach);
        column[row] = !inReach ? 0.5 : toCodes ? LevelCode.of(level) : level;
      }
    }
  }

  private void runFar(Step step, double[] own, double[] partner, double[][] results, int[] rows) {
    double[][] logOdds = new double[2][rows.length];
    for (int i = 0; i < rows.length; i++) {
      logOdds[0][i] = Double.isFinite(own[rows[i]]) ? LevelCode.logOdds(own[rows[i]]) : 0;
      logOdds[1][i] = Double.isFinite(partner[rows[i]]) ? LevelCode.logOdds(partner[rows[i]]) : 0;
    }
    double[][] found = guard(step, /* far= */ true).evaluate(logOdds);
    for (int result = 0, output = 0; result < results.length; result++) {
      if (step.wants(result)) {
        double[] column = found[output++];
        for (int i = 0; i < rows.length; i++) {
          results[result][rows[i]] = settled(result, column[i], own[rows[i]], partner[rows[i]]);
        }
      }
    }
  }

  /**
   * A conditional cdf is 0 or 1 only in a row that an earlier edge has ruled out, or at an
   * interval's end.
   */
  private static double settled(int result, double found, double own, double partner) {
    if (Double.isFinite(own) && Double.isFinite(partner)) {
      return result == LOG_DENSITY ? found : LevelCode.ofLogOdds(found);
    }
    if (Double.isNaN(own) || Double.isNaN(partner)) {
      return Double.NaN;
    }
    return result == OWN ? own : result == PARTNER ? partner : Double.NEGATIVE_INFINITY;
  }

  private Guard guard(Step step, boolean far) {
    return guards.computeIfAbsent(
        new Key(step, far),
        key -> {
          Program program =
              model.compile(
                  key,
                  2,
                  (pair, x) ->
                      far ? farFormula(step, pair, x) : formula(step, pair, x.get(0), x.get(1)));
          return far ? Guard.of(program, FAR) : Guard.audited(program, PLAIN, VinePair::audit);
        });
  }

  private static boolean audit(Block block) {
    for (int j = 0; j < 2; j++) {
      System.arraycopy(AUDITED[j], 0, block.input(j), 0, AUDITED[j].length);
    }
    return Guard.passes(block, AUDITED[0].length, PLAIN, Budget.standard());
  }

  private static List<Real> farFormula(Step step, CopulaFormula pair, List<Real> logOdds) {
    List<Real> results =
        formula(
            step,
            pair,
            Anchored.ofOdds(logOdds.get(0).exp()),
            Anchored.ofOdds(logOdds.get(1).exp()));
    int levels = results.size() - (step.density ? 1 : 0);
    return IntStream.range(0, results.size())
        .mapToObj(
            i -> i < levels ? Anchored.logOdds(results.get(i)) : Anchored.valueOf(results.get(i)))
        .toList();
  }

  /** Returns the results that a step wants, in order. */
  static List<Real> formula(Step step, CopulaFormula pair, Real own, Real partner) {
    Real x = step.inverse ? PairKernel.quantile(pair, 1 - step.side, partner, own) : own;
    List<Real> results = new ArrayList<>();
    if (step.own) {
      results.add(step.inverse ? x : PairKernel.conditional(pair, 1 - step.side, partner, x));
    }
    if (step.partner) {
      results.add(PairKernel.conditional(pair, step.side, x, partner));
    }
    if (step.density) {
      results.add(pair.logDensity(step.side == 0 ? List.of(x, partner) : List.of(partner, x)));
    }
    return results;
  }
}
