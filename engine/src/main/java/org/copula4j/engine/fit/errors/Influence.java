package org.copula4j.engine.fit.errors;

import java.util.Arrays;
import org.copula4j.api.Measure;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.engine.numerics.linear.Matrices;

/** How much each row moves a statistic of ranks: its error is the sum of these, to first order. */
public final class Influence {
  private Influence() {}

  /** Returns each row's influence on the tau-b or rho of a pair. */
  public static double[] on(Measure measure, PseudoObservations data, Pair pair) {
    double[] x = data.ranks(pair.first());
    double[] y = data.ranks(pair.second());
    return centred(measure == Measure.KENDALL_TAU ? onTau(x, y) : onRho(x, y));
  }

  static double[] centred(double[] column) {
    double mean = mean(column);
    Arrays.setAll(column, i -> column[i] - mean);
    return column;
  }

  /**
   * Adds what a row does to a sum through the others' ranks: it raises each row above it by 1 / n,
   * and each that ties with it by half of that.
   *
   * @param slopes for each row, the derivative of its term by its pseudo-observation
   */
  static void addRankEffect(double[] slopes, double[] ranks, double[] influence) {
    int n = ranks.length;
    double[] byRank = new double[n + 1];
    for (int i = 0; i < n; i++) {
      byRank[(int) ranks[i]] += slopes[i] / n;
    }
    double higher = 0;
    for (int rank = n; rank > 0; rank--) {
      double own = byRank[rank];
      byRank[rank] = higher + own / 2;
      higher += own;
    }
    for (int i = 0; i < n; i++) {
      influence[i] += byRank[(int) ranks[i]];
    }
  }

  private static double[] onRho(double[] x, double[] y) {
    int n = x.length;
    double[] u = centred(Arrays.stream(x).map(rank -> rank / n).toArray());
    double[] v = centred(Arrays.stream(y).map(rank -> rank / n).toArray());
    return ofRatio(
        Matrices.dot(u, v), onProducts(u, x, v, y),
        Matrices.dot(u, u), onProducts(u, x, u, x),
        Matrices.dot(v, v), onProducts(v, y, v, y));
  }

  private static double[] onProducts(double[] u, double[] x, double[] v, double[] y) {
    double[] influence = new double[u.length];
    Arrays.setAll(influence, i -> u[i] * v[i]);
    addRankEffect(v, x, influence);
    addRankEffect(u, y, influence);
    return influence;
  }

  /** Each pair of rows is counted for both, so a sum over pairs is half the sum of the counts. */
  private static double[] onTau(double[] x, double[] y) {
    double[] xy = concordance(x, y);
    double[] xx = concordance(x, x);
    double[] yy = concordance(y, y);
    double half = x.length / 2.0;
    return ofRatio(half * mean(xy), xy, half * mean(xx), xx, half * mean(yy), yy);
  }

  /** Returns the influence on c / sqrt(a b), from those on the three sums. */
  private static double[] ofRatio(
      double c, double[] onC, double a, double[] onA, double b, double[] onB) {
    double[] influence = new double[onC.length];
    double scale = Math.sqrt(a * b);
    Arrays.setAll(influence, i -> (onC[i] - c / 2 * (onA[i] / a + onB[i] / b)) / scale);
    return influence;
  }

  /** Returns, for each row, the number of rows concordant with it less the number discordant. */
  private static double[] concordance(double[] x, double[] y) {
    int n = x.length;
    int[] firstWithRank = new int[n + 1];
    int[] nextWithRank = new int[n];
    Arrays.fill(firstWithRank, -1);
    for (int i = 0; i < n; i++) {
      nextWithRank[i] = firstWithRank[(int) x[i]];
      firstWithRank[(int) x[i]] = i;
    }
    double[] balance = new double[n];
    for (int sign : new int[] {1, -1}) {
      // A Fenwick tree over y of the rows passed so far, upward and then downward in x.
      int[] tree = new int[n + 1];
      int passed = 0;
      for (int rank = sign > 0 ? 1 : n; rank >= 1 && rank <= n; rank += sign) {
        for (int i = firstWithRank[rank]; i >= 0; i = nextWithRank[i]) {
          balance[i] += sign * (upTo(tree, (int) y[i] - 1) + upTo(tree, (int) y[i]) - passed);
        }
        for (int i = firstWithRank[rank]; i >= 0; i = nextWithRank[i], passed++) {
          for (int node = (int) y[i]; node <= n; node += node & -node) {
            tree[node]++;
          }
        }
      }
    }
    return balance;
  }

  private static long upTo(int[] tree, int rank) {
    long count = 0;
    for (int node = rank; node > 0; node -= node & -node) {
      count += tree[node];
    }
    return count;
  }

  private static double mean(double[] column) {
    double sum = 0;
    for (double value : column) {
      sum += value;
    }
    return sum / column.length;
  }
}
