package org.copula4j.engine.fit.criteria;

import java.util.Arrays;
import java.util.List;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Objective;

/**
 * Least squares between a model's cdf and the empirical one, on a grid over some pairs. It stands
 * in for the likelihood of a model with a singular part.
 */
final class CdfDistance {
  private static final int CELLS = 10;
  private static final int MOST_PAIRS = 10;

  /** About the variance of the empirical copula, times the rows; it gives a likelihood's scale. */
  private static final double VARIANCE = 0.03;

  private static final double[][] GRID = grid();

  private CdfDistance() {}

  static Objective objective(Problem problem, PseudoObservations data, Execution execution) {
    List<Pair> pairs =
        problem.pairClasses().stream().limit(MOST_PAIRS).map(like -> like.get(0)).toList();
    List<double[]> shares = pairs.stream().map(pair -> shares(data, pair)).toList();
    return problem.objective(
        execution,
        model -> true,
        model -> {
          double sum = 0;
          for (int k = 0; k < pairs.size(); k++) {
            List<Integer> variables = List.of(pairs.get(k).first(), pairs.get(k).second());
            double[] misses =
                model.compile(2, u -> List.of(Variables.margin(model.formula(), variables).cdf(u)))
                    .evaluateColumns(GRID)[0];
            Matrices.addTo(misses, -1, shares.get(k));
            sum += Matrices.dot(misses, misses) / misses.length;
          }
          return -sum * data.totalWeight() / (2 * VARIANCE);
        });
  }

  private static double[][] grid() {
    double[][] grid = new double[2][(CELLS - 1) * (CELLS - 1)];
    Arrays.setAll(grid[0], i -> (Math.floorDiv(i, CELLS - 1) + 1.0) / CELLS);
    Arrays.setAll(grid[1], i -> (i % (CELLS - 1) + 1.0) / CELLS);
    return grid;
  }

  /** Leaves out rows with a missing value, and spreads an interval's weight evenly over it. */
  private static double[] shares(PseudoObservations data, Pair pair) {
    double[] shares = new double[GRID[0].length];
    double total = 0;
    for (int row = 0; row < data.size(); row++) {
      if (data.kind(row, pair.first()) != ValueKind.MISSING
          && data.kind(row, pair.second()) != ValueKind.MISSING) {
        total += data.weight(row);
        for (int k = 0; k < shares.length; k++) {
          shares[k] +=
              data.weight(row)
                  * below(data, row, pair.first(), GRID[0][k])
                  * below(data, row, pair.second(), GRID[1][k]);
        }
      }
    }
    double sum = total;
    return Arrays.stream(shares).map(share -> share / sum).toArray();
  }

  private static double below(PseudoObservations data, int row, int column, double level) {
    double lower = data.lower(row, column);
    double upper = data.upper(row, column);
    return upper <= level ? 1 : lower >= level ? 0 : (level - lower) / (upper - lower);
  }
}
