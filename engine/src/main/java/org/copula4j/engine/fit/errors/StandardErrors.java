package org.copula4j.engine.fit.errors;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.steps.DataSteps;
import org.copula4j.engine.fit.criteria.Criterion;
import org.copula4j.engine.fit.criteria.Inversion;
import org.copula4j.engine.fit.criteria.MinimumChiSquare;
import org.copula4j.engine.fit.criteria.PairwiseMatrix;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.fit.unknowns.Edges;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.numerics.optimise.Optimum;

/** The standard errors of an estimate's values. Those on an edge are held fixed. */
public final class StandardErrors {
  /** The scores take about k (k + 2d) likelihoods; beyond this many, refitting is cheaper. */
  private static final int MOST_LIKELIHOODS = 1200;

  /**
   * On a wide table they cost more than refits sooner, which shows beyond this many values in all.
   */
  private static final double MOST_VALUES = 5e7;

  private static final int WIDE = 100;

  private final double[] errors;
  private final String reason;

  private StandardErrors(double[] errors, String reason) {
    this.errors = errors;
    this.reason = reason;
  }

  public static StandardErrors of(
      Problem problem,
      PseudoObservations given,
      Scoring scoring,
      Optimum optimum,
      Criterion criterion,
      Execution execution) {
    PseudoObservations data = scoring.compact(given);
    long k = problem.axes.size();
    try {
      double[] errors;
      Optional<PairwiseMatrix> pairwise = criterion.pairwise(problem, data);
      if (DataSteps.isCensoredOnBothSides(data)) {
        errors = Jackknife.errors(problem, data, optimum, criterion, execution);
      } else if (pairwise.isPresent()) {
        PairwiseErrors.Equations equations =
            (pair, rows, z, axes) ->
                criterion instanceof Inversion inversion
                    ? new InversionErrors(pair, rows, inversion.measure(), execution)
                        .equations(z, axes)
                    : Scores.equations(pair, rows, scoring, z, axes, execution);
        errors =
            new PairwiseErrors(problem, data, pairwise.get(), equations, execution).at(optimum);
      } else if (criterion instanceof Inversion inversion) {
        errors = new InversionErrors(problem, data, inversion.measure(), execution).at(optimum);
      } else if (criterion instanceof MinimumChiSquare grid) {
        errors = new ChiSquareErrors(problem, data, grid).at(optimum);
      } else if (areScoresCheap(k, data)) {
        errors =
            Scores.equations(
                    problem, data, scoring, optimum.z, Edges.freeAxes(problem, optimum), execution)
                .errors(problem.unknowns, optimum.z);
      } else {
        errors = Jackknife.errors(problem, data, optimum, criterion, execution);
      }
      return new StandardErrors(errors, "the data has no bearing on it at this estimate");
    } catch (CopulaException e) {
      return new StandardErrors(new double[problem.names.size()], String.valueOf(e.getMessage()));
    }
  }

  private static boolean areScoresCheap(long k, PseudoObservations data) {
    long likelihoods = k * (k + 2L * data.dimension());
    return likelihoods <= MOST_LIKELIHOODS
        && (data.dimension() <= WIDE
            || (double) likelihoods * data.size() * data.dimension() <= MOST_VALUES);
  }

  public OptionalDouble of(int value) {
    return errors[value] > 0 && Double.isFinite(errors[value])
        ? OptionalDouble.of(errors[value])
        : OptionalDouble.empty();
  }

  /** Returns why some have none. */
  public String reason() {
    return reason;
  }
}
