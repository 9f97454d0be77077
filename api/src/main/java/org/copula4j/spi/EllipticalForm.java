package org.copula4j.spi;

import java.util.Optional;

/**
 * How a copula's density depends on its correlation matrix R: ln c(u) = logKernel(x' R<sup>-1</sup>
 * x) - (ln det R) / 2 + terms free of R, where x<sub>j</sub> = score(u<sub>j</sub>). From this the
 * engine gets the exact gradient of the likelihood in R, and so fits thousands of correlations.
 */
public interface EllipticalForm {
  /** Returns the quantile of one variable of the elliptical law. */
  Real score(Real u);

  /** Returns the logarithm of the law's density generator, up to a constant. */
  Real logKernel(Real quadraticForm);

  /**
   * Returns the whole law if it is normal or Student's. From this the engine scores tied, censored
   * and missing values in any dimension, and fits the matrix to them pair by pair.
   */
  default Optional<Student> student() {
    return Optional.empty();
  }

  /**
   * A multivariate Student law.
   *
   * @param correlation its matrix R
   * @param df its degrees of freedom, which are infinite for the normal law
   */
  record Student(Correlation correlation, double df) {}
}
