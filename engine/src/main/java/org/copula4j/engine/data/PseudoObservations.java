package org.copula4j.engine.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.model.Variables;

/**
 * Data on the copula scale: rank / (n + 1) in each column, with ties at their average rank, or
 * values whose margins are known to be uniform. A row with a NaN is dropped and counted. Immutable.
 *
 * <p>The factories throw {@link CopulaException} for fewer than two columns or {@link #minRows}
 * complete rows, a constant column, or two columns with identical or exactly reversed ranks.
 */
public final class PseudoObservations {
  private static final int MIN_ROWS = 3;

  private final Sample points;
  private final List<String> names;
  private final int dropped;
  private final boolean ranked;

  private PseudoObservations(Sample points, List<String> names, int dropped, boolean ranked) {
    this.points = points;
    this.names = names;
    this.dropped = dropped;
    this.ranked = ranked;
  }

  /** Returns the fewest complete rows that are accepted: 3, which a later release may lower. */
  public static int minRows() {
    return MIN_ROWS;
  }

  /** Ranks rows of observations. The columns are named V1, V2 and so on. */
  public static PseudoObservations of(double[]... rows) {
    return of(Sample.ofRows(rows));
  }

  /** Ranks a sample. The columns are named V1, V2 and so on. */
  public static PseudoObservations of(Sample sample) {
    return builder().build(sample);
  }

  /** Ranks a sample whose columns have names. */
  public static PseudoObservations of(Sample sample, List<String> names) {
    return builder().names(names).build(sample);
  }

  /** Takes values strictly between 0 and 1 as they are, because their margins are known. */
  public static PseudoObservations ofUniform(Sample sample) {
    return builder().uniform(true).build(sample);
  }

  /** Starts a choice of further options. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of rows that were kept. */
  public int size() {
    return points.size();
  }

  /** Returns the number of columns. */
  public int dimension() {
    return points.dimension();
  }

  /** Returns the columns' names. */
  public List<String> names() {
    return names;
  }

  /** Returns the number of rows that were dropped for a missing value. */
  public int dropped() {
    return dropped;
  }

  /** Returns whether the values come from ranks, as opposed to known margins. */
  public boolean isRanked() {
    return ranked;
  }

  /** Returns the values, all strictly between 0 and 1, in the order of the rows. */
  public Sample points() {
    return points;
  }

  /** Returns the average ranks, from 1 to n, of a column numbered from 0. */
  public double[] ranks(int column) {
    Variables.require(column, dimension());
    double[] ranks = points.column(column);
    if (ranked) {
      for (int i = 0; i < ranks.length; i++) {
        ranks[i] = Math.rint(2 * ranks[i] * (ranks.length + 1.0)) / 2;
      }
    } else {
      Ranks.replace(ranks, 1);
    }
    return ranks;
  }

  /** Returns Kendall's tau-b of two columns, numbered from 0, in O(n log n) time. */
  public double tau(int first, int second) {
    return RankCorrelation.tau(wholeRanks(first), wholeRanks(second));
  }

  /** Returns Spearman's rho of two columns, numbered from 0: the correlation of their ranks. */
  public double rho(int first, int second) {
    return RankCorrelation.rho(ranks(first), ranks(second));
  }

  /** Rounding down keeps groups of ties apart. */
  private int[] wholeRanks(int column) {
    double[] ranks = ranks(column);
    int[] whole = new int[ranks.length];
    for (int i = 0; i < whole.length; i++) {
      whole[i] = (int) ranks[i];
    }
    return whole;
  }

  @Override
  public String toString() {
    return size() + " pseudo-observations of " + names;
  }

  /** Options for making pseudo-observations. Not thread-safe. */
  public static final class Builder {
    private List<String> names = List.of();
    private boolean uniform;
    private boolean allowsPerfectDependence;
    private IntFunction<String> rowNames = row -> "row " + (row + 1);

    private Builder() {}

    /** Names the columns. */
    public Builder names(List<String> names) {
      this.names = List.copyOf(names);
      return this;
    }

    /** Sets whether the data is on the unit scale already, and so is not ranked. */
    public Builder uniform(boolean uniform) {
      this.uniform = uniform;
      return this;
    }

    /** Accepts identical and reversed columns, which small simulated samples have by chance. */
    public Builder allowPerfectDependence() {
      this.allowsPerfectDependence = true;
      return this;
    }

    /** Sets what a refusal calls a row, numbered from 0; by default "row 1" and so on. */
    public Builder rowNames(IntFunction<String> rowNames) {
      this.rowNames = rowNames;
      return this;
    }

    /** Returns the pseudo-observations of a sample. */
    public PseudoObservations build(Sample sample) {
      return build(sample.size(), sample.dimension(), sample::column);
    }

    /** Returns the pseudo-observations of columns, which are neither changed nor kept. */
    public PseudoObservations buildFromColumns(double[]... columns) {
      int size = columns.length == 0 ? 0 : columns[0].length;
      if (Arrays.stream(columns).anyMatch(column -> column.length != size)) {
        throw new CopulaException("the columns differ in length; mark a missing value by NaN");
      }
      return build(size, columns.length, j -> columns[j]);
    }

    private PseudoObservations build(int size, int dimension, IntFunction<double[]> columns) {
      List<String> labels = labels(dimension);
      BitSet incomplete = new BitSet();
      for (int j = 0; j < dimension; j++) {
        double[] column = columns.apply(j);
        for (int row = 0; row < size; row++) {
          if (Double.isNaN(column[row])) {
            incomplete.set(row);
          }
        }
        if (uniform) {
          ColumnChecks.requireInside(column, labels.get(j), rowNames);
        }
      }
      int n = size - incomplete.cardinality();
      if (n < MIN_ROWS) {
        throw new CopulaException(
            "too few rows: at least "
                + MIN_ROWS
                + " are needed, but the data has "
                + n
                + (n < size ? " after dropping " + (size - n) + " with missing values" : ""));
      }
      Sample.Builder points = Sample.builder(n, dimension);
      double[] kept = new double[n];
      for (int j = 0; j < dimension; j++) {
        copyComplete(columns.apply(j), incomplete, kept);
        ColumnChecks.requireVaried(kept, labels.get(j));
        if (!uniform) {
          Ranks.replace(kept, n + 1.0);
        }
        points.set(j, 0, kept, n);
      }
      Sample sample = points.build();
      if (!allowsPerfectDependence) {
        ColumnChecks.requireDistinct(sample, labels);
      }
      return new PseudoObservations(sample, labels, size - n, !uniform);
    }

    private List<String> labels(int dimension) {
      if (dimension < 2) {
        throw new CopulaException(
            "a copula needs at least 2 columns, but the data has " + dimension);
      } else if (names.isEmpty()) {
        return IntStream.rangeClosed(1, dimension).mapToObj(j -> "V" + j).toList();
      } else if (names.size() != dimension) {
        throw new CopulaException(
            "there are " + names.size() + " names for " + dimension + " columns");
      }
      return names;
    }

    private static void copyComplete(double[] column, BitSet incomplete, double[] target) {
      for (int from = incomplete.nextClearBit(0), size = 0; from < column.length; ) {
        int gap = incomplete.nextSetBit(from);
        int to = gap < 0 ? column.length : gap;
        System.arraycopy(column, from, target, size, to - from);
        size += to - from;
        from = incomplete.nextClearBit(to);
      }
    }
  }
}
