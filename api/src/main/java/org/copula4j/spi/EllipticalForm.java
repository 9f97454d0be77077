package org.copula4j.spi;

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
}
