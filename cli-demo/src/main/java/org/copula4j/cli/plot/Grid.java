package org.copula4j.cli.plot;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.copula4j.api.Sample;

/** The values of a function on a square grid, and its level curves by marching squares. */
final class Grid {
  private final double[] nodes;
  private final double[] values;

  /** Takes the value at (nodes[i], nodes[j]) from index i * nodes.length + j. */
  Grid(double[] nodes, double[] values) {
    this.nodes = nodes;
    this.values = values;
  }

  /** Returns the points of the grid of some nodes, in the order of the values. */
  static Sample points(double[] nodes) {
    int n = nodes.length;
    return Sample.ofColumns(
        IntStream.range(0, n * n).mapToDouble(k -> nodes[k / n]).toArray(),
        IntStream.range(0, n * n).mapToDouble(k -> nodes[k % n]).toArray());
  }

  /** Returns so many evenly spaced numbers, both ends among them. */
  static double[] steps(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / (count - 1))
        .toArray();
  }

  double least() {
    return Arrays.stream(values).min().orElseThrow();
  }

  double greatest() {
    return Arrays.stream(values).max().orElseThrow();
  }

  /** Returns the closed outlines of the region at or above a level; they may follow the border. */
  List<List<Point2D>> outlines(double level) {
    TreeMap<Integer, Integer> next = new TreeMap<>();
    Map<Integer, Point2D> crossings = new HashMap<>();
    for (int i = -1; i < nodes.length; i++) {
      for (int j = -1; j < nodes.length; j++) {
        link(i, j, level, next, crossings);
      }
    }
    List<List<Point2D>> outlines = new ArrayList<>();
    while (!next.isEmpty()) {
      List<Point2D> outline = new ArrayList<>();
      for (Integer edge = next.firstKey(); edge != null; edge = next.remove(edge)) {
        outline.add(Objects.requireNonNull(crossings.get(edge)));
      }
      outlines.add(outline);
    }
    return outlines;
  }

  /** Joins each edge by which a walk round a cell leaves the region to one by which it enters. */
  private void link(
      int i, int j, double level, Map<Integer, Integer> next, Map<Integer, Point2D> crossings) {
    int[] is = {i, i + 1, i + 1, i, i};
    int[] js = {j, j, j + 1, j + 1, j};
    double[] z = new double[5];
    Arrays.setAll(z, k -> value(is[k], js[k]));
    // At a saddle, the centre decides whether the two high corners are connected.
    int turn = (z[0] + z[1] + z[2] + z[3]) / 4 >= level ? 1 : 3;
    for (int out = 0; out < 4; out++) {
      if (z[out] >= level && z[out + 1] < level) {
        int in = out;
        do {
          in = (in + turn) % 4;
        } while (z[in] >= level || z[in + 1] < level);
        double share = (z[out] - level) / (z[out] - z[out + 1]);
        int edge = edge(is, js, out);
        next.put(edge, edge(is, js, in));
        crossings.put(
            edge,
            new Point2D.Double(
                between(is[out], is[out + 1], share), between(js[out], js[out + 1], share)));
      }
    }
  }

  private int edge(int[] is, int[] js, int side) {
    return (is[side] + is[side + 1] + 2) * (2 * nodes.length + 4) + js[side] + js[side + 1] + 2;
  }

  /** A ring of lowest values round the grid closes every outline. */
  private double value(int i, int j) {
    int n = nodes.length;
    return i < 0 || j < 0 || i >= n || j >= n ? Double.NEGATIVE_INFINITY : values[i * n + j];
  }

  private double between(int inside, int outside, double share) {
    return share > 0 ? nodes[inside] + share * (nodes[outside] - nodes[inside]) : nodes[inside];
  }
}
