package org.copula4j.engine.fit.ranking;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.advice.SampledRows;

/** Finds fits that ended as another model with fewer parameters, as BB6 does at Gumbel's copula. */
final class Repeats {
  /** In log-likelihood: far more than a search leaves open, and far less than AIC notices. */
  private static final double NEGLIGIBLE = 0.01;

  private Repeats() {}

  /** Returns the simplest of the fits that is the same copula as one with more parameters. */
  static Optional<Fit> simplerTwin(Fit fit, List<Fit> fits) {
    return fits.stream()
        .filter(other -> other.freeParameters() < fit.freeParameters())
        .filter(other -> Math.abs(other.logLikelihood() - fit.logLikelihood()) < NEGLIGIBLE)
        .sorted(Comparator.comparingInt(Fit::freeParameters))
        .filter(other -> haveOneDensity(fit, other))
        .findFirst();
  }

  /** Different copulas can have the same likelihood, as all do that fit a 2 x 2 table exactly. */
  private static boolean haveOneDensity(Fit fit, Fit other) {
    Sample rows = SampledRows.of(fit.data());
    double[] own = fit.copula().logDensities(rows, Execution.sequential());
    double[] others = other.copula().logDensities(rows, Execution.sequential());
    double squares = 0;
    for (int i = 0; i < own.length; i++) {
      squares += own[i] == others[i] ? 0 : (own[i] - others[i]) * (own[i] - others[i]);
    }
    // Half the mean square is the divergence of the two, row for row.
    return squares / own.length / 2 * fit.rows() < 2 * NEGLIGIBLE;
  }
}
