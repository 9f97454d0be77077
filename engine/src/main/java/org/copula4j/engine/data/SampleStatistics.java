package org.copula4j.engine.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.ranks.Ties;

/**
 * The pairwise measures of dependence of raw data. Each is a symmetric matrix with a unit diagonal,
 * computed when asked for. A row with a NaN is dropped from all of them. Immutable.
 */
public final class SampleStatistics {
  private final PseudoObservations data;

  /** The complete rows of each column, centred and scaled to length 1. */
  private final double[][] standardised;

  private SampleStatistics(PseudoObservations data, double[][] standardised) {
    this.data = data;
    this.standardised = standardised;
  }

  /** Takes a sample whose columns are named V1, V2 and so on; see {@link #of(Sample, List)}. */
  public static SampleStatistics of(Sample sample) {
    return of(sample, List.of());
  }

  /**
   * Takes a sample whose columns have names.
   *
   * @throws CopulaException for too few rows or columns, a constant column or an infinite value
   */
  public static SampleStatistics of(Sample sample, List<String> names) {
    PseudoObservations data =
        PseudoObservations.builder().names(names).allowPerfectDependence().build(sample);
    BitSet incomplete = new BitSet();
    for (int j = 0; j < sample.dimension(); j++) {
      for (int row = 0; row < sample.size(); row++) {
        if (Double.isNaN(sample.get(row, j))) {
          incomplete.set(row);
        } else if (Double.isInfinite(sample.get(row, j))) {
          throw new CopulaException(
              "row "
                  + (row + 1)
                  + " is infinite in column '"
                  + data.names().get(j)
                  + "', which leaves no Pearson correlation; remove it or mark it by NaN");
        }
      }
    }
    double[][] columns = new double[sample.dimension()][data.size()];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0, row = -1; i < data.size(); i++) {
        row = incomplete.nextClearBit(row + 1);
        columns[j][i] = sample.get(row, j);
      }
      standardise(columns[j]);
    }
    return new SampleStatistics(data, columns);
  }

  /** Scaling by a power of 2 keeps squares in range, and the shift keeps a large mean's digits. */
  private static void standardise(double[] x) {
    double largest = 0;
    for (double value : x) {
      largest = Math.max(largest, Math.abs(value));
    }
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    double origin = x[0] * scale;
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      x[i] = x[i] * scale - origin;
      sum += x[i];
    }
    for (int i = 0; i < x.length; i++) {
      x[i] -= sum / x.length;
    }
    double length = Math.sqrt(dot(x, x));
    for (int i = 0; i < x.length; i++) {
      x[i] /= length;
    }
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** Returns the ranked data, which knows its size, its names and the number of dropped rows. */
  public PseudoObservations data() {
    return data;
  }

  /** Returns Kendall's tau-b, in O(n log n) time for each pair. */
  public double[][] tau() {
    return matrix(data::tau);
  }

  /** Returns Spearman's rho: the correlation of the average ranks. */
  public double[][] rho() {
    double[][] ranks = new double[data.dimension()][];
    Arrays.setAll(ranks, data::ranks);
    return matrix((i, j) -> RankCorrelation.rho(ranks[i], ranks[j]));
  }

  /** Returns Pearson's correlation of the values. */
  public double[][] pearson() {
    // Rounding can carry a perfect correlation a hair beyond 1.
    return matrix((i, j) -> Math.max(-1, Math.min(1, dot(standardised[i], standardised[j]))));
  }

  /** Returns the usual number of rows in a tail: the square root of n, rounded down. */
  public int defaultTailRows() {
    return (int) Math.sqrt(data.size());
  }

  /**
   * Returns Schmidt and Stadtmüller's estimate of the lower tail coefficient: the share of one
   * column's k least rows that are among the other's k least. A group of equal values that
   * straddles the k-th place counts in proportion, as under the checkerboard copula.
   *
   * @param k the number of rows in the tail, from 1 to n - 1
   */
  public double[][] lowerTail(int k) {
    return tail(k, /* upper= */ false);
  }

  /** Returns the same as {@link #lowerTail} for the k greatest rows. */
  public double[][] upperTail(int k) {
    return tail(k, /* upper= */ true);
  }

  private double[][] tail(int k, boolean upper) {
    int n = data.size();
    if (k < 1 || k >= n) {
      throw new CopulaException(
          "a tail of this data must have from 1 to " + (n - 1) + " rows, but is to have " + k);
    }
    double[][] shares = new double[data.dimension()][n];
    for (int j = 0; j < shares.length; j++) {
      Ties ties = new Ties(data.ranks(j));
      Arrays.setAll(shares[j], i -> upper ? 1 - ties.shareUpTo(i, n - k) : ties.shareUpTo(i, k));
    }
    return matrix((i, j) -> dot(shares[i], shares[j]) / k);
  }

  private double[][] matrix(BiFunction<Integer, Integer, Double> measure) {
    double[][] matrix = new double[data.dimension()][data.dimension()];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] = 1;
      for (int j = 0; j < i; j++) {
        matrix[i][j] = measure.apply(j, i);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }
}
