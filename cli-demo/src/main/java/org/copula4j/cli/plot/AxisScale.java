package org.copula4j.cli.plot;

import java.util.Arrays;
import java.util.Locale;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;

/** How the unit interval is laid out along an axis. */
public enum AxisScale {
  UNIFORM,
  NORMAL;

  private static final Margin LAW = Margins.normal(0, 1);

  /** Beyond this normal score a double cannot tell a probability from 1. */
  private static final double FARTHEST = 8;

  double[] positions(double[] u) {
    return this == UNIFORM
        ? u
        : Arrays.stream(u)
            .map(
                p -> Double.isNaN(p) ? p : Math.max(-FARTHEST, Math.min(FARTHEST, LAW.quantile(p))))
            .toArray();
  }

  double probability(double position) {
    return this == UNIFORM ? position : LAW.cdf(position);
  }

  /** Returns the derivative of {@link #probability}. */
  double stretch(double position) {
    return this == UNIFORM ? 1 : LAW.density(position);
  }

  /** Returns the upper end of an axis that shows all these positions. */
  double end(double[]... positions) {
    double farthest =
        Arrays.stream(positions)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(0);
    return this == UNIFORM ? 1 : Math.min(FARTHEST, Math.max(3.5, farthest + 0.15));
  }

  double start(double end) {
    return this == UNIFORM ? 0 : -end;
  }

  /** Uniform nodes crowd towards the ends, where densities are steep, and stop just short. */
  double[] nodes(double end, int count) {
    return this == NORMAL
        ? Grid.steps(-end, end, count)
        : Arrays.stream(Grid.steps(0.02, Math.PI - 0.02, count))
            .map(angle -> (1 - StrictMath.cos(angle)) / 2)
            .toArray();
  }

  String label(String name) {
    return this == UNIFORM ? name : PlainText.of(name, 32) + " (normal score)";
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
