package org.copula4j.engine.fit.unknowns;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Scale;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Interval;

/** Says which estimates lie on an edge, and on what kind. */
public final class Edges {
  private Edges() {}

  /**
   * Returns, for the index of each such value, the rest of a sentence that starts with its name.
   */
  public static Map<Integer, String> of(Problem problem, Optimum optimum, double[] values) {
    Map<Integer, String> edges = new TreeMap<>();
    for (Slot slot : problem.unknowns.slots()) {
      if (slot instanceof Slot.Single single) {
        number(optimum, single.axis(), single.scale(), values[single.value()])
            .ifPresent(edge -> edges.put(single.value(), edge));
      } else if (slot instanceof Slot.Gap gap) {
        number(optimum, gap.axis(), gap.scale(), values[gap.value()])
            .ifPresent(edge -> edges.put(gap.value(), edge));
        if (optimum.z[gap.axis()] == 0) {
          edges.put(gap.value(), "equals its parent's, the edge of the valid region");
        }
      } else if (slot instanceof Slot.Weights weights && weights.count() > 1) {
        for (int i = weights.value(); i < weights.value() + weights.count(); i++) {
          if (values[i] == 0 || values[i] == weights.total()) {
            edges.put(i, "is on the edge of its range");
          }
        }
      } else if (slot instanceof Slot.Matrix matrix) {
        for (int i = 0; i < matrix.count(); i++) {
          int axis = matrix.axis() + i;
          if (!isFree(problem, optimum, axis)) {
            edges.put(matrix.value() + i, "is on the edge of the valid region");
          }
        }
      }
    }
    return edges;
  }

  public static int[] freeAxes(Problem problem, Optimum optimum) {
    return IntStream.range(0, optimum.z.length).filter(i -> isFree(problem, optimum, i)).toArray();
  }

  public static boolean isFree(Problem problem, Optimum optimum, int axis) {
    return optimum.stop(axis) == Optimum.Stop.NONE
        && !problem.axes.get(axis).isBound(optimum.z[axis]);
  }

  private static Optional<String> number(Optimum optimum, int axis, Scale scale, double value) {
    Interval range = scale.range();
    double position = scale.position(value);
    if (value == range.lower() || value == range.upper()) {
      return Optional.of("is on the edge of its range " + range);
    } else if (optimum.stop(axis) == Optimum.Stop.LIMIT || Math.abs(position) > Scale.FAR - 1e-6) {
      double limit = position > 0 ? range.upper() : range.lower();
      return Optional.of(
          Double.isFinite(limit)
              ? "runs to " + new Argument.Scalar(limit) + ", the open edge of its range"
              : "runs to infinity, the edge of its range");
    }
    return optimum.stop(axis) == Optimum.Stop.WALL
        ? Optional.of("is on the edge of the region where the model is valid and the data possible")
        : Optional.empty();
  }
}
