package org.copula4j.cli.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.fit.Fit;

/** The cross-validated log-likelihood of each fit of a ranking, or why it has none. */
public record HeldOutScores(int folds, Map<Fit, Double> scores, Map<Fit, String> failures) {
  /** No cross-validation was asked for. */
  public static final HeldOutScores NONE = new HeldOutScores(0, Map.of(), Map.of());

  static HeldOutScores of(List<Fit> fits, int folds, Execution execution) {
    Map<Fit, Double> scores = new LinkedHashMap<>();
    Map<Fit, String> failures = new LinkedHashMap<>();
    Execution quiet = execution.reportingTo((done, total) -> {});
    for (Fit fit : fits) {
      try {
        scores.put(fit, fit.crossValidatedLogLikelihood(folds, quiet));
      } catch (CopulaException e) {
        failures.put(fit, String.valueOf(e.getMessage()));
      }
      execution.listener().advanced(scores.size() + failures.size(), fits.size());
    }
    if (scores.isEmpty()) {
      throw new CopulaException(
          "--folds " + folds + " scores no model: " + failures.get(fits.get(0)));
    }
    return new HeldOutScores(folds, scores, failures);
  }

  boolean isPresent() {
    return folds > 0;
  }
}
