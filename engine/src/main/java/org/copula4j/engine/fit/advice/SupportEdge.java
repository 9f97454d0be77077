package org.copula4j.engine.fit.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.model.Likelihood;
import org.copula4j.engine.model.Model;

/**
 * A place where a density drops to 0, on the way from a point inside its support to one outside.
 */
final class SupportEdge {
  private static final double CORNER = 1e-4;
  private static final int PROBES = 64;
  private static final int SECTIONS = 32;
  private static final int ROUNDS = 10;
  private static final int MOST_EDGES = 4;

  private final Likelihood density;
  private final double[] inside;
  private final double[] outside;

  /** How much of the way lies before the edge. */
  private final double share;

  private SupportEdge(Likelihood density, double[] inside, double[] outside) {
    this.density = density;
    this.inside = inside;
    this.outside = outside;
    this.share = locate();
  }

  /** Returns a few places on the edge of a model's support; none if that is the whole cube. */
  static List<SupportEdge> of(Model model) {
    Likelihood density = Likelihood.forSearch(model);
    Sample probes = probes(model.dimension());
    double[] logs = density.each(probes, Execution.sequential());
    OptionalInt inside =
        IntStream.range(0, logs.length).filter(i -> isPositive(logs[i])).findFirst();
    if (inside.isEmpty()) {
      return List.of();
    }
    return IntStream.range(0, logs.length)
        .filter(i -> !isPositive(logs[i]))
        .limit(MOST_EDGES)
        .mapToObj(i -> new SupportEdge(density, probes.row(inside.getAsInt()), probes.row(i)))
        .toList();
  }

  /** Returns the centre, points all over the cube, and corners: a small gap hides in those. */
  private static Sample probes(int dimension) {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> rows = new ArrayList<>();
    for (double level : new double[] {0.5, CORNER, 1 - CORNER}) {
      rows.add(DoubleStream.generate(() -> level).limit(dimension).toArray());
    }
    for (int i = 0; i < PROBES; i++) {
      double[] row = random.doubles(dimension, CORNER, 1 - CORNER).toArray();
      rows.add(row);
      rows.add(Arrays.stream(row).map(u -> u < 0.5 ? CORNER : 1 - CORNER).toArray());
    }
    return Sample.ofRows(rows.toArray(double[][]::new));
  }

  private double locate() {
    double reached = 0;
    double step = 1;
    for (int round = 0; round < ROUNDS; round++) {
      step /= SECTIONS;
      double[] shares = new double[SECTIONS];
      for (int i = 0; i < SECTIONS; i++) {
        shares[i] = reached + i * step;
      }
      double[] logs = logs(density, shares);
      for (int i = 1; i < SECTIONS && isPositive(logs[i]); i++) {
        reached = shares[i];
      }
    }
    return reached;
  }

  /** Towards a pole the log-density gains as much with each decade; a finite one levels off. */
  boolean isPole() {
    double[] logs = logs(density, share * (1 - 1e-6), share * (1 - 1e-8), share * (1 - 1e-10));
    double earlier = logs[1] - logs[0];
    double later = logs[2] - logs[1];
    return later > 1e-4 && later > 0.9 * earlier;
  }

  /** Returns whether the support of another model ends elsewhere. */
  boolean isMovedBy(Model other) {
    double[] logs =
        logs(Likelihood.forSearch(other), share * (1 - 1e-9), share + 1e-9 * (1 - share));
    return !isPositive(logs[0]) || isPositive(logs[1]);
  }

  private double[] logs(Likelihood likelihood, double... shares) {
    double[][] rows = new double[shares.length][inside.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < inside.length; j++) {
        rows[i][j] = inside[j] + shares[i] * (outside[j] - inside[j]);
      }
    }
    return likelihood.each(Sample.ofRows(rows), Execution.sequential());
  }

  private static boolean isPositive(double logDensity) {
    return logDensity > Double.NEGATIVE_INFINITY;
  }
}
