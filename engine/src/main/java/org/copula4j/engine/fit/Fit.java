package org.copula4j.engine.fit;

import java.util.List;
import java.util.Optional;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;

/**
 * A fitted model. Immutable and thread-safe. The likelihood and the standard errors are computed on
 * first use. Only the engine implements this interface, and it may gain methods.
 */
public interface Fit {
  /** Returns the fitted copula. */
  Copula copula();

  /** Returns the estimator that made this fit. */
  Estimator estimator();

  /** Returns the data; of {@link PartitionedData}, the subsample. */
  PseudoObservations data();

  /** Returns n, the number of rows that were fitted; with weights, their sum. */
  long rows();

  /**
   * Returns the parameters in the order of the unknowns; for a matrix, its upper triangle row by
   * row.
   */
  List<FittedParameter> parameters();

  /** Returns the values of the {@link #parameters}. */
  default double[] estimates() {
    return parameters().stream().mapToDouble(FittedParameter::value).toArray();
  }

  /**
   * Returns the number of free parameters: weights that sum to 1 count for one less. Of a
   * nonparametric model it is the {@link #effectiveParameters}, rounded up.
   */
  int freeParameters();

  /**
   * Returns k: the number of free parameters, or what a family's own estimator counts in its place,
   * which need not be whole.
   */
  double effectiveParameters();

  /**
   * Returns the log pseudo-likelihood at the estimate. It is that of boxes for {@link
   * Method#INTERVAL}, and for the inversions and chi-square if the data is censored or has over 2%
   * of its pairs of rows tied in a column; else it is that of average ranks.
   *
   * @throws org.copula4j.api.CopulaException if the copula has a singular part
   */
  double logLikelihood();

  /**
   * Returns the log-likelihood of one observation like each row of some data, such as held-out
   * rows, by the same criterion as {@link #logLikelihood}. Its columns are matched by name.
   */
  double[] logLikelihoods(PseudoObservations data);

  /** Returns the reasons to distrust this fit, those of its data first; none if all is well. */
  List<String> warnings();

  /** Returns Akaike's criterion, 2k - 2 ln L. */
  default double aic() {
    return 2 * effectiveParameters() - 2 * logLikelihood();
  }

  /** Returns Schwarz's criterion, k ln n - 2 ln L. */
  default double bic() {
    return effectiveParameters() * StrictMath.log((double) rows()) - 2 * logLikelihood();
  }

  /** Returns whether the optimiser met its criterion of convergence. */
  boolean converged();

  /** Returns what a reader should know: estimates on an edge, a repair, a lack of convergence. */
  List<String> notes();

  /**
   * Returns the reason if the likelihood that was maximised has no maximum, as where a density is
   * infinite on an edge that moves with the parameters. Its value, AIC and BIC then mean nothing.
   */
  Optional<String> whyNoMaximum();

  /**
   * Returns the cross-validated log-likelihood. The observations are dealt into folds, the same on
   * every run and for every model, and each fold is scored under a fit to the others. It is minus
   * infinity if such a fit rules out a row that it has not seen.
   *
   * @param folds from 2 to 100, and at most the number of observations
   * @throws org.copula4j.api.CopulaException if the model cannot be fitted without some fold, or
   *     was fitted to {@link PartitionedData}
   */
  double crossValidatedLogLikelihood(int folds, Execution execution);
}
