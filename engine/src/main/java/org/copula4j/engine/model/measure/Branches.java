package org.copula4j.engine.model.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.quadrature.Quadrature;

/** Finds where a formula changes branch along lines parallel to an axis of the unit cube. */
final class Branches {
  private static final double[] SCAN =
      IntStream.rangeClosed(-18, 18).mapToDouble(i -> Quadrature.node(i / 6.0)).toArray();

  private static final int BISECTIONS = 52;

  private final Program conditions;

  /** A condition that changes sign between two points of a line. */
  private static final class Crossing {
    final int line;
    final int condition;
    final boolean startsNegative;
    double from;
    double to;

    Crossing(int line, int condition, boolean startsNegative, double from, double to) {
      this.line = line;
      this.condition = condition;
      this.startsNegative = startsNegative;
      this.from = from;
      this.to = to;
    }

    double middle() {
      return (from + to) / 2;
    }
  }

  Branches(Program formula) {
    this.conditions = formula.branchConditions();
  }

  boolean isEmpty() {
    return conditions.outputCount() == 0;
  }

  /** Returns the branch points of a formula of one input, in increasing order. */
  double[] points() {
    return along(0, new double[1][1])[0];
  }

  /** Returns the u at which a formula of (u, v) branches whatever v is. */
  double[] verticalLines() {
    double[][] found = along(0, new double[][] {{0, 0.382}, {0, 0.913}});
    return Arrays.stream(found[0]).filter(u -> Arrays.binarySearch(found[1], u) >= 0).toArray();
  }

  /** Returns the branch points, in increasing order, of the line through each point. */
  double[][] along(int axis, double[][] through) {
    double[][] points = new double[through.length][0];
    if (isEmpty()) {
      return points;
    }
    List<Crossing> crossings = scan(axis, through);
    int[] lines = crossings.stream().mapToInt(crossing -> crossing.line).toArray();
    double[] middles = new double[lines.length];
    for (int round = 0; round < BISECTIONS && lines.length > 0; round++) {
      Arrays.setAll(middles, i -> crossings.get(i).middle());
      double[][] signs = evaluate(axis, through, lines, middles);
      for (int i = 0; i < lines.length; i++) {
        Crossing crossing = crossings.get(i);
        if ((signs[crossing.condition][i] < 0) == crossing.startsNegative) {
          crossing.from = middles[i];
        } else {
          crossing.to = middles[i];
        }
      }
    }
    for (Crossing crossing : crossings) {
      double[] longer = Arrays.copyOf(points[crossing.line], points[crossing.line].length + 1);
      longer[longer.length - 1] = crossing.to;
      Arrays.sort(longer);
      points[crossing.line] = longer;
    }
    return points;
  }

  private List<Crossing> scan(int axis, double[][] through) {
    int[] lines = new int[through.length * SCAN.length];
    double[] x = new double[lines.length];
    Arrays.setAll(lines, row -> row / SCAN.length);
    Arrays.setAll(x, row -> SCAN[row % SCAN.length]);
    double[][] signs = evaluate(axis, through, lines, x);
    List<Crossing> crossings = new ArrayList<>();
    for (int condition = 0; condition < signs.length; condition++) {
      double[] sign = signs[condition];
      for (int row = 1; row < x.length; row++) {
        boolean defined = !Double.isNaN(sign[row - 1]) && !Double.isNaN(sign[row]);
        if (defined && lines[row] == lines[row - 1] && (sign[row - 1] < 0) != (sign[row] < 0)) {
          crossings.add(new Crossing(lines[row], condition, sign[row - 1] < 0, x[row - 1], x[row]));
        }
      }
    }
    return crossings;
  }

  /** A condition in a branch not taken may be undefined, so higher precision is not tried. */
  private double[][] evaluate(int axis, double[][] through, int[] lines, double[] x) {
    return conditions.evaluateWide(
        x.length, (row, j) -> j == axis ? x[row] : through[lines[row]][j]);
  }
}
