package org.copula4j.plugins.elliptical;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.copula4j.linear.Cholesky;

/**
 * A Cholesky factor that takes next the variable least likely to stay below its limit, given the
 * expected values of those before it (Gibson, Glasbey and Elston). The first few coordinates of
 * {@link GenzIntegral} then carry most of its variance.
 */
final class OrderedFactor {
  /** What rounding can take from a conditional variance. */
  private static final double LEAST_VARIANCE = 1e-16;

  private final int[] order;

  /** By variable, not by position. */
  private final double[][] rows;

  OrderedFactor(CorrelationMatrix correlations, double[] u, LawColumns columns) {
    int d = u.length;
    order = IntStream.range(0, d).toArray();
    rows = new double[d][d];
    double[] room = columns.normalQuantile(u);
    double[] variances = new double[d];
    Arrays.fill(variances, 1);
    for (int k = 0; k < d; k++) {
      int best = k;
      double limit = Double.POSITIVE_INFINITY;
      for (int i = k; i < d; i++) {
        double standardised = room[order[i]] / Math.sqrt(variances[order[i]]);
        if (standardised < limit) {
          limit = standardised;
          best = i;
        }
      }
      int chosen = order[best];
      order[best] = order[k];
      order[k] = chosen;
      rows[chosen][k] = Math.sqrt(variances[chosen]);
      double logChance = columns.logNormalCdf(new double[] {limit})[0];
      double mean =
          limit < -100 ? limit : -StrictMath.exp(LawColumns.logNormalDensity(limit) - logChance);
      for (int i = k + 1; i < d; i++) {
        int other = order[i];
        double shared = Cholesky.dot(rows[other], rows[chosen], 0, k);
        double entry = (correlations.get(other, chosen) - shared) / rows[chosen][k];
        // Where the matrix is singular, the quotient is one of rounding errors.
        entry = Math.copySign(Math.min(Math.abs(entry), Math.sqrt(variances[other])), entry);
        rows[other][k] = entry;
        variances[other] = Math.max(variances[other] - entry * entry, LEAST_VARIANCE);
        room[other] -= entry * mean;
      }
    }
  }

  int variable(int position) {
    return order[position];
  }

  double get(int position, int column) {
    return rows[order[position]][column];
  }
}
