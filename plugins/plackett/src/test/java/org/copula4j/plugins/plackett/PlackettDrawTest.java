package org.copula4j.plugins.plackett;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlackettDrawTest {
  private static final MathContext DIGITS = new MathContext(120);
  private static final double[] LEVELS = {
    0x1p-53, 1e-7, 0.3, 0.5 - 0x1p-53, 0.5, 0.5 + 0x1p-53, 0.9, 1 - 0x1p-53
  };

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 0.01, 1, 11.4, 1e12})
  void keepsTheDigitsOfTheTextbooksRoot(double theta) {
    for (double u : LEVELS) {
      for (double p : LEVELS) {
        assertThat(new PlackettDraw(theta).apply(new double[] {u, p}))
            .as("u = %s, p = %s", u, p)
            .isCloseTo(
                root(new BigDecimal(theta), new BigDecimal(u), new BigDecimal(p)),
                withinPercentage(1e-12));
      }
    }
  }

  private static double root(BigDecimal theta, BigDecimal u, BigDecimal p) {
    BigDecimal one = BigDecimal.ONE;
    BigDecimal two = one.add(one);
    BigDecimal a = p.multiply(one.subtract(p));
    BigDecimal excess = a.multiply(theta.subtract(one).pow(2));
    BigDecimal c =
        two.multiply(a)
            .multiply(u.multiply(theta.pow(2)).add(one).subtract(u).subtract(theta))
            .add(theta);
    BigDecimal d =
        theta
            .multiply(theta.add(two.pow(2).multiply(excess).multiply(u).multiply(one.subtract(u))))
            .sqrt(DIGITS);
    return c.subtract(one.subtract(two.multiply(p)).multiply(d))
        .divide(two.multiply(theta.add(excess)), DIGITS)
        .doubleValue();
  }
}
