package org.copula4j.engine.numerics.formula;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/** Names a procedure that crashes. Unlike the rest of a formula, it runs long after recording. */
record GuardedProcedure(Procedure procedure) implements Procedure {
  @Override
  public double apply(double[] arguments) {
    try {
      return procedure.apply(arguments);
    } catch (RuntimeException | LinkageError e) {
      throw named(e);
    }
  }

  @Override
  public Estimate estimate(double[] arguments) {
    try {
      return procedure.estimate(arguments);
    } catch (RuntimeException | LinkageError e) {
      throw named(e);
    }
  }

  @Override
  public void applyToColumns(double[][] columns, double[] results, int rows) {
    try {
      procedure.applyToColumns(columns, results, rows);
    } catch (RuntimeException | LinkageError e) {
      throw named(e);
    }
  }

  @Override
  public Optional<Real> derivative(List<Real> arguments, int index) {
    return procedure.derivative(arguments, index);
  }

  private RuntimeException named(Throwable failure) {
    return failure instanceof CopulaException || failure instanceof CancellationException
        ? (RuntimeException) failure
        : new CopulaException(
            "the code behind " + procedure.getClass().getName() + " failed: " + failure, failure);
  }
}
