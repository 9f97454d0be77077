package org.copula4j.engine.model.validity;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Wide;

/** Finds where a formula has no value. */
final class Domain {
  /** Nearer to the boundary, even the widest arithmetic may overflow on a sound formula. */
  private static final double NEAREST = 1e-13;

  private static final int CONFIRMING_BITS = 320;

  private Domain() {}

  static List<double[]> inner(List<double[]> points) {
    return points.stream().filter(point -> Odds.margin(point) >= NEAREST).toList();
  }

  /** Returns a point at which an output is NaN, in high precision too. */
  static Optional<Violation> gap(Program program, List<double[]> points) {
    List<double[]> inner = inner(points);
    double[][] values = program.evaluateWide(inner);
    for (int k = 0; k < values.length; k++) {
      int output = k;
      Optional<Violation> gap =
          IntStream.range(0, inner.size())
              .filter(i -> Double.isNaN(values[output][i]))
              .mapToObj(inner::get)
              .max(Comparator.comparingDouble(Odds::margin))
              .map(BoundedEvaluator::widen)
              .filter(point -> isUndefined(program, point, output))
              .map(point -> new Violation(List.of(point), output));
      if (gap.isPresent()) {
        return gap;
      }
    }
    return Optional.empty();
  }

  private static boolean isUndefined(Program program, Wide[] point, int output) {
    Ball value = new BoundedEvaluator(program, 0).at(point, CONFIRMING_BITS).get(output);
    return Double.isNaN(value.signum());
  }
}
