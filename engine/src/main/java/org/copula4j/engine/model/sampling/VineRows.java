package org.copula4j.engine.model.sampling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.model.vine.VineDraws;
import org.copula4j.engine.model.vine.VineFormula;

/** The rows of a vine, or of a margin or reflection of one. */
final class VineRows implements RowSource {
  private final Model model;
  private final VineFormula formula;
  private final VineDraws draws;
  private final boolean far;

  VineRows(
      Model model, VineFormula formula, String method, Map<Integer, Level> given, boolean quasi) {
    Map<Integer, Double> codes = new HashMap<>();
    given.forEach(
        (j, level) -> codes.put(formula.variable(j), formula.turn(j, LevelCode.of(level))));
    this.model = model;
    this.formula = formula;
    this.far = given.values().stream().anyMatch(level -> !LevelCode.isPlain(LevelCode.of(level)));
    this.draws = new VineDraws(formula.vine(), codes, quasi);
    if (!List.of(Samplers.AUTO, ConditionalSampler.NAME, method()).contains(method)) {
      throw new CopulaException(
          "cannot sample "
              + model
              + " by the "
              + method
              + " method: a vine inverts its conditionals; use auto");
    }
  }

  @Override
  public String method() {
    return draws.isExact() ? ConditionalSampler.NAME : Samplers.MARKOV_CHAIN;
  }

  @Override
  public boolean givesLogOdds() {
    return far;
  }

  @Override
  public Map<String, Integer> kernelCalls() {
    throw new CopulaException("a vine is not one formula; count the calls of its pairs");
  }

  @Override
  public void fill(long seed, long firstRow, int rows, double[][] columns) {
    double[][] codes = new double[formula.vine().dimension()][rows];
    draws.fill(seed, firstRow, rows, codes);
    for (int j = 0; j < columns.length; j++) {
      double[] own = formula.turn(j, codes[formula.variable(j)]);
      if (!Columns.allWithin(own, -Double.MAX_VALUE, Double.MAX_VALUE)) {
        throw new CopulaException(
            "cannot sample "
                + model
                + ": a conditional of variable "
                + (j + 1)
                + " is undefined or loses all digits; use less extreme numbers");
      }
      System.arraycopy(
          givesLogOdds()
              ? Arrays.stream(own).map(LevelCode::logOdds).toArray()
              : LevelCode.inside(own),
          0,
          columns[j],
          0,
          rows);
    }
  }
}
