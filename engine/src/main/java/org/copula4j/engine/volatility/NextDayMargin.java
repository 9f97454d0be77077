package org.copula4j.engine.volatility;

import java.util.Objects;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.Margin;
import org.jspecify.annotations.Nullable;

/**
 * The law of the next day's return, mean + nextSd Z, where Z is a residual. A model file can hold
 * it. Immutable.
 */
public final class NextDayMargin implements Margin {
  private final Volatility volatility;
  private final Margin residual;

  NextDayMargin(Volatility volatility, Margin residual) {
    if (residual instanceof NextDayMargin) {
      throw new CopulaException("this margin is filtered already; give the law of the residuals");
    }
    this.volatility = volatility;
    this.residual = residual;
  }

  /** Returns the filter's numbers. */
  public Volatility volatility() {
    return volatility;
  }

  /** Returns the law of Z. */
  public Margin residual() {
    return residual;
  }

  private double toReturn(double z) {
    return volatility.mean() + volatility.nextSd() * z;
  }

  /** Returns the residual of a return; an atom's own, which plain division may miss by rounding. */
  private double toResidual(double x) {
    double z = (x - volatility.mean()) / volatility.nextSd();
    if (!hasAtoms() || !Double.isFinite(z)) {
      return z;
    }
    double slack = 2 * (Math.ulp(z) + Math.ulp(x) / volatility.nextSd());
    double below = residual.cdf(z - slack);
    double upTo = residual.cdf(z + slack);
    if (upTo == below || residual.mass(residual.quantile((below + upTo) / 2)) == 0) {
      return z;
    }
    double atom = residual.quantile((below + upTo) / 2);
    return x == toReturn(atom)
        ? atom
        : x < toReturn(atom) ? Math.nextDown(atom) : Math.nextUp(atom);
  }

  @Override
  public double cdf(double x) {
    return residual.cdf(toResidual(x));
  }

  @Override
  public double probabilityBelow(double x) {
    return residual.probabilityBelow(toResidual(x));
  }

  @Override
  public double survival(double x) {
    return residual.survival(toResidual(x));
  }

  @Override
  public double logCdf(double x) {
    return residual.logCdf(toResidual(x));
  }

  @Override
  public double logSurvival(double x) {
    return residual.logSurvival(toResidual(x));
  }

  @Override
  public double logDensity(double x) {
    return residual.logDensity(toResidual(x))
        - (mass(x) > 0 ? 0 : StrictMath.log(volatility.nextSd()));
  }

  @Override
  public double quantile(double p) {
    return toReturn(residual.quantile(p));
  }

  @Override
  public double upperQuantile(double q) {
    return toReturn(residual.upperQuantile(q));
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    residual.toQuantiles(values, count);
    for (int i = 0; i < count; i++) {
      values[i] = toReturn(values[i]);
    }
  }

  @Override
  public double mean() {
    return toReturn(residual.mean());
  }

  @Override
  public double variance() {
    return volatility.nextSd() * volatility.nextSd() * residual.variance();
  }

  @Override
  public boolean isDiscrete() {
    return residual.isDiscrete();
  }

  @Override
  public boolean hasAtoms() {
    return residual.hasAtoms();
  }

  @Override
  public double mass(double x) {
    return residual.mass(toResidual(x));
  }

  @Override
  public double upperTailIndex() {
    return residual.upperTailIndex();
  }

  @Override
  public double lowerTailIndex() {
    return residual.lowerTailIndex();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NextDayMargin margin
        && volatility.equals(margin.volatility)
        && residual.equals(margin.residual);
  }

  @Override
  public int hashCode() {
    return Objects.hash(volatility, residual);
  }

  @Override
  public String toString() {
    return volatility.mean() + " + " + volatility.nextSd() + " * " + residual;
  }
}
