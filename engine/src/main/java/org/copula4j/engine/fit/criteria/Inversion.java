package org.copula4j.engine.fit.criteria;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copula4j.api.Measure;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.RootMatrix;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Axis;
import org.copula4j.engine.numerics.optimise.GaussNewton;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Starts;
import org.copula4j.engine.numerics.optimise.Subspace;

/**
 * Inversion of tau or rho: least squares between the model's and the data's measure over all pairs.
 * It sets as many unknowns, from the left, as the measures can tell apart; the pseudo-likelihood
 * sets the rest.
 */
public record Inversion(Measure measure) implements Criterion {
  /** Per row: keeps the likelihood from choosing values at which the measure is out of reach. */
  private static final double MISFIT_PENALTY = 1000;

  /** The sum of squares below which the measures are met. */
  private static final double REACHED = 1e-12;

  private static final int MOST_STARTS = 4;

  @Override
  public Optimum estimate(Problem problem, PseudoObservations given, Effort effort) {
    if (problem.axes.isEmpty()) {
      return new Optimum(new double[0], 0, true);
    }
    Scoring scoring = Scoring.ofMeasures(given);
    PseudoObservations data = scoring.compact(given);
    Optional<PairwiseMatrix> pairwise = pairwise(problem, data);
    if (pairwise.isPresent()) {
      return pairwise.get().estimate(effort);
    }
    Supplier<Objective> made =
        Suppliers.memoize(
            () ->
                problem.isSingular()
                    ? CdfDistance.objective(problem, data, effort.execution())
                    : PseudoLikelihood.objective(problem, scoring.boxes(data), effort.execution()));
    Objective likelihood = z -> made.get().at(z);
    Optional<RootMatrix> root = RootMatrix.of(problem);
    if (root.isPresent() && scoring == Scoring.POINTS) {
      double[][] sample = Pair.sample(data, measure, effort.execution());
      return Profile.maximise(
          problem,
          likelihood,
          data,
          effort,
          new Subspace(Starts.first(problem.axes), root.get().otherAxes(problem)),
          new MatrixInversion(problem, root.get(), measure, sample, effort.execution()));
    }
    Residuals residuals =
        new Residuals(problem, Targets.of(data, measure, effort.execution()), effort.execution());
    double[] generic = problem.genericPoint();
    int[] matched = residuals.matchedAxes(generic, IntStream.range(0, generic.length).toArray());
    int[] rest =
        IntStream.range(0, generic.length)
            .filter(i -> Arrays.binarySearch(matched, i) < 0)
            .toArray();
    double[] start = effort.warm().orElse(generic);
    double[][] last = {start};
    Optimum best =
        Profile.maximise(
            problem,
            likelihood,
            data,
            effort,
            new Subspace(start, rest),
            z -> {
              Subspace inner = new Subspace(z, matched);
              GaussNewton solver =
                  new GaussNewton(
                      part -> residuals.at(inner.embed(part)), inner.axes(problem.axes));
              Optional<Optimum> found =
                  solver.from(inner.project(last[0])).or(() -> solver.from(inner.project(generic)));
              if (rest.length == 0 && problem.pairClasses().size() == matched.length) {
                found = found.map(first -> reaching(problem, solver, first));
              }
              // After a failure to reach the measure, the point may be far out on a plateau.
              found.filter(f -> f.value > -REACHED).ifPresent(f -> last[0] = inner.embed(f.z));
              return found
                  .map(part -> new Optimum(z, 0, true).including(part, matched))
                  .map(
                      whole ->
                          whole.movedTo(
                              whole.z, MISFIT_PENALTY * data.totalWeight() * whole.value));
            });
    Optimum optimum = best.movedTo(onBounds(problem, best.z), best.value);
    if (rest.length > 0 && problem.isSingular()) {
      optimum =
          optimum.noting(
              "the model has no likelihood, so what "
                  + Measures.name(measure)
                  + " leaves open was fitted to the empirical copula by least squares");
    }
    boolean missed =
        problem.pairClasses().size() == matched.length
            && residuals.at(optimum.z).filter(r -> Matrices.dot(r, r) > 1e-10).isPresent();
    return missed
        ? optimum.noting("the model cannot reach the data's " + Measures.name(measure))
        : optimum;
  }

  @Override
  public Optional<PairwiseMatrix> pairwise(Problem problem, PseudoObservations data) {
    return Scoring.ofMeasures(data) == Scoring.POINTS
        ? Optional.empty()
        : PairwiseMatrix.of(problem, data, this, Scoring.BOXES);
  }

  /**
   * A descent that ends short of the measure, and not on a bound, may have met a plateau or a gap.
   */
  private static Optimum reaching(Problem problem, GaussNewton solver, Optimum first) {
    boolean isOnABound =
        IntStream.range(0, first.z.length).anyMatch(i -> problem.axes.get(i).isBound(first.z[i]));
    if (first.value > -REACHED || isOnABound) {
      return first;
    }
    Optimum best = first;
    for (double[] start : problem.genericPoints().limit(MOST_STARTS).toList()) {
      double toBeat = best.value * (1 - 1e-3);
      best =
          best.value > -REACHED
              ? best
              : solver.from(start).filter(found -> found.value > toBeat).orElse(best);
    }
    return best;
  }

  /** The penalty leaves an axis that belongs on its bound a hair away from it. */
  private static double[] onBounds(Problem problem, double[] z) {
    double[] moved = z.clone();
    for (int i = 0; i < z.length; i++) {
      Axis axis = problem.axes.get(i);
      moved[i] =
          z[i] - axis.lower < 1e-5 ? axis.lower : axis.upper - z[i] < 1e-5 ? axis.upper : z[i];
    }
    return Arrays.equals(moved, z) || problem.plausible(moved).isPresent() ? moved : z;
  }
}
