package org.copula4j.engine.fit;

import java.util.Optional;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Term;

/**
 * A model with unknowns, and how to fit it. Immutable and thread-safe; one estimator can fit many
 * data sets. Only the engine implements this interface, and it may gain methods.
 */
public interface Estimator {
  /** Returns the model with its unknowns. */
  Term<Dependence> term();

  /**
   * Returns the method that was chosen, or else {@link Method#MPL}. The {@link Fit#estimator} of a
   * fit has the one that was used.
   */
  Method method();

  /**
   * Returns the method, if one was chosen. If not, it is {@link Method#INTERVAL} for data that has
   * {@link PseudoObservations#whyIntervals}, and {@link Method#MPL} for other data.
   */
  Optional<Method> chosenMethod();

  /** Returns a copy that uses a method. */
  Estimator using(Method method);

  /** Returns a copy whose {@link Method#CHI2} has this grid, in place of 10 x 10 cells. */
  Estimator onGrid(int firstCells, int secondCells);

  /** Returns a copy that runs as given, in place of on all cores. Results do not depend on it. */
  Estimator on(Execution execution);

  /**
   * Returns a copy that searches from an earlier fit of the same model, as suits a bootstrap. A
   * vine keeps the trees and families that were selected then.
   */
  Estimator startingFrom(Fit earlier);

  /** Returns a copy that computes standard errors while it fits, and not on first use. */
  Estimator withStandardErrors();

  /**
   * Fits the model. The result is a copula that has passed the full check of validity.
   *
   * @throws org.copula4j.api.CopulaException if the model does not suit the data or the method
   */
  Fit fit(PseudoObservations data);

  /**
   * Fits the model to data that is held in parts, by {@link Method#MPL}. A {@code ?tree} is chosen
   * on the subsample. The standard errors are the subsample's, scaled to the size of the whole.
   *
   * @throws org.copula4j.api.CopulaException if the model does not suit the data, or the method is
   *     another
   */
  Fit fit(PartitionedData data);
}
