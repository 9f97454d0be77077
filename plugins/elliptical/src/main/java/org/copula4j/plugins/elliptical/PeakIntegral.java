package org.copula4j.plugins.elliptical;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.UnaryOperator;
import org.copula4j.api.Estimate;

/** Integrates a function with one peak, given and returned as logarithms, a batch at a time. */
final class PeakIntegral {
  private static final int GRID = 12;
  private static final int MOST_ZOOMS = 40;
  private static final int MOST_PANELS = 60;

  /** Where the logarithm is this far below its peak, the function no longer counts. */
  private static final double NEGLIGIBLE = 36;

  /** For the coarse rule; the fine one, whose result is used, is then some digits better. */
  private static final double TOLERANCE = 1e-11;

  private static final GaussRule COARSE = GaussRule.of(18);
  private static final GaussRule FINE = GaussRule.of(23);

  private record Panel(double from, double to, double value, double error) {}

  private final UnaryOperator<double[]> logFunction;
  private double from;
  private double to;
  private double height;

  private PeakIntegral(UnaryOperator<double[]> logFunction, double from, double to) {
    this.logFunction = logFunction;
    this.from = from;
    this.to = to;
  }

  /**
   * Returns the logarithm of the integral, and its error.
   *
   * @param bends rising points that mark off features too narrow for a rule to notice
   */
  static Estimate log(UnaryOperator<double[]> logFunction, double from, double to, double[] bends) {
    PeakIntegral integral = new PeakIntegral(logFunction, from, to);
    int zooms = 0;
    while (integral.zoom() && zooms < MOST_ZOOMS) {
      zooms++;
    }
    // So low a peak adds nothing to a double, and its logarithm is too coarse to integrate.
    return integral.height < -1000 ? new Estimate(integral.height, 0) : integral.refine(bends);
  }

  /** Drops the negligible ends of the range, and returns whether that was much of it. */
  private boolean zoom() {
    double[] grid = new double[GRID + 1];
    Arrays.setAll(grid, i -> from + (to - from) * i / GRID);
    double[] logs = logFunction.apply(grid);
    height = Arrays.stream(logs).max().orElseThrow();
    int first = 0;
    int last = GRID;
    while (first < GRID && logs[first + 1] < height - NEGLIGIBLE && logs[first] < height) {
      first++;
    }
    while (last > first && logs[last - 1] < height - NEGLIGIBLE && logs[last] < height) {
      last--;
    }
    from = grid[first];
    to = grid[last];
    return last - first <= GRID / 2;
  }

  private Estimate refine(double[] bends) {
    Queue<Panel> panels = new PriorityQueue<>(Comparator.comparingDouble(panel -> -panel.error));
    double start = from;
    for (double bend : bends) {
      if (bend > start && bend < to) {
        panels.add(panel(start, bend));
        start = bend;
      }
    }
    panels.add(panel(start, to));
    while (true) {
      double value = 0;
      double error = 0;
      for (Panel panel : panels) {
        value += panel.value;
        error += panel.error;
      }
      if (!(error > TOLERANCE * value) || panels.size() >= MOST_PANELS) {
        return new Estimate(height + StrictMath.log(value), value > 0 ? error / value : 0);
      }
      Panel worst = panels.remove();
      double middle = (worst.from + worst.to) / 2;
      panels.add(panel(worst.from, middle));
      panels.add(panel(middle, worst.to));
    }
  }

  private Panel panel(double start, double end) {
    double fine = sum(FINE, start, end);
    return new Panel(start, end, fine, Math.abs(fine - sum(COARSE, start, end)));
  }

  private double sum(GaussRule rule, double start, double end) {
    double[] nodes = new double[rule.size()];
    Arrays.setAll(nodes, i -> start + (end - start) * rule.node(i));
    double[] logs = logFunction.apply(nodes);
    double sum = 0;
    for (int i = 0; i < logs.length; i++) {
      sum += rule.weight(i) * StrictMath.exp(logs[i] - height);
    }
    return sum * (end - start);
  }
}
