package org.copula4j.engine.fit.estimator;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Validity;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.criteria.Criterion;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.Trees;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.validity.Validator;

/**
 * Fits a model again to data like that of an earlier fit, as a bootstrap does thousands of times.
 * It starts from the earlier estimate, and its result has passed only the cheap test of validity.
 */
public final class Refit {
  /** A step of 0.04 standard errors, which the search still takes; no p-value notices less. */
  private static final double TOLERANCE = 1e-3;

  private static final int TRIALS = 8;
  private static final int MOST_CORRECTIONS = 5;

  private final ModelEstimator estimator;
  private final Optional<Problem> problem;
  private final Criterion.Effort effort;

  public Refit(Fit earlier, Execution execution) {
    BuiltCopula copula = BuiltCopula.of(earlier.copula());
    this.estimator =
        (ModelEstimator)
            (earlier instanceof VineFit
                    ? earlier.estimator().startingFrom(earlier)
                    : earlier.estimator())
                .on(execution);
    // A tree that was searched for, or a family's own estimate, is found anew in each replicate. A
    // vine keeps its trees and families.
    this.problem =
        searchesTree(estimator) || ModelEstimator.hasOwnEstimator(estimator.term())
            ? Optional.empty()
            : Optional.of(new Problem(copula.assembler(), estimator.term(), copula.dimension()));
    this.effort =
        new Criterion.Effort(problem.flatMap(((ModelFit) earlier)::startFor), TOLERANCE, execution);
  }

  public static boolean searchesTree(Estimator estimator) {
    return Trees.unknownTree(estimator.term()).isPresent();
  }

  /** Hands the fitted model and its estimates to a function. */
  public <T> T apply(PseudoObservations data, BiFunction<Model, double[], T> function) {
    if (problem.isEmpty()) {
      Fit fit = estimator.fit(data);
      return function.apply(BuiltCopula.of(fit.copula()).model(), fit.estimates());
    }
    double[] z = estimator.criterion().estimate(problem.get(), data, effort).z;
    return function.apply(problem.get().model(z), problem.get().unknowns.values(z));
  }

  /**
   * Returns the copula whose samples, once distorted, give the earlier estimate on average. The
   * bias is the mean difference between the fits of trial samples with and without the distortion.
   * Empty if the model has no such member, or no fixed set of parameters.
   *
   * @param draw gives a copula's trial sample of a number, from the same noise for every copula
   * @param distorted gives the same sample with the distortion
   */
  public Optional<Copula> beforeDistortion(
      BiFunction<Copula, Integer, PseudoObservations> draw,
      BiFunction<Copula, Integer, PseudoObservations> distorted) {
    if (problem.isEmpty() || effort.warm().isEmpty()) {
      return Optional.empty();
    }
    Problem space = problem.get();
    double[] estimate = effort.warm().get();
    double[] z = estimate;
    Optional<Copula> found = validAt(space, z);
    for (int round = 0; round < MOST_CORRECTIONS && found.isPresent(); round++) {
      double[] next = estimate.clone();
      int rows = 0;
      for (int trial = 0; trial < TRIALS; trial++) {
        try {
          PseudoObservations plain = draw.apply(found.get(), trial);
          double[] with =
              estimator.criterion().estimate(space, distorted.apply(found.get(), trial), effort).z;
          double[] without = estimator.criterion().estimate(space, plain, effort).z;
          Arrays.setAll(next, i -> next[i] - (with[i] - without[i]) / TRIALS);
          rows = plain.size();
        } catch (CopulaException e) {
          // The replicates will meet the same failure, and they report it.
          return found;
        }
      }
      Arrays.setAll(next, i -> space.axes.get(i).clamp(next[i]));
      Optional<Copula> moved = validAt(space, next);
      if (moved.isEmpty()) {
        return found;
      } else if (MathArrays.distanceInf(z, next) < 0.2 / Math.sqrt(rows)) {
        return moved;
      }
      z = next;
      found = moved;
    }
    return found;
  }

  private static Optional<Copula> validAt(Problem problem, double[] z) {
    return problem
        .plausible(z)
        .flatMap(
            model ->
                Optional.of(Validator.check(model))
                    .filter(Validity::isValid)
                    .map(validity -> new BuiltCopula(problem.assembler, model, validity)));
  }
}
