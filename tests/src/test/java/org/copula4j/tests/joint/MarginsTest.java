package org.copula4j.tests.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.MarginFit;
import org.copula4j.engine.margin.Margins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarginsTest {
  private static final double[] DATA = {0.8, 1.1, 1.3, 1.7, 1.9, 2, 2.2, 2.3, 2.6, 3.1, 4.4, 9.5};

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal(1, 2)",
        "lognormal(0.5, 2)",
        "student(0.8, 1, 2)",
        "gamma(0.01, 2)",
        "gamma(2.5, 2)",
        "gamma(30000000, 2)",
        "pareto(3, 2)",
        "weibull(0.7, 2)",
        "exponential(4)",
        "uniform(-1, 3)",
        "poisson(0.01)",
        "poisson(900)",
        "poisson(1000000000)",
        "empirical([1, 1, 3])"
      })
  void columnsAgreeWithSingleQuantilesAndEndsAreExact(String text) {
    Margin margin = Margins.parse(text);
    assertThat(margin).hasToString(text);
    double[] u =
        DoubleStream.concat(
                DoubleStream.of(1e-200, 1e-12, 0.5, 1 - 1e-12, Math.nextDown(1.0)),
                new SplittableRandom(1).doubles(600))
            .toArray();
    double[] x = u.clone();
    margin.toQuantiles(x, x.length);
    for (int i = 0; i < u.length; i++) {
      assertThat(x[i]).isCloseTo(margin.quantile(u[i]), within(1e-10 * Math.abs(x[i]) + 1e-300));
    }
    for (double end : new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}) {
      assertThat(margin.cdf(end)).isEqualTo(end < 0 ? 0 : 1);
      assertThat(margin.survival(end)).isEqualTo(end < 0 ? 1 : 0);
      assertThat(margin.density(end)).isZero();
    }
  }

  @Test
  void empiricalQuantilesInvertTheirSteps() {
    Margin margin = Margins.empirical(IntStream.rangeClosed(1, 1000).asDoubleStream().toArray());
    for (int k = 1; k <= 1000; k++) {
      assertThat(margin.quantile(margin.cdf(k))).isEqualTo(k);
      assertThat(margin.upperQuantile(margin.survival(k))).isEqualTo(k);
    }
    assertThat(MarginEstimator.parse("empirical(points=3)").fit(DATA).margin())
        .isEqualTo(Margins.empirical(1.3, 2.2, 4.4));
  }

  /** The expected estimates are SciPy's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "student | student(1.29511866, 2.00261918, 0.63413307) | 3",
        "student(4, ?, ?) | student(4, 2.10203739, 1.0281759) | 2",
        "gamma(?, ?) | gamma(2.40794361, 1.13859255) | 2",
        "gamma(scale=2, shape=?) | gamma(1.5628154, 2) | 1",
        "weibull | weibull(1.42963731, 3.05753646) | 2",
        "weibull(?, 2) | weibull(1.14889913, 2) | 1",
        "lognormal | lognormal(0.78677805, 0.62218792) | 2",
        "Normal | normal(2.74166667, 2.23512055) | 2",
        "pareto | pareto(0.99017587, 0.8) | 2",
        "exponential | exponential(12/32.9) | 1",
        "uniform(0, ?) | uniform(0, 9.5) | 1"
      })
  void estimatesMaximiseTheLikelihood(String text, String expected, int free) {
    MarginFit fit = MarginEstimator.parse(text).fit(DATA);
    for (double p : new double[] {0.05, 0.5, 0.95}) {
      assertThat(fit.margin().quantile(p))
          .isCloseTo(Margins.parse(expected).quantile(p), within(5e-6));
    }
    assertThat(fit.freeParameters()).isEqualTo(free);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "student(3, 1, 2)",
        "lognormal(0, 1)",
        "gamma(0.4, 3)",
        "weibull(3, 2)",
        "pareto(2, 5)",
        "poisson(0.3)",
        "poisson(6)",
        "uniform(2, 3)"
      })
  void autoFindsTheFamily(String text) {
    double[] x = IntStream.range(0, 1000).mapToDouble(i -> (i + 0.5) / 1000).toArray();
    Margins.parse(text).toQuantiles(x, x.length);
    assertThat(MarginEstimator.parse("auto").fit(x).toString())
        .startsWith(text.substring(0, text.indexOf('(')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lognorml(0, 1) | column 1: unknown margin 'lognorml'; did you mean 'lognormal'",
        "normal(0, -1) | column 11: sd of normal must be positive",
        "normal(0) | sd is missing from normal(mean, sd)",
        "normal(0, 1, 2) | column 14: too many",
        "normal(0, sigma=1) | column 11: normal has no such parameter",
        "normal(0, 1 | column 12: expected",
        "uniform(2, 1) | lower < upper",
        "normal(?, 1) | no data here",
        "empirical | no data here"
      })
  void mistakesArePointedAt(String text, String message) {
    assertThatThrownBy(() -> Margins.parse(text)).hasMessageContaining(message);
  }

  @Test
  void unsuitableDataIsRefused() {
    assertThatThrownBy(() -> MarginEstimator.parse("lognormal").fit(1, -2, 3))
        .hasMessageContaining("the least is -2");
    assertThatThrownBy(() -> MarginEstimator.parse("poisson").fit(1, 2.5))
        .hasMessageContaining("2.5 is outside its support");
    assertThatThrownBy(() -> MarginEstimator.parse("auto").fit(1, Double.NaN))
        .hasMessageContaining("value 2 is NaN");
  }
}
