package org.copula4j.engine.fit.criteria;

import java.util.Arrays;
import java.util.Locale;
import org.copula4j.api.Execution;
import org.copula4j.engine.fit.unknowns.Slot;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.linear.NearestCorrelation;
import org.copula4j.engine.numerics.optimise.Optimum;

/** Correlations that were found pair by pair, made into a positive definite matrix. */
final class RepairedMatrix {
  private final Slot.Matrix slot;
  private final double[][] definite;
  private final double largestRepair;

  /** Takes the upper triangle, and the least eigenvalue that a repair is to leave. */
  RepairedMatrix(Slot.Matrix slot, double[] entries, double leastEigenvalue, Execution execution) {
    double[][] raw = new Slot.Matrix(0, 0, slot.size()).matrix(entries);
    this.slot = slot;
    this.definite =
        Matrices.cholesky(raw).isPresent()
            ? raw
            : NearestCorrelation.to(raw, leastEigenvalue, execution);
    this.largestRepair =
        Arrays.stream(Matrices.plus(definite, -1, raw))
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .max()
            .orElse(0);
  }

  /** Returns a point with this matrix, and with a note on a repair that names the source. */
  Optimum placedIn(double[] z, boolean converged, String source) {
    Optimum optimum = new Optimum(slot.placed(z, definite), 0, converged);
    return largestRepair == 0
        ? optimum
        : optimum.noting(
            String.format(
                Locale.ROOT,
                "the matrix from %s is not positive definite, so the nearest that is takes its"
                    + " place; no entry moved by more than %.2g",
                source,
                largestRepair));
  }
}
