package org.copula4j.tests.margins;

import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.MarginFit;
import org.copula4j.engine.margin.Margins;

/** Columns of data from a known law. */
final class Columns {
  private Columns() {}

  /** Returns the quantiles at the middles of n equal steps. */
  static double[] ideal(Margin margin, int n) {
    double[] x = IntStream.range(0, n).mapToDouble(i -> (i + 0.5) / n).toArray();
    margin.toQuantiles(x, n);
    return x;
  }

  static double[] drawn(String margin, int n, long seed) {
    double[] x = new SplittableRandom(seed).doubles(n).toArray();
    Margins.parse(margin).toQuantiles(x, n);
    return x;
  }

  /** Fits a column that has weights or censoring, beside one that plays no part. */
  static MarginFit fit(String margin, double[] x, PseudoObservations.Builder options) {
    double[] other = new SplittableRandom(0).doubles(x.length).toArray();
    return MarginEstimator.parse(margin)
        .fit(x, options.allowPerfectDependence().buildFromColumns(x, other), 0);
  }

  static boolean[] where(double[] x, DoublePredicate condition) {
    boolean[] flags = new boolean[x.length];
    IntStream.range(0, x.length).forEach(i -> flags[i] = condition.test(x[i]));
    return flags;
  }
}
