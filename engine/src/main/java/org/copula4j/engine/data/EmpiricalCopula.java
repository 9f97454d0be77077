package org.copula4j.engine.data;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.ranks.Dominance;
import org.copula4j.engine.data.ranks.Ranks;
import org.copula4j.engine.model.Cube;
import org.copula4j.spi.Interval;

/**
 * C<sub>n</sub>(u), the share of pseudo-observations at or below u in every coordinate. It is a
 * step function and no copula; {@code Copulas.checkerboard} extends it to one. Immutable.
 *
 * <p>Many points at once cost O(n log n) time in two dimensions, and O(n log<sup>d-1</sup> n) in d.
 */
public final class EmpiricalCopula {
  private final PseudoObservations data;

  private EmpiricalCopula(PseudoObservations data) {
    this.data = data;
  }

  /**
   * Returns the empirical copula of data. With weights, each point costs O(n) time. If a value is
   * censored or missing, all but the tail concentration throws {@link CopulaException}.
   */
  public static EmpiricalCopula of(PseudoObservations data) {
    return new EmpiricalCopula(data);
  }

  private void requireRanks() {
    if (!data.isComplete()) {
      throw new CopulaException(
          "the empirical copula needs the rank of every value, which censored and missing ones lack");
    }
  }

  /** Returns the value at one point of the unit cube, in O(n) time. */
  public double cdf(double... u) {
    requireRanks();
    double[] point = Cube.require(u, data.dimension());
    Sample rows = data.points();
    double count = 0;
    for (int row = 0; row < rows.size(); row++) {
      int j = 0;
      while (j < point.length && rows.get(row, j) <= point[j]) {
        j++;
      }
      count += j == point.length ? data.weight(row) : 0;
    }
    return count / data.totalWeight();
  }

  /** Returns the value at each of many points of the unit cube. */
  public double[] cdf(Sample points) {
    requireRanks();
    if (points.size() == 0 || data.isWeighted()) {
      return IntStream.range(0, points.size()).mapToDouble(row -> cdf(points.row(row))).toArray();
    }
    for (int row = 0; row < points.size(); row++) {
      Cube.require(points.row(row), data.dimension());
    }
    return shares(
        j -> {
          double[] joint = Doubles.concat(data.points().column(j), points.column(j));
          Ranks.replace(joint, 1);
          return joint;
        });
  }

  /** Returns the value at each row of the data. */
  public double[] atData() {
    requireRanks();
    if (data.isWeighted()) {
      return cdf(data.points());
    }
    return shares(
        j -> {
          double[] ranks = data.ranks(j);
          return Doubles.concat(ranks, ranks);
        });
  }

  /**
   * Returns Genest and Rivest's estimate of Kendall's function at levels t strictly between 0 and
   * 1: the share of rows that have at most a share t of the other rows at or below them.
   */
  public double[] kendallFunction(double... levels) {
    double[] t = Cube.requireLevels(levels, "Kendall's function");
    double n = data.totalWeight();
    // Counts of rows are whole, and rounding must not move them across a level.
    double[] below =
        Arrays.stream(atData()).map(c -> (Math.rint(c * n * 1e6) / 1e6 - 1) / (n - 1)).toArray();
    return Arrays.stream(t)
        .map(
            level ->
                IntStream.range(0, below.length)
                        .filter(i -> below[i] <= level)
                        .mapToDouble(data::weight)
                        .sum()
                    / n)
        .toArray();
  }

  /**
   * Returns the tail concentration at levels t strictly between 0 and 1. Up to t = 1/2 it is the
   * share of rows at or below t in every column, over t; above, the share of rows beyond t in every
   * column, over 1 - t. A tied or censored value is spread evenly over its interval, which
   * understates the dependence inside it, and a row with a gap is left out. Chance can carry it
   * above 1.
   */
  public double[] tailConcentration(double... levels) {
    double[] t = Cube.requireLevels(levels, "the tail concentration");
    List<TailCounts> counts = TailCounts.at(data, t);
    return IntStream.range(0, t.length)
        .mapToDouble(k -> counts.get(k).spread() / counts.get(k).total() / Math.min(t[k], 1 - t[k]))
        .toArray();
  }

  /**
   * Returns, for each level, an interval that holds the true {@link #tailConcentration} with a
   * chance of about 95% or more, wherever tied and censored values lie in their intervals.
   */
  public List<Interval> tailConcentrationBand(double... levels) {
    double[] t = Cube.requireLevels(levels, "the tail concentration");
    List<TailCounts> counts = TailCounts.at(data, t);
    return IntStream.range(0, t.length)
        .mapToObj(k -> counts.get(k).band(Math.min(t[k], 1 - t[k]), data.isRanked()))
        .toList();
  }

  private double[] shares(IntFunction<double[]> ranks) {
    int[] counts = Dominance.count(data.size(), data.dimension(), ranks);
    double[] shares = new double[counts.length];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = (double) counts[i] / data.size();
    }
    return shares;
  }
}
