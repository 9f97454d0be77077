package org.copula4j.engine.model;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;

/** The log-density of a model at single points, the boundary included. */
public final class Density {
  /** Distances from the boundary whose logarithms double, so that a trend can be read off. */
  private static final double[] DISTANCES = {0x1p-250, 0x1p-500, 0x1p-1000};

  private final Model model;
  private final Supplier<Program> program;
  private final Tolerance tolerance;

  public Density(Model model) {
    this.model = model;
    this.program =
        Suppliers.memoize(
            () -> model.compile(model.dimension(), u -> List.of(model.formula().logDensity(u))));
    this.tolerance = Tolerance.logarithmic(Cube.accuracy(model.dimension()));
  }

  Model model() {
    return model;
  }

  /** Returns the program of the log-density inside the cube, for bulk work. */
  public Program program() {
    return program.get();
  }

  public double logAt(double[] point) {
    return logAt(point, tolerance);
  }

  double logAt(double[] point, Tolerance wanted) {
    double[] u = Cube.require(point, model.dimension());
    return Cube.isInterior(u) ? sure(program().evaluate(u, wanted).get(0), u) : limit(u);
  }

  private double limit(double[] u) {
    Program line =
        model.compile(1, h -> List.of(model.formula().logDensity(Cube.inward(u, h.get(0)))));
    double[] logs =
        Arrays.stream(DISTANCES)
            .map(h -> sure(line.evaluate(new double[] {h}, tolerance).get(0), u))
            .toArray();
    if (logs[1] == Double.NEGATIVE_INFINITY) {
      // The density is too small to be known, so there is no trend to read.
      return Double.NEGATIVE_INFINITY;
    }
    double earlier = logs[1] - logs[0];
    double later = logs[2] - logs[1];
    if (Double.isInfinite(logs[2]) || tolerance.admits(logs[2], Math.abs(later) / 4)) {
      return logs[2];
    }
    // Shrinking steps sum as a geometric series (Aitken); others grow without bound.
    double ratio = later / earlier;
    return Math.abs(ratio) < 0.9
        ? logs[2] + later * ratio / (1 - ratio)
        : later * Double.POSITIVE_INFINITY;
  }

  private double sure(Estimate result, double[] u) {
    if (Double.isNaN(result.value())
        || !Tolerance.logarithmic(Cube.WORST_ERROR).admits(result.value(), result.error())) {
      throw model.undefined("density", u);
    }
    return result.value();
  }
}
