package org.copula4j.engine.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.ranks.Ties;

/**
 * The pairwise measures of dependence of raw data. Each is a symmetric matrix with a unit diagonal,
 * computed when asked for. Whole weights equal repeated rows. Where rows with gaps were kept, each
 * pair takes the rows that have both its values. Immutable.
 */
public final class SampleStatistics {
  /** From this share of tied pairs on, tau-b and the copula's tau differ by some hundredths. */
  private static final double COARSE = 0.05;

  private final PseudoObservations data;

  /** The kept rows of each column, moved and scaled to lie near 0; NaN where missing. */
  private final double[][] values;

  private SampleStatistics(PseudoObservations data, double[][] values) {
    this.data = data;
    this.values = values;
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
    return of(
        sample, PseudoObservations.builder().names(names).allowPerfectDependence().build(sample));
  }

  /**
   * Takes a sample and the pseudo-observations that were made of it, with their weights, censoring
   * and gaps.
   *
   * @throws CopulaException for an infinite value
   */
  public static SampleStatistics of(Sample sample, PseudoObservations data) {
    if (sample.dimension() != data.dimension()
        || sample.size() <= data.sourceRow(data.size() - 1)) {
      throw new CopulaException("the pseudo-observations were not made of this sample");
    }
    double[][] columns = new double[sample.dimension()][data.size()];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < data.size(); i++) {
        columns[j][i] = sample.get(data.sourceRow(i), j);
        if (Double.isInfinite(columns[j][i])) {
          throw new CopulaException(
              "row "
                  + (data.sourceRow(i) + 1)
                  + " is infinite in column '"
                  + data.names().get(j)
                  + "', which leaves no Pearson correlation; remove it or mark it by NaN");
        }
      }
      standardise(columns[j]);
    }
    return new SampleStatistics(data, columns);
  }

  /** Scaling by a power of 2 keeps squares in range, and the shift keeps a large mean's digits. */
  private static void standardise(double[] x) {
    double largest = 0;
    double origin = Double.NaN;
    for (double value : x) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
      origin = Double.isNaN(origin) ? value : origin;
    }
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    for (int i = 0; i < x.length; i++) {
      x[i] = x[i] * scale - origin * scale;
    }
  }

  private double pearson(int first, int second) {
    double[] x = values[first];
    double[] y = values[second];
    double total = 0;
    double meanX = 0;
    double meanY = 0;
    for (int i = 0; i < x.length; i++) {
      if (!Double.isNaN(x[i] + y[i])) {
        total += data.weight(i);
        meanX += data.weight(i) * x[i];
        meanY += data.weight(i) * y[i];
      }
    }
    meanX /= total;
    meanY /= total;
    double xy = 0;
    double xx = 0;
    double yy = 0;
    for (int i = 0; i < x.length; i++) {
      if (!Double.isNaN(x[i] + y[i])) {
        xy += data.weight(i) * (x[i] - meanX) * (y[i] - meanY);
        xx += data.weight(i) * (x[i] - meanX) * (x[i] - meanX);
        yy += data.weight(i) * (y[i] - meanY) * (y[i] - meanY);
      }
    }
    // Rounding can carry a perfect correlation a hair beyond 1.
    return Math.max(-1, Math.min(1, data.defined(xy / Math.sqrt(xx * yy), first, second)));
  }

  /** Returns the reasons to distrust these measures as those of a copula; none if all is well. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(data.warnings());
    if (data.isCensored()) {
      warnings.add(
          "some values are censored: Pearson's correlation takes them as recorded, and the other"
              + " measures share them out over where they may lie, which tells little about the tail beyond");
    } else if (IntStream.range(0, data.dimension()).anyMatch(j -> data.tiedShare(j) > COARSE)) {
      warnings.add(
          data.whyIntervals().orElse("many values are tied")
              + ", so these measures are the table's and not its copula's; fit a model to get those");
    }
    return List.copyOf(warnings);
  }

  private boolean isPlain() {
    return data.isComplete() && !data.isWeighted();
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
    if (!isPlain()) {
      return matrix(data::rho);
    }
    double[][] ranks = new double[data.dimension()][];
    Arrays.setAll(ranks, data::ranks);
    return matrix((i, j) -> RankCorrelation.rho(ranks[i], ranks[j]));
  }

  /** Returns Pearson's correlation of the values. */
  public double[][] pearson() {
    return matrix(this::pearson);
  }

  /** Returns the usual number of rows in a tail: the square root of n, rounded down. */
  public int defaultTailRows() {
    return (int) Math.sqrt(data.totalWeight());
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
    long total = Math.round(data.totalWeight());
    if (k < 1 || k >= total) {
      throw new CopulaException(
          "a tail of this data must have from 1 to " + (total - 1) + " rows, but is to have " + k);
    } else if (!isPlain()) {
      return matrix((i, j) -> data.pairs(i, j).tail(k / data.totalWeight(), upper));
    }
    int n = data.size();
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
