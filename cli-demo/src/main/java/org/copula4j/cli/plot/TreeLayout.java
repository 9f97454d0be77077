package org.copula4j.cli.plot;

import com.google.common.graph.Traverser;
import com.google.common.primitives.Doubles;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Places the nodes of a forest in a rectangle, so that neighbours are close and no two labels
 * overlap.
 */
final class TreeLayout {
  private static final int STRESS_ROUNDS = 200;
  private static final int PARTING_ROUNDS = 400;

  /**
   * Distances grow more slowly than the steps between nodes, which bends a long path into the
   * frame.
   */
  private static final double BEND = 0.8;

  private final int size;
  private final List<List<Integer>> neighbours;
  private final double[] x;
  private final double[] y;

  /** Takes each node's neighbours. The same forest always gets the same places. */
  TreeLayout(List<List<Integer>> neighbours) {
    this.size = neighbours.size();
    this.neighbours = neighbours;
    this.x = new double[size];
    this.y = new double[size];
    double[][] steps = IntStream.range(0, size).mapToObj(this::stepsFrom).toArray(double[][]::new);
    fanOut(steps);
    relax(steps);
    turnLengthwise();
  }

  /** Returns the number of edges to each node, or infinity. */
  private double[] stepsFrom(int start) {
    double[] steps = new double[size];
    Arrays.fill(steps, Double.POSITIVE_INFINITY);
    steps[start] = 0;
    for (int node : Traverser.<Integer>forGraph(neighbours::get).breadthFirst(start)) {
      neighbours.get(node).forEach(next -> steps[next] = Math.min(steps[next], steps[node] + 1));
    }
    return steps;
  }

  /** Starts without crossings: rings about each tree's centre, in the order of a walk round it. */
  private void fanOut(double[][] steps) {
    double[] reach =
        Arrays.stream(steps)
            .mapToDouble(row -> Arrays.stream(row).filter(Double::isFinite).max().orElseThrow())
            .toArray();
    Set<Integer> placed = new HashSet<>();
    for (int centre :
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> reach[node]))
            .toList()) {
      if (!placed.contains(centre)) {
        double offset = Arrays.stream(steps[centre]).allMatch(Double::isFinite) ? 0 : 2;
        for (int node : Traverser.<Integer>forGraph(neighbours::get).depthFirstPreOrder(centre)) {
          long below =
              IntStream.range(0, size)
                  .filter(
                      other ->
                          Double.isFinite(steps[centre][other])
                              && steps[centre][node] + steps[node][other] == steps[centre][other])
                  .count();
          double angle = 2 * Math.PI * (placed.size() + below / 2.0) / size;
          x[node] = (steps[centre][node] + offset) * StrictMath.cos(angle);
          y[node] = (steps[centre][node] + offset) * StrictMath.sin(angle);
          placed.add(node);
        }
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        steps[i][j] =
            StrictMath.pow(
                Double.isFinite(steps[i][j]) ? steps[i][j] : (reach[i] + reach[j]) / 2 + 1, BEND);
      }
    }
  }

  /** Stress majorisation: each node moves to the weighted mean of where the others want it. */
  private void relax(double[][] wanted) {
    for (int round = 0; round < STRESS_ROUNDS; round++) {
      for (int i = 0; i < size; i++) {
        double sumX = 0;
        double sumY = 0;
        double total = 0;
        for (int j = 0; j < size; j++) {
          if (j != i) {
            double dx = x[i] - x[j];
            double dy = y[i] - y[j];
            double stretch = wanted[i][j] / (Math.sqrt(dx * dx + dy * dy) + 1e-9);
            double weight = 1 / (wanted[i][j] * wanted[i][j]);
            sumX += weight * (x[j] + stretch * dx);
            sumY += weight * (y[j] + stretch * dy);
            total += weight;
          }
        }
        x[i] = sumX / total;
        y[i] = sumY / total;
      }
    }
  }

  private void turnLengthwise() {
    double meanX = Arrays.stream(x).sum() / size;
    double meanY = Arrays.stream(y).sum() / size;
    double across = 0;
    double along = 0;
    for (int i = 0; i < size; i++) {
      x[i] -= meanX;
      y[i] -= meanY;
      across += 2 * x[i] * y[i];
      along += x[i] * x[i] - y[i] * y[i];
    }
    AffineTransform turn = AffineTransform.getRotateInstance(-StrictMath.atan2(across, along) / 2);
    for (int i = 0; i < size; i++) {
      Point2D turned = turn.transform(new Point2D.Double(x[i], y[i]), null);
      x[i] = turned.getX();
      y[i] = turned.getY();
    }
  }

  /** Returns the boxes of labels of some widths and one height, spread over an area. */
  List<Rectangle2D> boxes(Rectangle2D area, double[] widths, double height) {
    double rim = Arrays.stream(widths).max().orElseThrow() / 2 + 2;
    double[] left = spread(x, area.getMinX() + rim, area.getMaxX() - rim);
    double[] top = spread(y, area.getMinY() + height, area.getMaxY() - height);
    boolean moved = true;
    for (int round = 0; moved && round < PARTING_ROUNDS; round++) {
      moved = false;
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < i; j++) {
          double overX = (widths[i] + widths[j]) / 2 + height / 2 - Math.abs(left[i] - left[j]);
          double overY = 1.4 * height - Math.abs(top[i] - top[j]);
          if (overX > 0 && overY > 0) {
            double[] axis = overX < overY ? left : top;
            double shift = Math.copySign(Math.min(overX, overY) / 2 + 0.1, axis[i] - axis[j]);
            axis[i] += shift;
            axis[j] -= shift;
            moved = true;
          }
        }
        left[i] = Doubles.constrainToRange(left[i], area.getMinX() + rim, area.getMaxX() - rim);
        top[i] = Doubles.constrainToRange(top[i], area.getMinY() + height, area.getMaxY() - height);
      }
    }
    return IntStream.range(0, size)
        .<Rectangle2D>mapToObj(
            i ->
                new Rectangle2D.Double(
                    left[i] - widths[i] / 2, top[i] - height / 2, widths[i], height))
        .toList();
  }

  /** A spread of less than one edge stays small, so that a straight path is not blown up. */
  private static double[] spread(double[] values, double from, double to) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double middle = (range.getMin() + range.getMax()) / 2;
    double scale = (to - from) / Math.max(1, range.getMax() - range.getMin());
    return Arrays.stream(values).map(value -> (from + to) / 2 + scale * (value - middle)).toArray();
  }
}
