package org.copula4j.engine.fit.vine;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.copula4j.api.Sample;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.numerics.linear.Matrices;

/** The rows that an edge sees: the conditional cdfs of its two variables, and their weights. */
final class PairRows implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Stretches first;
  private final Stretches second;
  final double[] weights;

  private record Row(double left, double right, double bottom, double top) {}

  PairRows(Stretches first, Stretches second, double[] weights) {
    this.first = first;
    this.second = second;
    this.weights = weights;
  }

  Stretches side(int side) {
    return side == 0 ? first : second;
  }

  PairRows with(int side, Stretches other) {
    return new PairRows(side == 0 ? other : first, side == 0 ? second : other, weights);
  }

  int size() {
    return weights.length;
  }

  boolean arePoints() {
    return first.arePoints() && second.arePoints();
  }

  boolean isMissing(int row) {
    return first.isMissing(row) || second.isMissing(row);
  }

  /** Returns the cosine of the normal scores, which grows with what a pair copula can gain. */
  double correlation() {
    return cosine(first.scores(), second.scores(), weights);
  }

  static double cosine(double[] x, double[] y, double[] weights) {
    double xy = 0;
    double xx = 0;
    double yy = 0;
    for (int row = 0; row < x.length; row++) {
      xy += weights[row] * x[row] * y[row];
      xx += weights[row] * x[row] * x[row];
      yy += weights[row] * y[row] * y[row];
    }
    return xy == 0 ? 0 : xy / Math.sqrt(xx * yy);
  }

  /** Returns the rows that have both variables, with equal ones merged. */
  PairRows distinct() {
    if (arePoints()) {
      return this;
    }
    Map<Row, Integer> firstOfKind = new HashMap<>();
    double[] merged = new double[size()];
    for (int row = 0; row < size(); row++) {
      Integer earlier =
          firstOfKind.putIfAbsent(
              new Row(first.lower[row], first.upper[row], second.lower[row], second.upper[row]),
              row);
      merged[earlier == null ? row : earlier] += isMissing(row) ? 0 : weights[row];
    }
    int[] kept = IntStream.range(0, size()).filter(row -> merged[row] > 0).toArray();
    return new PairRows(first.pick(kept), second.pick(kept), Matrices.pick(merged, kept));
  }

  Boxes boxes(Turn turn) {
    double[][] lower = new double[2][];
    double[][] upper = new double[2][];
    for (int side = 0; side < 2; side++) {
      Stretches own = turn.flips(side) ? side(side).reflected() : side(side);
      lower[side] = arePoints() ? LevelCode.inside(own.lower) : values(own, own.lower);
      upper[side] = arePoints() ? lower[side] : values(own, own.upper);
    }
    double[] counts = Columns.allWithin(weights, 1, 1) ? new double[0] : weights;
    return arePoints()
        ? Boxes.ofPoints(Sample.ofColumns(lower), counts)
        : Boxes.of(lower, upper, counts);
  }

  /** Only a true end of the unit interval becomes 0 or 1. */
  private static double[] values(Stretches own, double[] ends) {
    double[] values = LevelCode.inside(ends).clone();
    for (int row = 0; row < values.length; row++) {
      values[row] =
          Double.isInfinite(ends[row]) && own.width(row) > 1e-12
              ? LevelCode.value(ends[row])
              : values[row];
    }
    return values;
  }
}
