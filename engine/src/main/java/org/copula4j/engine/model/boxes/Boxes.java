package org.copula4j.engine.model.boxes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.api.Sample;
import org.copula4j.spi.Observations;

/**
 * Weighted rows on the unit scale, each coordinate a point or an interval (lower, upper]. A missing
 * value is all of (0, 1]. Immutable.
 */
public final class Boxes implements Observations {
  /** The most intervals that are differenced in one row; their box has 1,024 corners. */
  static final int MOST_INTERVALS = 10;

  /**
   * An interval counts as its middle if its width is below this share of the middle's distance to
   * the boundary. The log-likelihood then errs by about the square of the share over 24.
   */
  private static final double NARROW = 1e-3;

  /** The same in a row of more than two intervals, where differences cost and cancel far more. */
  private static final double NARROW_AMONG_MANY = 0.1;

  /** In a row of too many intervals, those up to this width count as their middles too. */
  private static final double SLIGHT = 0.01;

  private final Sample lower;
  private final Sample upper;
  private final boolean arePoints;

  /** Empty if every weight is 1. */
  private final double[] weights;

  private final Map<Object, List<Corners.Group>> groupings = new ConcurrentHashMap<>();

  private Boxes(Sample lower, Sample upper, double[] weights) {
    this.lower = lower;
    this.upper = upper;
    this.arePoints = lower.equals(upper);
    this.weights = weights;
  }

  public static Boxes ofPoints(Sample points, double[] weights) {
    return new Boxes(points, points, weights);
  }

  /** Takes over the ends, as [column][row], and replaces narrow intervals by their middles. */
  public static Boxes of(double[][] lower, double[][] upper, double[] weights) {
    for (int row = 0; row < lower[0].length; row++) {
      if (narrow(lower, upper, row, NARROW, 0) > 2
          && narrow(lower, upper, row, NARROW_AMONG_MANY, 0) > MOST_INTERVALS) {
        narrow(lower, upper, row, 0, SLIGHT);
      }
    }
    return new Boxes(Sample.ofColumns(lower), Sample.ofColumns(upper), weights);
  }

  /** Returns the number of intervals that are left in the row. */
  private static int narrow(
      double[][] lower, double[][] upper, int row, double share, double amount) {
    int left = 0;
    for (int j = 0; j < lower.length; j++) {
      double width = upper[j][row] - lower[j][row];
      double middle = lower[j][row] + width / 2;
      if (width <= Math.max(amount, share * Math.min(middle, 1 - middle))) {
        lower[j][row] = middle;
        upper[j][row] = middle;
      } else if (width < 1) {
        left++;
      }
    }
    return left;
  }

  @Override
  public int size() {
    return lower.size();
  }

  @Override
  public int dimension() {
    return lower.dimension();
  }

  @Override
  public double lower(int row, int column) {
    return lower.get(row, column);
  }

  @Override
  public double upper(int row, int column) {
    return upper.get(row, column);
  }

  @Override
  public double weight(int row) {
    return isWeighted() ? weights[row] : 1;
  }

  public double totalWeight() {
    return isWeighted() ? Arrays.stream(weights).sum() : size();
  }

  public boolean isWeighted() {
    return weights.length > 0;
  }

  public boolean isPoint(int row, int column) {
    return lower(row, column) == upper(row, column);
  }

  boolean isShort(int row, int column) {
    double middle = (lower(row, column) + upper(row, column)) / 2;
    return upper(row, column) - lower(row, column)
        <= NARROW_AMONG_MANY * Math.min(middle, 1 - middle);
  }

  boolean isMissing(int row, int column) {
    return lower(row, column) == 0 && upper(row, column) == 1;
  }

  /** Returns the rows as points, if none has an interval. */
  public Optional<Sample> asPoints() {
    return arePoints ? Optional.of(lower) : Optional.empty();
  }

  /** Returns the rows that have no interval. */
  public Sample pointRows() {
    if (arePoints) {
      return lower;
    }
    double[][] rows =
        IntStream.range(0, size())
            .filter(i -> Arrays.equals(lower.row(i), upper.row(i)))
            .mapToObj(lower::row)
            .toArray(double[][]::new);
    return rows.length == 0 ? Sample.builder(0, dimension()).build() : Sample.ofRows(rows);
  }

  /** Returns a copy with other ends in one column. */
  public Boxes with(int column, double[] lowerEnds, double[] upperEnds) {
    Sample moved = replaced(lower, column, lowerEnds);
    boolean points = arePoints && Arrays.equals(lowerEnds, upperEnds);
    return new Boxes(moved, points ? moved : replaced(upper, column, upperEnds), weights);
  }

  private static Sample replaced(Sample sample, int column, double[] values) {
    Sample.Builder copy = Sample.builder(sample.size(), sample.dimension());
    for (int j = 0; j < sample.dimension(); j++) {
      copy.set(j, 0, j == column ? values : sample.column(j), values.length);
    }
    return copy.build();
  }

  /** Returns so many rows from all over the data, which may be sorted. */
  public Boxes thinned(int count) {
    IntUnaryOperator source = i -> (int) ((i + 0.5) * size() / count);
    UnaryOperator<Sample> thin =
        ends ->
            Sample.ofRows(
                IntStream.range(0, count).map(source).mapToObj(ends::row).toArray(double[][]::new));
    return new Boxes(
        thin.apply(lower),
        thin.apply(upper),
        IntStream.range(0, isWeighted() ? count : 0)
            .map(source)
            .mapToDouble(this::weight)
            .toArray());
  }

  /** Returns the rows in groups that are evaluated alike, which all models of one kind share. */
  List<Corners.Group> groups(Object kind, Supplier<List<Corners.Group>> grouping) {
    return groupings.computeIfAbsent(kind, key -> grouping.get());
  }
}
