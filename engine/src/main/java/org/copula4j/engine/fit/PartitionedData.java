package org.copula4j.engine.fit;

import java.util.Optional;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;

/**
 * Pseudo-observations that are held elsewhere, as on a cluster. A fit sees only a subsample and
 * sums over all rows. This interface gains default methods only.
 */
public interface PartitionedData {
  /** Returns the number of rows. */
  long size();

  /** Returns a random subsample, from which the search starts and the standard errors come. */
  PseudoObservations subsample();

  /**
   * Returns the sum over all parts of {@code Copulas.trialLikelihood} of model text. A {@link
   * CopulaException} or a sum that is not finite rules the model out; other exceptions end the fit.
   */
  double trialLogLikelihood(String model);

  /** Returns the sum over all parts of a copula's {@code logLikelihood}. */
  double logLikelihood(Copula copula);

  /** Returns the number of rows that were dropped for a missing value, of which a fit may warn. */
  default long dropped() {
    return 0;
  }

  /** Returns the first rows in their own order, if they have one, for a fit to look for trends. */
  default Optional<PseudoObservations> firstRows() {
    return Optional.empty();
  }
}
