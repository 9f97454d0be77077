package org.copula4j.tests.boxes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.gof.Coarsening;

/** Small tables for the tests of ties, censoring, gaps and weights. */
final class Tables {
  static final Copulas COPULAS = Copulas.load();

  private Tables() {}

  /** Returns a contingency table as weighted rows of the classes 0, 1, and so on. */
  static PseudoObservations ofCounts(double[]... counts) {
    int columns = counts[0].length;
    double[] weights = Arrays.stream(counts).flatMapToDouble(Arrays::stream).toArray();
    return PseudoObservations.builder()
        .weights(weights)
        .buildFromColumns(
            IntStream.range(0, weights.length)
                .map(cell -> cell / columns)
                .asDoubleStream()
                .toArray(),
            IntStream.range(0, weights.length)
                .map(cell -> cell % columns)
                .asDoubleStream()
                .toArray());
  }

  static PseudoObservations seen(String model, int dimension, int rows, Coarsening coarsening) {
    return coarsening.observe(
        COPULAS.parse(model, dimension).sample(rows, 7), /* ranked= */ true, 8);
  }

  static Fit fit(String model, Method method, PseudoObservations data) {
    return COPULAS.estimator(model).using(method).fit(data);
  }

  static boolean[] flags(int... values) {
    boolean[] flags = new boolean[values.length];
    IntStream.range(0, values.length).forEach(i -> flags[i] = values[i] != 0);
    return flags;
  }
}
