package org.copula4j.plugins.t;

import java.util.List;
import org.copula4j.api.CopulaException;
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
 * The t family: C(u) = T<sub>R,df</sub>(T<sub>df</sub><sup>-1</sup>(u<sub>1</sub>), ...,
 * T<sub>df</sub><sup>-1</sup>(u<sub>d</sub>)) for a positive semidefinite correlation matrix R and
 * any real df &gt; 0. Both tails are dependent, the less so the larger df is.
 */
public final class StudentT implements CopulaFamily {
  private static final double LEAST_DF = 1e-300;

  /** Returns the member with one correlation for all pairs, -1 / (d - 1) &le; rho &le; 1. */
  public static Term<CopulaFormula> of(double rho, double df) {
    return Term.of(new StudentT(), rho, df);
  }

  /** Returns the member with a correlation matrix, which is copied. */
  public static Term<CopulaFormula> of(double[][] rho, double df) {
    return Term.of(new StudentT(), rho, df);
  }

  @Override
  public String name() {
    return "t";
  }

  @Override
  public String description() {
    return "Student's t: a common correlation or a matrix, and dependence in both tails";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("rho", Parameter.Kind.CORRELATION).startingAt(0.3, 0.8, -0.4),
        Parameter.number("df", Interval.above(0)).startingAt(6, 2.5, 20));
  }

  @Override
  public Interval searchRange(Parameter parameter, int dimension) {
    return parameter.kind() == Parameter.Kind.CORRELATION
        ? CorrelationMatrix.commonRange(dimension)
        : parameter.range();
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    if (arguments.coefficient("df").isBelow(LEAST_DF)) {
      throw new CopulaException(
          "below df = 1e-300, even the logarithm of a t variable overflows; use a larger df");
    }
    return EllipticalFormula.of(
        new Student(arguments.coefficient("df"), 0, arguments.evaluator()), arguments, "rho");
  }
}
