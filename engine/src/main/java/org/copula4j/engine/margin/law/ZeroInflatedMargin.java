package org.copula4j.engine.margin.law;

import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MarginLaw;

/**
 * Zero with some probability, and otherwise a draw of another law, which may be 0 or negative too.
 */
public final class ZeroInflatedMargin extends NamedMargin {
  public static final String NAME = "zero_inflated";
  public static final MarginSlot PROBABILITY =
      MarginSlot.of("probability", Interval.closedOpen(0, 1));

  private final MarginLaw base;
  private final double zero;

  /** The probabilities of the negative and of the positive values. */
  private final double negative;

  private final double positive;

  public ZeroInflatedMargin(MarginLaw base, double zero) {
    if (!PROBABILITY.admits(zero)) {
      throw new CopulaException(PROBABILITY.refusal(NAME, zero));
    }
    this.base = FiniteMargin.requireNumbers(base, NAME);
    this.zero = zero;
    this.negative = (1 - zero) * base.probabilityBelow(0);
    this.positive = (1 - zero) * base.survival(0);
  }

  /** Returns the logarithm of a probability of the base, with or without the added zeros. */
  private double mixed(double log, boolean withZeros) {
    double rest = StrictMath.log1p(-zero) + log;
    return withZeros ? log == 0 ? 0 : Math.min(0, logSum(StrictMath.log(zero), rest)) : rest;
  }

  @Override
  public double logCdf(double x) {
    double above = x < 0 ? 0 : logSurvival(x);
    return above < -1 ? logComplement(above) : mixed(base.logCdf(x), x >= 0);
  }

  @Override
  public double logSurvival(double x) {
    double below = x < 0 ? logCdf(x) : 0;
    return below < -1 ? logComplement(below) : mixed(base.logSurvival(x), x < 0);
  }

  @Override
  public double logDensity(double x) {
    return x == 0 && zero > 0
        ? StrictMath.log(mass(0))
        : mixed(base.logDensity(x), /* withZeros= */ false);
  }

  @Override
  public double mass(double x) {
    return (x == 0 ? zero : 0) + (1 - zero) * base.mass(x);
  }

  @Override
  double invert(double p, double q) {
    if (negative > 0 && p <= negative) {
      return Math.min(0, base.quantile(Math.min(1, p / (1 - zero))));
    } else if (q < positive) {
      return Math.max(
          0,
          p < q && p > zero
              ? base.quantile((p - zero) / (1 - zero))
              : base.upperQuantile(Math.min(1, q / (1 - zero))));
    }
    return zero > 0 ? 0 : p < q ? base.quantile(p) : base.upperQuantile(q);
  }

  @Override
  public void toQuantiles(double[] values, int count) {
    double[] levels = new double[count];
    int[] rows = new int[count];
    int taken = 0;
    for (int i = 0; i < count; i++) {
      double u = values[i];
      double level = u <= negative ? u / (1 - zero) : (u - zero) / (1 - zero);
      if (u > negative && 1 - u >= positive) {
        values[i] = 0;
      } else if (level > 0 && level < 1 - 1e-4) {
        rows[taken] = i;
        levels[taken++] = level;
      } else {
        values[i] = quantile(u);
      }
    }
    base.toQuantiles(levels, taken);
    for (int k = 0; k < taken; k++) {
      values[rows[k]] = levels[k];
    }
  }

  @Override
  public boolean isDiscrete() {
    return base.isDiscrete();
  }

  @Override
  public boolean hasAtoms() {
    return zero > 0 || base.hasAtoms();
  }

  @Override
  public double mean() {
    return (1 - zero) * base.mean();
  }

  @Override
  public double variance() {
    return base.variance() == INFINITY
        ? INFINITY
        : (1 - zero) * (base.variance() + zero * base.mean() * base.mean());
  }

  @Override
  public double upperTailIndex() {
    return base.upperTailIndex();
  }

  @Override
  public double lowerTailIndex() {
    return base.lowerTailIndex();
  }

  @Override
  public Optional<MarginLaw> base() {
    return Optional.of(base);
  }

  @Override
  public String toString() {
    return NAME + "(" + base + ", " + print(zero) + ")";
  }
}
