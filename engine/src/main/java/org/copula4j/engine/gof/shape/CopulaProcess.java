package org.copula4j.engine.gof.shape;

import java.util.List;
import org.copula4j.engine.numerics.linear.Matrices;

/**
 * The empirical copula of a pair on a grid of levels, with each row's influence on it. The
 * influence allows for the ranks, by difference quotients of the copula (Rémillard and Scaillet;
 * Segers).
 */
final class CopulaProcess {
  private final RankedPair pair;
  private final double[] us;
  private final double[] vs;
  private final Cuts first;
  private final Cuts second;
  private final double[][] table;
  private final double[][] cdf;
  private final double[][] byFirst;
  private final double[][] bySecond;

  /**
   * A function of the copula at two points of the grid, that is 0 under a hypothesis.
   *
   * @param value its value, which is weighted like the slopes
   * @param slope its derivative by the copula at (i, j); {@code otherSlope} that at (k, l)
   */
  record Contrast(double value, int i, int j, double slope, int k, int l, double otherSlope) {}

  CopulaProcess(RankedPair pair, double[] us, double[] vs) {
    this.pair = pair;
    this.us = us;
    this.vs = vs;
    first = new Cuts(pair.first, us);
    second = new Cuts(pair.second, vs);
    table = Cuts.table(pair, first, second);
    cdf = Cuts.cdf(table, first, second);
    byFirst = new double[us.length][vs.length];
    bySecond = new double[us.length][vs.length];
    double[] aroundU = around(us);
    double[] aroundV = around(vs);
    double[][] wideU = cdf(new Cuts(pair.first, aroundU), second);
    double[][] wideV = cdf(first, new Cuts(pair.second, aroundV));
    for (int i = 0; i < us.length; i++) {
      for (int j = 0; j < vs.length; j++) {
        byFirst[i][j] =
            (wideU[2 * i + 1][j] - wideU[2 * i][j]) / (aroundU[2 * i + 1] - aroundU[2 * i]);
        bySecond[i][j] =
            (wideV[i][2 * j + 1] - wideV[i][2 * j]) / (aroundV[2 * j + 1] - aroundV[2 * j]);
      }
    }
  }

  private double[][] cdf(Cuts rows, Cuts columns) {
    return Cuts.cdf(Cuts.table(pair, rows, columns), rows, columns);
  }

  /** Returns a level just below and one just above each. */
  private double[] around(double[] levels) {
    double[] ends = new double[2 * levels.length];
    for (int k = 0; k < levels.length; k++) {
      double t = levels[k];
      double reach = Math.min(Math.min(t, 1 - t), 2 * Math.sqrt(t * (1 - t) / pair.total));
      ends[2 * k] = t - reach;
      ends[2 * k + 1] = t + reach;
    }
    return ends;
  }

  double at(int i, int j) {
    return cdf[i][j];
  }

  /** Returns the test of the contrasts' mean square, against its limiting law. */
  SquareSum test(List<Contrast> contrasts) {
    int size = contrasts.size();
    double[][] covariance = new double[size][size];
    double[] influence = new double[size];
    for (int a = 0; a < table.length; a++) {
      for (int b = 0; b < table[a].length; b++) {
        if (table[a][b] > 0) {
          for (int c = 0; c < size; c++) {
            Contrast contrast = contrasts.get(c);
            influence[c] =
                contrast.slope * influence(a, b, contrast.i, contrast.j)
                    + contrast.otherSlope * influence(a, b, contrast.k, contrast.l);
          }
          for (int c = 0; c < size; c++) {
            Matrices.addTo(covariance[c], table[a][b] * influence[c] / size, influence);
          }
        }
      }
    }
    double squares = contrasts.stream().mapToDouble(c -> c.value * c.value).sum();
    return new SquareSum(pair.total * squares / size, SquareSum.eigenvalues(covariance));
  }

  private double influence(int firstClass, int secondClass, int i, int j) {
    double belowU = first.shares[firstClass][i];
    double belowV = second.shares[secondClass][j];
    return belowU * belowV
        - cdf[i][j]
        - byFirst[i][j] * (belowU - us[i])
        - bySecond[i][j] * (belowV - vs[j]);
  }
}
