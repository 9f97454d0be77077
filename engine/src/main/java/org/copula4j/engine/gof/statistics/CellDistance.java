package org.copula4j.engine.gof.statistics;

import java.util.Arrays;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.criteria.CellCounts;
import org.copula4j.engine.model.Model;

/** Dobrić and Schmid's chi-square statistic. */
public record CellDistance(int rows, int columns) implements Statistic {
  @Override
  public double of(PseudoObservations data, Model model, long seed) {
    double statistic = CellCounts.of(data, rows, columns).statistic(model);
    if (Double.isNaN(statistic)) {
      throw new CopulaException("the cdf of " + model + " is undefined at a corner of the grid");
    }
    return statistic;
  }

  public int degreesOfFreedom(PseudoObservations data, int fitted) {
    int df = CellCounts.of(data, rows, columns).degreesOfFreedom(fitted);
    if (df < 1) {
      throw new CopulaException(
          "a grid of "
              + rows
              + "x"
              + columns
              + " cells leaves no degree of freedom for this data and model; take a finer grid or"
              + " another test");
    }
    return df;
  }

  @Override
  public List<String> notes(PseudoObservations data, Model model) {
    return smallCounts(CellCounts.of(data, rows, columns).expected(model));
  }

  /** Cochran's rule: no cell should expect less than 1 row, and at most a fifth less than 5. */
  static List<String> smallCounts(double[] expected) {
    long belowFive = Arrays.stream(expected).filter(count -> count < 5).count();
    long belowOne = Arrays.stream(expected).filter(count -> count < 1).count();
    return belowOne == 0 && 5 * belowFive <= expected.length
        ? List.of()
        : List.of(
            "small expected counts: "
                + belowFive
                + " of "
                + expected.length
                + " cells expect fewer than 5 rows, and "
                + belowOne
                + " fewer than 1, so the chi-square law is only a rough guide; a coarser grid or a"
                + " bootstrap is safer");
  }
}
