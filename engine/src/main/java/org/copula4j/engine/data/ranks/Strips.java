package org.copula4j.engine.data.ranks;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cut of the unit interval into strips of about equal width, whose edges are edges of a column's
 * {@link Steps}. A wide step is a strip of its own. Immutable.
 */
public final class Strips {
  private final Steps steps;

  /** For each inner cut, from 1, the edge of the steps at which it lies. */
  private final int[] edges;

  /** From 0 to 1. */
  private final double[] cuts;

  public Strips(Steps steps, int wanted) {
    this.steps = steps;
    int last = steps.levels.count();
    List<Integer> chosen = new ArrayList<>(List.of(Levels.NONE));
    boolean few = IntStream.range(0, last).filter(l -> steps.exactWeight(l) > 0).count() <= wanted;
    double width = few ? 0 : 1.0 / wanted;
    double passed = 0;
    for (int k = 0; k <= last; k++) {
      double at = steps.edge(k);
      double next = k < last ? steps.edge(k + 1) : 1;
      if (at > passed && at < 1 && (at - passed >= width || next - at >= width)) {
        chosen.add(k);
        passed = at;
      }
    }
    edges = Ints.toArray(chosen);
    cuts = new double[edges.length + 1];
    Arrays.setAll(cuts, i -> i == 0 ? 0 : i == edges.length ? 1 : steps.edge(edges[i]));
  }

  public int count() {
    return edges.length;
  }

  public double[] cuts() {
    return cuts.clone();
  }

  /** Returns the cuts between which a row lies. A censored one starts at the nearest cut. */
  int[] span(int row) {
    int from = steps.from(row);
    int to = steps.to(row);
    if (from == Levels.NONE) {
      return new int[] {0, Math.max(1, nearest(steps.edge(to)))};
    } else if (to == Levels.NONE) {
      return new int[] {Math.min(count() - 1, nearest(steps.edge(from))), count()};
    }
    int strip = stripOf((steps.edge(from) + steps.edge(to)) / 2);
    return new int[] {strip, strip + 1};
  }

  private int stripOf(double u) {
    int found = Arrays.binarySearch(cuts, u);
    return Math.min(count() - 1, found >= 0 ? found : -found - 2);
  }

  private int nearest(double u) {
    int strip = stripOf(u);
    return u - cuts[strip] <= cuts[strip + 1] - u ? strip : strip + 1;
  }

  /** Returns each row's influence on a function of the cuts, from its derivative by each cut. */
  public double[] influence(double[] byCut) {
    double[] gradient = new double[steps.levels.count() + 1];
    for (int i = 1; i < edges.length; i++) {
      gradient[edges[i]] = byCut[i];
    }
    return steps.influence(gradient);
  }
}
