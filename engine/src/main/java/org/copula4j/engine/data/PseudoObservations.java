package org.copula4j.engine.data;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.ranks.Levels;
import org.copula4j.engine.data.ranks.Ranks;
import org.copula4j.engine.data.ranks.Steps;
import org.copula4j.engine.data.ranks.Ties;
import org.copula4j.engine.data.ranks.WeightedPairs;
import org.copula4j.engine.model.Variables;
import org.jspecify.annotations.Nullable;

/**
 * Data on the copula scale. Each row is a box with a weight: in each column a point, or an interval
 * where the value is tied, censored or missing. Immutable.
 *
 * <p>Values are ranked, unless their margins are known to be uniform. A row with a NaN is dropped
 * and counted, unless {@link Builder#keepMissing} is chosen. Rows and columns are numbered from 0.
 *
 * <p>The factories throw {@link CopulaException} for fewer than two columns or {@link #minRows}
 * rows, a column that is constant or all censored, and two columns that are never seen together or
 * have identical or exactly reversed ranks.
 */
public final class PseudoObservations {
  private static final int MIN_ROWS = 3;

  /** The share of tied pairs of rows beyond which average ranks mislead a likelihood. */
  private static final double HEAVY_TIES = 0.01;

  private final Sample points;
  private final List<String> names;
  private final Rows rows;
  private final List<Marks> marks;
  private final int dropped;
  private final boolean ranked;
  private final List<Supplier<Steps>> steps;
  private final Supplier<List<String>> warnings = Suppliers.memoize(() -> DataWarnings.of(this));
  private final Supplier<double[]> tiedShares = Suppliers.memoize(this::countTies);
  private final Supplier<PseudoObservations> distinct = Suppliers.memoize(this::mergeEqualRows);

  PseudoObservations(
      Sample points,
      List<String> names,
      Rows rows,
      List<Marks> marks,
      int dropped,
      boolean ranked) {
    this.points = points;
    this.names = names;
    this.rows = rows;
    this.marks = marks;
    this.dropped = dropped;
    this.ranked = ranked;
    this.steps =
        IntStream.range(0, marks.size())
            .<Supplier<Steps>>mapToObj(j -> Suppliers.memoize(() -> estimateSteps(j)))
            .toList();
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

  /** Returns the number, in the table that was given, of one of the rows that were kept. */
  public int sourceRow(int row) {
    return rows.source(row);
  }

  /** Returns how many observations a row stands for; 1 unless weights were given. */
  public double weight(int row) {
    return rows.weight(row);
  }

  /** Returns n, the number of observations: the sum of the rows' weights. */
  public double totalWeight() {
    return rows.total;
  }

  /** Returns whether any weight differs from 1. */
  public boolean isWeighted() {
    return rows.isWeighted();
  }

  /** Returns whether any value is censored. */
  public boolean isCensored() {
    return marks.stream().anyMatch(Marks::isCensored);
  }

  /** Returns whether no value is censored or missing. */
  public boolean isComplete() {
    return marks.stream().allMatch(Marks::isEmpty);
  }

  /** Returns what is known of a value. */
  public ValueKind kind(int row, int column) {
    Marks own = marks.get(column);
    if (own.missing().get(row)) {
      return ValueKind.MISSING;
    } else if (own.left().get(row) || own.right().get(row)) {
      return own.left().get(row) ? ValueKind.LEFT_CENSORED : ValueKind.RIGHT_CENSORED;
    }
    return steps(column).isTied(steps(column).levels.ofRow[row]) ? ValueKind.TIED : ValueKind.POINT;
  }

  /**
   * Returns the lower end of a value's interval, or its point. In a column with censored values
   * these come from Kaplan and Meier's estimate of the cdf, or Turnbull's if both sides are.
   */
  public double lower(int row, int column) {
    return steps(column).lower(row);
  }

  /** Returns the upper end of a value's interval, or its point; see {@link #lower}. */
  public double upper(int row, int column) {
    return steps(column).upper(row);
  }

  /**
   * Returns rank / (n + 1) of the recorded values, with ties at their average rank and 1/2 for a
   * missing value. Only {@link #lower} and {@link #upper} allow for censoring.
   */
  public Sample points() {
    return points;
  }

  /** Returns the average ranks of a column's recorded values, from 1 to n; NaN if missing. */
  public double[] ranks(int column) {
    Variables.require(column, dimension());
    double[] ranks = recorded(column);
    if (!isPlain(column)) {
      Levels levels = steps(column).levels;
      double[] below = Levels.runningSums(levels.sums(rows::weight));
      Arrays.setAll(
          ranks,
          i ->
              Double.isNaN(ranks[i])
                  ? Double.NaN
                  : (below[levels.ofRow[i]] + below[levels.ofRow[i] + 1] + 1) / 2);
    } else if (ranked) {
      for (int i = 0; i < ranks.length; i++) {
        ranks[i] = Math.rint(2 * ranks[i] * (ranks.length + 1.0)) / 2;
      }
    } else {
      Ranks.replace(ranks, 1);
    }
    return ranks;
  }

  /**
   * Returns Kendall's tau-b of two columns, over the rows that have both, in O(n log n) time. A
   * censored value is shared out over where it may lie, by an estimate that assumes no family.
   *
   * @throws CopulaException if a column is constant in those rows
   */
  public double tau(int first, int second) {
    return isPlain(first) && isPlain(second)
        ? RankCorrelation.tau(wholeRanks(first), wholeRanks(second))
        : defined(pairs(first, second).tau(), first, second);
  }

  /** Returns Spearman's rho of two columns, the correlation of their ranks; see {@link #tau}. */
  public double rho(int first, int second) {
    return isPlain(first) && isPlain(second)
        ? RankCorrelation.rho(ranks(first), ranks(second))
        : defined(pairs(first, second).rho(), first, second);
  }

  /** Returns the share of the pairs of observations whose exact values are equal in a column. */
  public double tiedShare(int column) {
    Variables.require(column, dimension());
    return tiedShares.get()[column];
  }

  /**
   * Returns why the likelihood of boxes is the default for this data, if it is: a value is
   * censored, or over 1% of the pairs of observations are tied in some ranked column.
   */
  public Optional<String> whyIntervals() {
    for (int j = 0; j < dimension(); j++) {
      if (marks.get(j).isCensored()) {
        return Optional.of("column '" + names.get(j) + "' has censored values");
      }
    }
    double most = ranked ? Doubles.max(tiedShares.get()) : 0;
    return most <= HEAVY_TIES
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%.1f%% of the pairs of rows are tied in column '%s'",
                100 * most,
                names.get(Doubles.indexOf(tiedShares.get(), most))));
  }

  /** Returns the reasons to distrust any result from this data; none if all is well. */
  public List<String> warnings() {
    return warnings.get();
  }

  /**
   * Returns the columns that stand for a model's variables, in its order; see {@link NameMatch}.
   * Rows that were dropped for a gap in another column stay dropped.
   *
   * @throws CopulaException if a variable has no column
   */
  public PseudoObservations matchedTo(List<String> variables) {
    NameMatch match = NameMatch.of(variables, names);
    return match.isIdentity() ? this : columns(match.columns());
  }

  /**
   * Returns two or more of the columns, in the order given, with all rows as they are.
   *
   * @throws CopulaException if there are fewer than two, or one is repeated or out of range
   */
  public PseudoObservations columns(List<Integer> columns) {
    columns.forEach(column -> Variables.require(column, dimension()));
    if (columns.size() < 2 || Set.copyOf(columns).size() < columns.size()) {
      throw new CopulaException("a copula needs at least 2 columns, each of them once");
    }
    Sample chosen = Sample.ofColumns(columns.stream().map(points::column).toArray(double[][]::new));
    return new PseudoObservations(
        chosen,
        Variables.pick(names, columns),
        rows,
        Variables.pick(marks, columns),
        dropped,
        ranked);
  }

  /**
   * Returns the data as if its rows had had these weights: ranked anew, and without the rows of
   * weight 0. That gives subsets, folds and resamples.
   *
   * @throws CopulaException as the factories do, but not for perfect dependence
   */
  public PseudoObservations withWeights(double... weights) {
    ColumnChecks.requireWeights(weights, size(), row -> "row " + (row + 1));
    Rows chosen = Rows.of(size(), Rows.where(size(), i -> weights[i] == 0), weights.clone());
    ColumnChecks.requireEnough(chosen, 0);
    return new RawColumns(names, this::recorded, marks, ranked)
        .rank(chosen, rows.narrowedTo(chosen), dropped);
  }

  /**
   * Returns the same observations, with each set of equal rows as one row of their total weight.
   */
  public PseudoObservations distinct() {
    return distinct.get();
  }

  private PseudoObservations mergeEqualRows() {
    double[] weights = EqualRows.merged(points, marks, rows);
    if (!Doubles.contains(weights, 0)) {
      return this;
    }
    Rows first = Rows.of(size(), Rows.where(size(), i -> weights[i] == 0), weights);
    double[][] columns = new double[dimension()][];
    Arrays.setAll(columns, j -> first.pick(points.column(j)));
    return new PseudoObservations(
        Sample.ofColumns(columns),
        names,
        rows.narrowedTo(first),
        marks.stream().map(own -> own.of(first)).toList(),
        dropped,
        ranked);
  }

  private boolean isPlain(int column) {
    Variables.require(column, dimension());
    return !isWeighted() && marks.get(column).isEmpty();
  }

  /** Returns numbers in the order of the recorded values, and NaN where these are missing. */
  double[] recorded(int column) {
    double[] values = points.column(column);
    marks.get(column).missing().stream().forEach(row -> values[row] = Double.NaN);
    return values;
  }

  private Steps steps(int column) {
    return steps.get(column).get();
  }

  private Steps estimateSteps(int column) {
    Marks own = marks.get(column);
    return new Steps(new Levels(recorded(column)), rows::weight, own.left(), own.right(), ranked);
  }

  WeightedPairs pairs(int first, int second) {
    return marks.get(first).isCensored() || marks.get(second).isCensored()
        ? WeightedPairs.completing(steps(first), steps(second), rows::weight)
        : new WeightedPairs(recorded(first), recorded(second), rows::weight);
  }

  double defined(double measure, int first, int second) {
    if (!Double.isFinite(measure)) {
      throw new CopulaException(
          "columns '"
              + names.get(first)
              + "' and '"
              + names.get(second)
              + "' do not both vary in the rows that have both, so their dependence is unknown; leave one out");
    }
    return measure;
  }

  private double[] countTies() {
    double[] shares = new double[dimension()];
    for (int j = 0; j < shares.length; j++) {
      if (isPlain(j)) {
        shares[j] = new Ties(ranks(j)).tiedPairs() / (size() * (size() - 1.0) / 2);
      } else {
        shares[j] = steps(j).tiedShare();
      }
    }
    return shares;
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
    private boolean keepsMissing;
    private double @Nullable [] weights;
    private final Map<Integer, boolean[]> leftCensored = new TreeMap<>();
    private final Map<Integer, boolean[]> rightCensored = new TreeMap<>();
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

    /** Keeps rows with a NaN, which then count by the values that they have. */
    public Builder keepMissing() {
      this.keepsMissing = true;
      return this;
    }

    /**
     * Sets how often each row occurs. Whole weights equal repeated rows, and 0 leaves a row out.
     *
     * @param weights one for each row, finite and not negative; they are checked by {@link
     *     #build(Sample)}
     */
    public Builder weights(double... weights) {
      this.weights = weights.clone();
      return this;
    }

    /**
     * Marks, with one flag for each row, the values of a column that lie above what is recorded.
     */
    public Builder rightCensored(int column, boolean... flags) {
      rightCensored.put(column, flags.clone());
      return this;
    }

    /**
     * Marks, with one flag for each row, the values of a column that lie below what is recorded.
     */
    public Builder leftCensored(int column, boolean... flags) {
      leftCensored.put(column, flags.clone());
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
      Sets.union(leftCensored.keySet(), rightCensored.keySet())
          .forEach(j -> Variables.require(j, dimension));
      double[] counts = weights;
      if (counts != null) {
        ColumnChecks.requireWeights(counts, size, rowNames);
      }
      List<Marks> marks =
          IntStream.range(0, dimension)
              .mapToObj(j -> marks(j, columns.apply(j), labels.get(j)))
              .toList();
      BitSet leftOut = (BitSet) marks.get(0).missing().clone();
      marks.stream().map(Marks::missing).forEach(keepsMissing ? leftOut::and : leftOut::or);
      BitSet weightless = counts == null ? new BitSet() : Rows.where(size, i -> counts[i] == 0);
      leftOut.or(weightless);
      int dropped = leftOut.cardinality() - weightless.cardinality();
      Rows rows = Rows.of(size, leftOut, counts);
      ColumnChecks.requireEnough(rows, dropped);
      PseudoObservations data =
          new RawColumns(labels, columns, marks, !uniform).rank(rows, rows, dropped);
      if (!allowsPerfectDependence) {
        ColumnChecks.requireDistinct(data.points, data.marks, labels);
      }
      return data;
    }

    private Marks marks(int j, double[] column, String name) {
      if (uniform) {
        ColumnChecks.requireInside(column, name, rowNames);
      }
      BitSet left = flagged(leftCensored.get(j), column, name);
      BitSet right = flagged(rightCensored.get(j), column, name);
      if (left.intersects(right)) {
        left.and(right);
        throw new CopulaException(
            rowNames.apply(left.nextSetBit(0))
                + " is censored on both sides in column '"
                + name
                + "'; set one flag, or leave the value missing");
      }
      return new Marks(Rows.where(column.length, i -> Double.isNaN(column[i])), left, right);
    }

    private static BitSet flagged(boolean @Nullable [] flags, double[] column, String name) {
      if (flags == null) {
        return new BitSet();
      } else if (flags.length != column.length) {
        throw new CopulaException(
            "column '" + name + "' has " + column.length + " rows, but " + flags.length + " flags");
      }
      return Rows.where(flags.length, i -> flags[i] && !Double.isNaN(column[i]));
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
  }
}
