package org.example.plugin;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;
import org.copula4j.spi.Transformation;

/** Khoudraji's device for asymmetry: u^(1 - a) C(u^a, v). Only the cdf is stated. */
public final class Khoudraji implements Transformation {
  @Override
  public String name() {
    return "khoudraji";
  }

  @Override
  public String description() {
    return "Makes a bivariate copula asymmetric: u^(1 - a) C(u^a, v)";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("copula", Parameter.Kind.COPULA),
        Parameter.number("a", Interval.openClosed(0, 1)));
  }

  @Override
  public CopulaFormula apply(Arguments arguments) {
    CopulaFormula base = arguments.copula("copula");
    double a = arguments.number("a");
    return new CopulaFormula() {
      @Override
      public int dimension() {
        return 2;
      }

      @Override
      public Real cdf(List<Real> u) {
        Real power = u.get(0).pow(a);
        return u.get(0).over(power).times(base.cdf(List.of(power, u.get(1))));
      }
    };
  }
}
