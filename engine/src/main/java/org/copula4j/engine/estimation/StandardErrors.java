package org.copula4j.engine.estimation;

import java.util.OptionalDouble;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;

/** The standard errors of an estimate's values. */
final class StandardErrors {
  /** The sandwich takes about k (k + 2d) likelihoods; beyond this many, refitting is cheaper. */
  private static final int MOST_LIKELIHOODS = 1200;

  private final double[] errors;
  private final String reason;

  private StandardErrors(double[] errors, String reason) {
    this.errors = errors;
    this.reason = reason;
  }

  static StandardErrors of(
      Problem problem,
      PseudoObservations data,
      Optimum optimum,
      Criterion criterion,
      Execution execution) {
    long k = problem.axes.size();
    try {
      return new StandardErrors(
          criterion instanceof PseudoLikelihood
                  && k * (k + 2L * data.dimension()) <= MOST_LIKELIHOODS
              ? Sandwich.errors(problem, data, optimum, execution)
              : Jackknife.errors(problem, data, optimum, criterion, execution),
          "the data does not determine it apart from the other parameters");
    } catch (CopulaException e) {
      return new StandardErrors(new double[problem.names.size()], String.valueOf(e.getMessage()));
    }
  }

  OptionalDouble of(int value) {
    return errors[value] > 0 && Double.isFinite(errors[value])
        ? OptionalDouble.of(errors[value])
        : OptionalDouble.empty();
  }

  /** Returns why some have none. */
  String reason() {
    return reason;
  }
}
