package org.copula4j.engine.model.boxes;

import java.util.Arrays;
import java.util.List;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;

/** The chances that a model gives to the cells of a grid over two of its variables. */
public final class CellLaw {
  private record Key(List<Integer> pair) {}

  private final Program cdf;

  public CellLaw(Model model, int first, int second) {
    List<Integer> pair = List.of(first, second);
    this.cdf =
        model.compile(
            new Key(pair), 2, (formula, u) -> List.of(Variables.margin(formula, pair).cdf(u)));
  }

  /** Returns the chances row by row, for cuts that run from 0 to 1; NaN where the cdf is. */
  public double[] over(double[] firstCuts, double[] secondCuts) {
    int rows = firstCuts.length - 1;
    int columns = secondCuts.length - 1;
    double[][] corners = new double[2][(rows - 1) * (columns - 1)];
    Arrays.setAll(corners[0], c -> firstCuts[c / (columns - 1) + 1]);
    Arrays.setAll(corners[1], c -> secondCuts[c % (columns - 1) + 1]);
    double[] inner = Guard.of(cdf, Corners.PROBABILITY).evaluate(corners)[0];
    double[][] at = new double[rows + 1][columns + 1];
    double[] cells = new double[rows * columns];
    for (int i = 1; i <= rows; i++) {
      for (int j = 1; j <= columns; j++) {
        at[i][j] =
            i == rows || j == columns
                ? Math.min(firstCuts[i], secondCuts[j])
                : inner[(i - 1) * (columns - 1) + j - 1];
        // Rounding can leave an empty cell a hair below 0.
        cells[(i - 1) * columns + j - 1] =
            Math.max(0, (at[i][j] - at[i][j - 1]) - (at[i - 1][j] - at[i - 1][j - 1]));
      }
    }
    return cells;
  }
}
