package org.copula4j.engine.model.validity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.engine.numerics.formula.Kinks;

/** Points of the open unit cube, dense at its edges and corners, and which are neighbours. */
final class Mesh {
  private static final double[] COARSE_EDGE = {1e-2, 1e-4, 1e-8, 1e-14};
  private static final double[] FINE_EDGE = {
    0.016, 0.008, 3e-3, 1e-3, 2e-4, 3e-5, 1e-6, 1e-8, 1e-10, 1e-12, 1e-15
  };
  private static final double[] FINE_DEPTHS = {1e-20, 1e-30, 1e-60, 1e-130, 1e-280};

  /** Keeps points off the diagonals and off round numbers, where formulas like to have kinks. */
  private static final double SKEW = 0.00137;

  private static final int MOST_KINKS = 512;

  private static final Mesh COARSE_LINE = line(32, 0.5, 1e-60, 1e-280);
  private static final Mesh FINE_LINE = line(512, 0.04, FINE_DEPTHS);
  private static final Mesh FINEST_LINE = line(2048, 0.02, FINE_DEPTHS);
  private static final Mesh COARSE_SQUARE = square(8, COARSE_EDGE, 1e-100);
  private static final Mesh FINE_SQUARE = square(40, FINE_EDGE, FINE_DEPTHS);

  final List<double[]> points;

  /** Pairs of indices into the points. */
  final List<int[]> links;

  /** The distance between neighbours in the middle of the cube, in log-odds. */
  private final double spacing;

  private Mesh(List<double[]> points, List<int[]> links, double spacing) {
    this.points = points;
    this.links = links;
    this.spacing = spacing;
  }

  static Mesh line(Effort effort) {
    return effort == Effort.FULL ? FINE_LINE : COARSE_LINE;
  }

  /** Returns a line for conditions that are cheap at each point. */
  static Mesh denseLine(Effort effort) {
    return effort == Effort.FULL ? FINEST_LINE : COARSE_LINE;
  }

  static Mesh square(Effort effort) {
    return effort == Effort.FULL ? FINE_SQUARE : COARSE_SQUARE;
  }

  /** Returns points without neighbours. */
  static Mesh of(List<double[]> points) {
    return new Mesh(points, List.of(), 0.1);
  }

  /** Returns other points of the square, as neighbours where this mesh would count them so. */
  Mesh linking(List<double[]> others) {
    double[][] logs =
        others.stream()
            .map(u -> Arrays.stream(u).map(Odds::log).toArray())
            .toArray(double[][]::new);
    List<int[]> near = new ArrayList<>();
    for (int i = 0; i < logs.length; i++) {
      double across = reach(others.get(i)[0]);
      double up = reach(others.get(i)[1]);
      for (int k = 0; k < i; k++) {
        if (Math.abs(logs[i][0] - logs[k][0]) < across && Math.abs(logs[i][1] - logs[k][1]) < up) {
          near.add(new int[] {k, i});
        }
      }
    }
    return new Mesh(others, near, spacing);
  }

  /** Returns a small square grid that reaches a share of the way to a point's neighbours. */
  Mesh patch(double[] centre, double share) {
    double[][] axes = new double[2][8];
    for (int j = 0; j < 2; j++) {
      double u = centre[j];
      Arrays.setAll(axes[j], i -> Odds.shift(u, (i - 3.5) / 3.5 * share * reach(u)));
    }
    return grid(axes[0], axes[1], spacing);
  }

  /**
   * Returns fixed pseudo-random points, for dimensions that no grid can fill. They take turns:
   * anywhere, near a face, near a corner, and near the diagonal.
   */
  static Mesh scattered(int dimension, int count) {
    Random random = new Random(dimension);
    List<double[]> points = new ArrayList<>();
    List<int[]> links = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] point = new double[dimension];
      double depth = StrictMath.pow(34, random.nextDouble());
      double upperShare = random.nextInt(3) / 2.0;
      for (int j = 0; j < dimension; j++) {
        double inside = Odds.log(Odds.point(Odds.of(random.nextDouble())));
        double edge = (random.nextDouble() < upperShare ? depth : -depth) + inside / 2;
        double logOdds =
            switch (i % 4) {
              case 0 -> inside;
              case 1 -> random.nextBoolean() ? inside : edge;
              case 2 -> edge;
              default -> j == 0 ? 2 * inside : Odds.log(point[0]) + inside / depth;
            };
        point[j] = Odds.shift(0.5, logOdds);
      }
      points.add(point);
      if (i >= 4) {
        links.add(new int[] {i - 4, i});
      }
    }
    return new Mesh(points, links, 1);
  }

  /** Returns about how far a coordinate's neighbours are, in log-odds. */
  double reach(double u) {
    return spacing + 0.5 * Math.max(0, Math.abs(Odds.log(u)) - 2);
  }

  private static Mesh line(int cells, double logStep, double... depths) {
    List<Double> edge = new ArrayList<>();
    for (double depth = 4; depth < 36; depth *= 1 + logStep) {
      edge.add(StrictMath.exp(-depth));
    }
    edge.add(0x1p-53);
    double[] axis = axis(cells, edge.stream().mapToDouble(x -> x).toArray(), depths, SKEW);
    return new Mesh(
        Arrays.stream(axis).mapToObj(u -> new double[] {u}).toList(),
        IntStream.range(1, axis.length).mapToObj(i -> new int[] {i - 1, i}).toList(),
        8.0 / cells);
  }

  private static Mesh square(int cells, double[] edge, double... depths) {
    return grid(axis(cells, edge, depths, SKEW), axis(cells, edge, depths, 3 * SKEW), 8.0 / cells);
  }

  private static double[] axis(int cells, double[] edge, double[] depths, double skew) {
    return Stream.of(
            IntStream.range(1, cells).mapToDouble(i -> (double) i / cells),
            Arrays.stream(edge),
            Arrays.stream(edge).map(distance -> 1 - distance),
            Arrays.stream(depths))
        .flatMapToDouble(part -> part)
        .map(u -> Odds.shift(u, skew))
        .sorted()
        .toArray();
  }

  private static Mesh grid(double[] across, double[] up, double spacing) {
    List<double[]> points = new ArrayList<>();
    List<int[]> links = new ArrayList<>();
    for (int i = 0; i < across.length; i++) {
      for (int j = 0; j < up.length; j++) {
        int here = points.size();
        points.add(new double[] {across[i], up[j]});
        if (i > 0) {
          links.add(new int[] {here - up.length, here});
        }
        if (j > 0) {
          links.add(new int[] {here - 1, here});
        }
      }
    }
    return new Mesh(points, links, spacing);
  }

  /** Returns points on the kinks between neighbours; an even selection if there are very many. */
  List<double[]> pointsOn(Kinks kinks) {
    return kinks.between(points, links, Odds::midpoint, MOST_KINKS);
  }
}
