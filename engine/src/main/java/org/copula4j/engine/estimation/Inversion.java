package org.copula4j.engine.estimation;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.copula4j.api.Measure;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.measure.Measures;
import org.copula4j.engine.model.Variables;

/**
 * Inversion of tau or rho: least squares between the model's and the data's measure over all pairs.
 * It sets as many unknowns, from the left, as the measures can tell apart; the pseudo-likelihood
 * sets the rest.
 */
record Inversion(Measure measure) implements Criterion {
  /** Per row: keeps the likelihood from choosing values at which the measure is out of reach. */
  private static final double MISFIT_PENALTY = 1000;

  @Override
  public Optimum estimate(Problem problem, PseudoObservations data, Effort effort) {
    if (problem.axes.isEmpty()) {
      return new Optimum(new double[0], 0, true);
    }
    double[][] sample = Pair.sample(data, measure, effort.execution());
    Optional<RootMatrix> root = RootMatrix.of(problem);
    if (root.isPresent()) {
      return Profile.maximise(
          problem,
          data.points(),
          effort,
          new Subspace(Starts.first(problem.axes), root.get().otherAxes(problem)),
          new MatrixInversion(problem, root.get(), measure, sample, effort.execution()));
    }
    Residuals residuals = new Residuals(problem, measure, sample, effort.execution());
    double[] generic = problem.genericPoint();
    int[] matched = matchedAxes(problem, residuals, generic);
    int[] rest =
        IntStream.range(0, generic.length)
            .filter(i -> Arrays.binarySearch(matched, i) < 0)
            .toArray();
    double[] start = effort.warm().orElse(generic);
    double[][] last = {start};
    Optimum optimum =
        Profile.maximise(
            problem,
            data.points(),
            effort,
            new Subspace(start, rest),
            z -> {
              Subspace inner = new Subspace(z, matched);
              GaussNewton solver =
                  new GaussNewton(
                      part -> residuals.at(inner.embed(part)), inner.axes(problem.axes));
              Optional<Optimum> found =
                  solver.from(inner.project(last[0])).or(() -> solver.from(inner.project(generic)));
              // After a failure to reach the measure, the point may be far out on a plateau.
              found.filter(f -> f.value > -1e-12).ifPresent(f -> last[0] = inner.embed(f.z));
              return found
                  .map(part -> new Optimum(z, 0, true).including(part, matched))
                  .map(whole -> whole.movedTo(whole.z, MISFIT_PENALTY * data.size() * whole.value));
            });
    boolean missed =
        problem.pairClasses().size() == matched.length
            && residuals.at(optimum.z).filter(r -> Matrices.dot(r, r) > 1e-10).isPresent();
    return missed
        ? optimum.noting("the model cannot reach the data's " + Measures.name(measure))
        : optimum;
  }

  /** Picks axes that move the measures in independent ways; weights come last. */
  private static int[] matchedAxes(Problem problem, Residuals residuals, double[] z) {
    if (z.length == 1) {
      return new int[] {0};
    }
    Set<Integer> order = new LinkedHashSet<>(Variables.first(z.length));
    for (Slot.Weights weights : problem.slots(Slot.Weights.class)) {
      for (int i = weights.axis(); i < weights.axis() + weights.count() - 1; i++) {
        order.remove(i);
        order.add(i);
      }
    }
    GaussNewton whole = new GaussNewton(residuals::at, problem.axes);
    double[] misses = residuals.at(z).orElseThrow(problem::refusal);
    Map<Integer, double[]> basis = new TreeMap<>();
    for (int axis : order) {
      if (basis.size() < misses.length) {
        double[] slope = whole.slope(z, misses, axis);
        double before = Matrices.dot(slope, slope);
        basis
            .values()
            .forEach(b -> Matrices.addTo(slope, -Matrices.dot(slope, b) / Matrices.dot(b, b), b));
        if (Matrices.dot(slope, slope) > 1e-4 * before + 1e-12) {
          basis.put(axis, slope);
        }
      }
    }
    return basis.keySet().stream().mapToInt(Integer::intValue).toArray();
  }
}
