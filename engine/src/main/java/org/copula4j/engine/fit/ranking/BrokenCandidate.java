package org.copula4j.engine.fit.ranking;

import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.fit.PartitionedData;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Term;

/**
 * A candidate that a plugin failed to state, or that is left out, kept so that a ranking lists it
 * with the reason.
 */
record BrokenCandidate(String text, String reason) implements Estimator {
  @Override
  public Term<Dependence> term() {
    throw new CopulaException(reason);
  }

  @Override
  public Method method() {
    return Method.MPL;
  }

  @Override
  public Optional<Method> chosenMethod() {
    return Optional.empty();
  }

  @Override
  public Estimator using(Method method) {
    return this;
  }

  @Override
  public Estimator onGrid(int firstCells, int secondCells) {
    return this;
  }

  @Override
  public Estimator on(Execution execution) {
    return this;
  }

  @Override
  public Estimator startingFrom(Fit earlier) {
    return this;
  }

  @Override
  public Estimator withStandardErrors() {
    return this;
  }

  @Override
  public Fit fit(PseudoObservations data) {
    throw new CopulaException(reason);
  }

  @Override
  public Fit fit(PartitionedData data) {
    throw new CopulaException(reason);
  }

  @Override
  public String toString() {
    return text;
  }
}
