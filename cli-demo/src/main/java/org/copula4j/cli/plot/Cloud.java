package org.copula4j.cli.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.jfree.chart.plot.XYPlot;

/**
 * Points in the units of the axes, with what to call them.
 *
 * @param columns NaN where a value is missing
 * @param sides 1 where the true value lies above the one shown, -1 where below, and else 0
 * @param remarks how values that are no plain points are shown
 */
record Cloud(
    List<double[]> columns,
    List<int[]> sides,
    String name,
    String size,
    List<String> remarks,
    Color colour) {
  /** Returns at most so many observations, each at a random place in its interval of ties. */
  static Cloud observed(
      PseudoObservations data, List<Integer> variables, int most, AxisScale scale) {
    int[] rows = Thinning.observations(data, most);
    List<double[]> columns = new ArrayList<>();
    List<int[]> sides = new ArrayList<>();
    for (int j : variables) {
      SplittableRandom random = jitter(j);
      columns.add(
          scale.positions(
              Arrays.stream(rows).mapToDouble(row -> place(data, row, j, random)).toArray()));
      sides.add(Arrays.stream(rows).map(row -> side(data.kind(row, j))).toArray());
    }
    long gapped =
        IntStream.range(0, rows.length)
            .filter(k -> columns.stream().anyMatch(column -> Double.isNaN(column[k])))
            .count();
    List<String> remarks = new ArrayList<>();
    if (variables.stream().anyMatch(j -> isVisiblyTied(data, j))) {
      remarks.add("ties jittered");
    }
    if (data.isWeighted()) {
      remarks.add("rows repeated by weight");
    }
    if (gapped > 0) {
      remarks.add(
          variables.size() == 2
              ? Thinning.count(gapped) + " with a gap left out"
              : "each panel leaves out its gaps");
    }
    String part =
        rows.length < Math.round(data.totalWeight()) ? Thinning.count(rows.length) + " of " : "";
    return new Cloud(
        columns, sides, "Data", part + Thinning.count(data) + " rows", remarks, Style.VERMILION);
  }

  private static double place(
      PseudoObservations data, int row, int column, SplittableRandom random) {
    return switch (data.kind(row, column)) {
      case MISSING -> Double.NaN;
      case TIED -> random.nextDouble(data.lower(row, column), data.upper(row, column));
      case LEFT_CENSORED -> data.upper(row, column);
      default -> data.lower(row, column);
    };
  }

  private static int side(ValueKind kind) {
    return kind == ValueKind.RIGHT_CENSORED ? 1 : kind == ValueKind.LEFT_CENSORED ? -1 : 0;
  }

  static boolean isVisiblyTied(PseudoObservations data, int column) {
    return data.isRanked() && data.tiedShare(column) > 0.002;
  }

  /** Blurs a model's draws as the data's ties blur its own, so that the two clouds compare. */
  static double[] tiedLike(PseudoObservations data, int column, double[] draws) {
    TreeMap<Double, Double> ties = new TreeMap<>();
    for (int row = 0; row < data.size(); row++) {
      if (data.kind(row, column) == ValueKind.TIED) {
        ties.put(data.lower(row, column), data.upper(row, column));
      }
    }
    SplittableRandom random = jitter(-1 - column);
    return Arrays.stream(draws)
        .map(
            u -> {
              Map.Entry<Double, Double> tie = ties.floorEntry(u);
              return tie == null || u > tie.getValue()
                  ? u
                  : random.nextDouble(tie.getKey(), tie.getValue());
            })
        .toArray();
  }

  /** A column has a stream of its own, and none is that of {@link Thinning}. */
  private static SplittableRandom jitter(int column) {
    return new SplittableRandom(column).split();
  }

  static double end(List<Cloud> clouds, AxisScale scale) {
    return scale.end(clouds.stream().flatMap(c -> c.columns.stream()).toArray(double[][]::new));
  }

  /** Returns the rows that have both values; censored ones are arrowheads. */
  Dots dots(int across, int up) {
    double[] x = columns.get(across);
    double[] y = columns.get(up);
    return new Dots(
        IntStream.range(0, x.length)
            .filter(i -> !Double.isNaN(x[i] + y[i]))
            .mapToObj(i -> new Dots.Dot(x[i], y[i], sides.get(across)[i], sides.get(up)[i]))
            .toList(),
        colour);
  }

  /** Adds the key of censored values, if there are any. */
  void addCensoredKey(XYPlot plot) {
    if (sides.stream().flatMapToInt(Arrays::stream).anyMatch(side -> side != 0)) {
      Style.addShapeKey(plot, "Censored: beyond the tip", Dots.arrowhead(0, 0, 1, 0), Style.INK);
    }
  }

  /** Returns the remarks, to follow other text. */
  String remarked() {
    return remarks.stream().map(remark -> "; " + remark).collect(Collectors.joining());
  }
}
