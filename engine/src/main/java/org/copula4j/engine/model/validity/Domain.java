package org.copula4j.engine.model.validity;

import java.util.Arrays;
import java.util.Collections;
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

  /** Returns why a formula has no value anywhere, if that is so. */
  static Optional<String> nowhereDefined(String name, Program program, List<double[]> points) {
    double[] middle = Collections.max(points, Comparator.comparingDouble(Odds::margin));
    if (Double.isFinite(program.evaluateWide(List.of(middle))[0][0])
        || Arrays.stream(program.evaluateWide(inner(points))[0]).anyMatch(Double::isFinite)) {
      return Optional.empty();
    }
    // A value beyond the range of a double is still a value.
    Ball value =
        new BoundedEvaluator(program, 0).at(BoundedEvaluator.widen(middle), CONFIRMING_BITS).get(0);
    boolean isDefined = value.toWide().isFinite();
    return isDefined
        ? Optional.empty()
        : Optional.of(
            name
                + " is undefined everywhere: its formula is 0/0, or has no real value, with these parameters; if it has a limit there, give values nearby or the formula of the limit");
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
