package org.copula4j.plugins.elliptical;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.copula4j.api.Estimate;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Real;

/** The cdf of three or more variables. */
final class MultivariateCdf implements NumericalValue {
  private final Function<double[], Estimate> method;

  MultivariateCdf(EllipticalLaw law, CorrelationMatrix correlations, Evaluator evaluator) {
    LawColumns columns = new LawColumns(law, evaluator);
    method =
        correlations instanceof CommonCorrelation common && !common.rho().isBelow(0)
            ? new OneFactorIntegral(law.df(), common.rho().value(), columns)::below
            : new GenzIntegral(law.df(), correlations, columns)::below;
  }

  Real at(List<Real> u) {
    return u.get(0).call(this, u.subList(1, u.size()));
  }

  @Override
  public double apply(double[] u) {
    return estimate(u).value();
  }

  @Override
  public Estimate estimate(double[] u) {
    double[] sorted = u.clone();
    Arrays.sort(sorted);
    if (sorted[0] == 0 || sorted[1] == 1) {
      return new Estimate(sorted[0], 0);
    }
    Estimate result = method.apply(u);
    // Frechet's bounds are sure, and close to the upper corner they are the better estimate.
    double upper = sorted[0];
    double lower = Math.max(0, upper - Arrays.stream(sorted).skip(1).map(x -> 1 - x).sum());
    double value = Math.max(lower, Math.min(upper, result.value()));
    double rounding = value > 0 ? 4 * Math.ulp(value) : 0;
    return new Estimate(value, Math.min(result.error(), upper - lower) + rounding);
  }
}
