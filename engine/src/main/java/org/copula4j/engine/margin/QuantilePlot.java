package org.copula4j.engine.margin;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.engine.margin.fit.ObservedColumn;

/** The points of a QQ plot. */
final class QuantilePlot {
  private static final int MOST_POINTS = 160;

  private QuantilePlot() {}

  /** Takes order statistics evenly on the arcsine scale, and all of the outermost few. */
  static List<MarginFit.Quantile> of(Margin margin, ObservedColumn column) {
    double n = Math.max(1, Math.min(1e9, Math.rint(column.total())));
    DoubleStream even =
        IntStream.rangeClosed(0, MOST_POINTS)
            .mapToDouble(
                k -> Math.rint(1 + (n - 1) * (1 - StrictMath.cos(Math.PI * k / MOST_POINTS)) / 2));
    DoubleStream outer =
        DoubleStream.iterate(1, rank -> rank < n / 20, rank -> Math.ceil(1.1 * rank))
            .flatMap(rank -> DoubleStream.of(rank, n + 1 - rank));
    return DoubleStream.concat(even, outer)
        .sorted()
        .distinct()
        .filter(rank -> column.shows((rank - 0.5) / n))
        .mapToObj(
            rank -> {
              double level = (rank - 0.5) / n;
              Margin order = Margins.beta(rank, n + 1 - rank);
              return new MarginFit.Quantile(
                  level,
                  column.quantile(level),
                  margin.quantile(level),
                  margin.quantile(order.quantile(0.025)),
                  margin.quantile(order.quantile(0.975)));
            })
        .toList();
  }
}
