package org.copula4j.engine.inference;

import java.util.Arrays;
import java.util.List;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Rosenblatt;

/** The chi-square distance of the Rosenblatt transform from uniformity, summed over all pairs. */
record RosenblattDistance(int rows, int columns) implements Statistic {
  @Override
  public double of(PseudoObservations data, Model model, long seed) {
    double[][] z = transform(data.points(), model);
    long squares = 0;
    long pairs = 0;
    int[] counts = new int[rows * columns];
    for (int second = 1; second < z.length; second++) {
      for (int first = 0; first < second; first++, pairs++) {
        Arrays.fill(counts, 0);
        for (int i = 0; i < data.size(); i++) {
          // From k^2 to (k + 1)^2. Whole numbers keep equal statistics exactly equal.
          squares +=
              2L * counts[cell(z[first][i], rows) * columns + cell(z[second][i], columns)]++ + 1;
        }
      }
    }
    return (double) squares * counts.length / data.size() - (double) pairs * data.size();
  }

  /** Finding a cell takes few digits, so the kernels' results need no audit. */
  private static double[][] transform(Sample points, Model model) {
    double[][] u = new double[points.dimension()][];
    Arrays.setAll(u, points::column);
    double[][] z = new Rosenblatt(model).forwardProgram().evaluateColumns(u);
    for (double[] column : z) {
      for (int row = 0; row < column.length; row++) {
        if (!Double.isFinite(column[row])) {
          throw model.undefined("conditional distribution", points.row(row));
        }
      }
    }
    return z;
  }

  private static int cell(double z, int cells) {
    return Math.max(0, Math.min(cells - 1, (int) Math.ceil(z * cells) - 1));
  }

  @Override
  public List<String> notes(PseudoObservations data, Model model) {
    double[] expected = new double[rows * columns];
    Arrays.fill(expected, (double) data.size() / expected.length);
    return CellDistance.smallCounts(expected);
  }
}
