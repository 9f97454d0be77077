package org.copula4j.engine.fit.unknowns;

import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.spi.Argument;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.FamilyEstimator;
import org.copula4j.spi.Observations;
import org.copula4j.spi.Term;

/** Hands the unknowns of a model to a family that brings its own estimator. */
public final class OwnEstimates {
  private OwnEstimates() {}

  /** Returns whether a term is a call with unknowns that its family estimates. */
  public static boolean suits(Term<?> term) {
    return term.definition() instanceof CopulaFamily family
        && term.arguments().values().stream().anyMatch(Argument.Unknown.class::isInstance)
        && PluginCalls.guard(term, family::estimator).isPresent();
  }

  /** Refuses such a call inside another, which would have to change the data for it. */
  public static void requireNoneInside(Term<?> term) {
    for (Term<?> operand : term.operands()) {
      if (suits(operand)) {
        throw new CopulaException(
            Model.abbreviate(operand)
                + " has its own estimator, which fits whole models only; fit it alone, and transform the result");
      }
      requireNoneInside(operand);
    }
  }

  public static FamilyEstimator.Result estimate(Term<?> term, Observations boxes) {
    return PluginCalls.guard(
        term,
        () -> ((CopulaFamily) term.definition()).estimator().orElseThrow().estimate(term, boxes));
  }
}
