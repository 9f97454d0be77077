package org.copula4j.engine.data.checkerboard;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.Ties;

/**
 * The boxes of a checkerboard in a k-d tree, on the scale of ranks. A sum visits only the nodes
 * whose bounds a coordinate of the point cuts: O(sqrt n) of them in two dimensions. Immutable.
 */
final class Boxes {
  private final int size;
  private final Ties[] sides;
  private final Node root;

  /** The box (low, high] around some rows. A leaf's rows all have that very box. */
  private static final class Node {
    final int[] low;
    final int[] high;
    final int rows;
    final List<Node> parts;

    Node(int[] low, int[] high, int rows, List<Node> parts) {
      this.low = low;
      this.high = high;
      this.rows = rows;
      this.parts = parts;
    }
  }

  Boxes(PseudoObservations data) {
    this.size = data.size();
    this.sides = new Ties[data.dimension()];
    Arrays.setAll(sides, j -> new Ties(data.ranks(j)));
    this.root = node(IntStream.range(0, size).toArray());
  }

  /** Halves the rows along the coordinate in which their boxes lie farthest apart. */
  private Node node(int[] rows) {
    int[] low = new int[sides.length];
    int[] high = new int[sides.length];
    int axis = 0;
    int widest = 0;
    for (int j = 0; j < sides.length; j++) {
      low[j] = size;
      int last = 0;
      for (int row : rows) {
        low[j] = Math.min(low[j], sides[j].below(row));
        last = Math.max(last, sides[j].below(row));
        high[j] = Math.max(high[j], sides[j].upTo(row));
      }
      if (last - low[j] > widest) {
        widest = last - low[j];
        axis = j;
      }
    }
    if (widest == 0) {
      return new Node(low, high, rows.length, List.of());
    }
    // Cutting by place, not by count, keeps each group of ties whole.
    Ties side = sides[axis];
    int cut = low[axis] + widest / 2;
    return new Node(
        low,
        high,
        rows.length,
        List.of(
            node(Arrays.stream(rows).filter(row -> side.below(row) <= cut).toArray()),
            node(Arrays.stream(rows).filter(row -> side.below(row) > cut).toArray())));
  }

  /** Returns a coordinate of a random point, from a uniform that picks the row and one more. */
  double inside(double pick, int axis, double share) {
    int row = Math.min(size - 1, (int) (pick * size));
    int low = sides[axis].below(row);
    return (low + share * (sides[axis].upTo(row) - low)) / size;
  }

  /** Returns the cdf, differentiated once by each variable that is taken. */
  double partial(double[] u, boolean[] taken) {
    double[] place = new double[u.length];
    // A derivative at 0 is that from the right.
    Arrays.setAll(place, j -> taken[j] ? Math.max(Double.MIN_VALUE, u[j] * size) : u[j] * size);
    return sum(root, place, taken) / size;
  }

  private double sum(Node node, double[] place, boolean[] taken) {
    boolean whole = true;
    for (int j = 0; j < place.length; j++) {
      if (place[j] <= node.low[j] || (taken[j] && place[j] > node.high[j])) {
        return 0;
      }
      whole &= !taken[j] && place[j] >= node.high[j];
    }
    if (whole) {
      return node.rows;
    } else if (!node.parts.isEmpty()) {
      return sum(node.parts.get(0), place, taken) + sum(node.parts.get(1), place, taken);
    }
    double mass = node.rows;
    for (int j = 0; j < place.length; j++) {
      double width = node.high[j] - node.low[j];
      mass *= taken[j] ? size / width : Math.min(1, (place[j] - node.low[j]) / width);
    }
    return mass;
  }
}
