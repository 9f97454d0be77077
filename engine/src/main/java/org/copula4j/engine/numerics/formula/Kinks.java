package org.copula4j.engine.numerics.formula;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.copula4j.engine.numerics.quadrature.Quadrature;

/** Finds where a formula changes branch in the unit cube, and so may have a kink or a jump. */
public final class Kinks {
  private static final double[] SCAN =
      IntStream.rangeClosed(-18, 18).mapToDouble(i -> Quadrature.node(i / 6.0)).toArray();
  private static final int BISECTIONS = 56;

  private final Program conditions;

  /** A stretch on which one condition changes its sign; it is narrowed in place. */
  private static final class Crossing {
    final int link;
    final int condition;
    final boolean startsNegative;
    final double[] from;
    final double[] to;

    Crossing(int link, int condition, boolean startsNegative, double[] from, double[] to) {
      this.link = link;
      this.condition = condition;
      this.startsNegative = startsNegative;
      this.from = from;
      this.to = to;
    }
  }

  public Kinks(Program formula) {
    this.conditions = formula.with(Conditions.of(formula.tape()));
  }

  /** Returns whether the formula is smooth by construction. */
  public boolean isEmpty() {
    return conditions.outputCount() == 0;
  }

  /** Returns the kinks of a formula of one input, in increasing order. */
  public double[] points() {
    return along(0, new double[1][1])[0];
  }

  /** Returns the u at which a formula of (u, v) branches whatever v is. */
  public double[] verticalLines() {
    double[][] found = along(0, new double[][] {{0, 0.382}, {0, 0.913}});
    return Arrays.stream(found[0]).filter(u -> Arrays.binarySearch(found[1], u) >= 0).toArray();
  }

  /** Returns the kinks, in increasing order, of the line along an axis through each point. */
  public double[][] along(int axis, double[][] through) {
    double[][] kinks = new double[through.length][0];
    if (isEmpty()) {
      return kinks;
    }
    int size = through.length * SCAN.length;
    List<int[]> links =
        IntStream.range(0, size)
            .filter(row -> row % SCAN.length > 0)
            .mapToObj(row -> new int[] {row - 1, row})
            .toList();
    List<Crossing> crossings =
        scan(
            size,
            (row, j) -> j == axis ? SCAN[row % SCAN.length] : through[row / SCAN.length][j],
            links);
    bisect(crossings, (a, b) -> (a + b) / 2);
    for (Crossing crossing : crossings) {
      int line = crossing.link / (SCAN.length - 1);
      kinks[line] = Doubles.concat(kinks[line], new double[] {crossing.to[axis]});
    }
    Arrays.stream(kinks).forEach(Arrays::sort);
    return kinks;
  }

  /**
   * Returns points on the kinks that lie between linked points.
   *
   * @param links pairs of indices into the points
   * @param most if there are more kinks, an even selection of this many is returned
   */
  public List<double[]> between(
      List<double[]> points, List<int[]> links, DoubleBinaryOperator midpoint, int most) {
    List<Crossing> all =
        isEmpty() ? List.of() : scan(points.size(), (row, j) -> points.get(row)[j], links);
    int size = Math.min(most, all.size());
    List<Crossing> kept =
        IntStream.range(0, size)
            .mapToObj(i -> all.get((int) ((long) i * all.size() / size)))
            .toList();
    bisect(kept, midpoint);
    return kept.stream().map(crossing -> crossing.to).toList();
  }

  /** A condition in a branch not taken may be undefined, so higher precision is not tried. */
  private List<Crossing> scan(int size, Program.Inputs points, List<int[]> links) {
    double[][] signs = conditions.evaluateWide(size, points);
    List<Crossing> crossings = new ArrayList<>();
    for (int condition = 0; condition < signs.length; condition++) {
      for (int i = 0; i < links.size(); i++) {
        int[] link = links.get(i);
        double from = signs[condition][link[0]];
        double to = signs[condition][link[1]];
        if (!Double.isNaN(from + to) && (from < 0) != (to < 0)) {
          crossings.add(
              new Crossing(i, condition, from < 0, row(points, link[0]), row(points, link[1])));
        }
      }
    }
    return crossings;
  }

  private double[] row(Program.Inputs points, int row) {
    return IntStream.range(0, conditions.inputCount())
        .mapToDouble(j -> points.at(row, j))
        .toArray();
  }

  private void bisect(List<Crossing> crossings, DoubleBinaryOperator midpoint) {
    double[][] middles = new double[crossings.size()][conditions.inputCount()];
    for (int round = 0; round < BISECTIONS && middles.length > 0; round++) {
      for (int i = 0; i < middles.length; i++) {
        Crossing crossing = crossings.get(i);
        Arrays.setAll(middles[i], j -> midpoint.applyAsDouble(crossing.from[j], crossing.to[j]));
      }
      double[][] signs = conditions.evaluateWide(Arrays.asList(middles));
      for (int i = 0; i < middles.length; i++) {
        Crossing crossing = crossings.get(i);
        boolean isBefore = (signs[crossing.condition][i] < 0) == crossing.startsNegative;
        System.arraycopy(
            middles[i], 0, isBefore ? crossing.from : crossing.to, 0, middles[i].length);
      }
    }
  }
}
