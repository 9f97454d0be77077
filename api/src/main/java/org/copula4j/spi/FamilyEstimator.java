package org.copula4j.spi;

/**
 * Estimates a member of a family that no search over a few numbers can find; see {@link
 * CopulaFamily#estimator}. It is a pure function, and may be called from several threads at once.
 */
@FunctionalInterface
public interface FamilyEstimator {
  /**
   * Returns the member for some data. The engine checks it and computes its likelihood.
   *
   * @param call the family's call, with at least one argument unknown
   * @throws org.copula4j.api.CopulaException if the data does not suit the family
   */
  Result estimate(Term<?> call, Observations data);

  /**
   * An estimated model.
   *
   * @param term the model, with no unknowns left
   * @param effectiveParameters the k of AIC and BIC: by how much the log-likelihood of the data is
   *     expected to exceed that of as many fresh rows
   */
  record Result(Term<?> term, double effectiveParameters) {
    /** Refuses a number of parameters that is negative or not finite. */
    public Result {
      if (!(effectiveParameters >= 0 && effectiveParameters < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "a model cannot have " + effectiveParameters + " parameters");
      }
    }
  }
}
