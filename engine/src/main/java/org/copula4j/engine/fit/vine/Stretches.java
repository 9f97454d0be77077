package org.copula4j.engine.fit.vine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.number.SymmetricLaw;
import org.jspecify.annotations.Nullable;

/**
 * A variable's conditional cdf in each row, as {@link LevelCode}s: a point, or the two ends of its
 * stretch. A row that is missing has all of the unit interval. Equal only to itself; nobody changes
 * its arrays.
 */
final class Stretches implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Above this mean square of the widths, as of 16 equal classes, a variable is coarse. */
  private static final double COARSE = 0.004;

  final double[] lower;
  final double[] upper;
  private transient volatile double @Nullable [] scores;

  Stretches(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = Arrays.equals(lower, upper) ? lower : upper;
  }

  static List<Stretches> of(Boxes boxes) {
    return IntStream.range(0, boxes.dimension())
        .mapToObj(
            j ->
                new Stretches(
                    column(boxes.size(), row -> boxes.lower(row, j)),
                    column(boxes.size(), row -> boxes.upper(row, j))))
        .toList();
  }

  private static double[] column(int rows, IntToDoubleFunction level) {
    double[] levels = new double[rows];
    Arrays.setAll(levels, level);
    return LevelCode.of(levels);
  }

  int size() {
    return lower.length;
  }

  boolean arePoints() {
    return lower == upper;
  }

  boolean isPoint(int row) {
    return lower[row] == upper[row];
  }

  boolean isMissing(int row) {
    return lower[row] == LevelCode.ZERO && upper[row] == LevelCode.ONE;
  }

  boolean hasGaps() {
    return !arePoints() && IntStream.range(0, size()).anyMatch(this::isMissing);
  }

  double[] end(int end) {
    return end == 0 ? lower : upper;
  }

  double width(int row) {
    return LevelCode.value(upper[row]) - LevelCode.value(lower[row]);
  }

  /** Returns whether ties or censoring hide much of the values that are there. */
  boolean isCoarse(double[] weights) {
    return !arePoints()
        && IntStream.range(0, size())
                .filter(row -> !isMissing(row))
                .mapToDouble(row -> weights[row] * width(row) * width(row))
                .sum()
            > COARSE * StatUtils.sum(weights);
  }

  Stretches reflected() {
    double[] top = LevelCode.reflect(lower);
    return new Stretches(arePoints() ? top : LevelCode.reflect(upper), top);
  }

  Stretches pick(int[] rows) {
    return new Stretches(Matrices.pick(lower, rows), Matrices.pick(upper, rows));
  }

  /** Returns points at the {@link #scores}. */
  Stretches middles() {
    double[] middles = arePoints() ? lower : LevelCode.ofScores(scores());
    return new Stretches(middles, middles);
  }

  /** Returns the mean normal score of each row. */
  double[] scores() {
    double[] known = scores;
    if (known == null) {
      known = arePoints() ? LevelCode.scores(lower) : meanScores();
      scores = known;
    }
    return known;
  }

  private double[] meanScores() {
    double[] from = LevelCode.scores(lower);
    double[] to = LevelCode.scores(upper);
    double[] means = new double[size()];
    Arrays.setAll(
        means,
        row ->
            width(row) > 1e-6
                ? (density(from[row]) - density(to[row])) / width(row)
                : Math.abs(from[row]) < Math.abs(to[row]) ? from[row] : to[row]);
    return means;
  }

  private static double density(double score) {
    return StrictMath.exp(SymmetricLaw.NORMAL.logDensity(score));
  }
}
