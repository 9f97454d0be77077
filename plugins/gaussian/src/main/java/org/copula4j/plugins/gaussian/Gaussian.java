package org.copula4j.plugins.gaussian;

import java.util.List;
import org.copula4j.plugins.elliptical.CorrelationMatrix;
import org.copula4j.plugins.elliptical.EllipticalFormula;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/**
 * The Gaussian family: C(u) = &Phi;<sub>R</sub>(&Phi;<sup>-1</sup>(u<sub>1</sub>), ...,
 * &Phi;<sup>-1</sup>(u<sub>d</sub>)) for a positive semidefinite correlation matrix R. It has no
 * tail dependence.
 */
public final class Gaussian implements CopulaFamily {
  /** Returns the member with one correlation for all pairs, -1 / (d - 1) &le; rho &le; 1. */
  public static Term<CopulaFormula> of(double rho) {
    return Term.of(new Gaussian(), rho);
  }

  /** Returns the member with a correlation matrix, which is copied. */
  public static Term<CopulaFormula> of(double[][] rho) {
    return Term.of(new Gaussian(), (Object) rho);
  }

  @Override
  public String name() {
    return "gaussian";
  }

  @Override
  public String description() {
    return "Gaussian: a common correlation or a matrix, and no tail dependence";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.of("rho", Parameter.Kind.CORRELATION).startingAt(0.3, 0.8, -0.4));
  }

  @Override
  public Interval searchRange(Parameter parameter, int dimension) {
    return CorrelationMatrix.commonRange(dimension);
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return EllipticalFormula.of(new Normal(), arguments, "rho");
  }
}
