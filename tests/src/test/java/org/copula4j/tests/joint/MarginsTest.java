package org.copula4j.tests.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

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

  /** The expected logarithms of the cdf, the survival function and the density are mpmath's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "normal(1, 2) | -70 | -634.61426315508839 | -2.4576915406619369e-276 | -631.73708571376462",
        "normal(1, 2) | 1.5 | -0.51298407540943043 | -0.91306176481113506 | -1.6433357137646181",
        "normal(1, 2) | 60 | -1.4394745522291792e-191 | -439.42947460915023 | -436.73708571376462",
        "lognormal(0.5, 2) | 1e-09 | -59.59295741113282 | -1.315550233608308e-26 | -37.192196475030288",
        "lognormal(0.5, 2) | 3000000000000.0 | -1.5390762700996735e-45 | -103.18514677288387 | -129.95574438810121",
        "student(3.5, 1, 2) | -1e+30 | -238.76893951305528 | -2.0135717966819356e-104 | -306.59372933438128",
        "student(3.5, 1, 2) | 1.4 | -0.55560654666702651 | -0.85266864262272314 | -1.7081892287826562",
        "student(3.5, 1, 2) | 900 | -9.2426695726518127e-10 | -20.802020171687681 | -26.350554410422724",
        "gamma(0.05, 2) | 1e-40 | -4.6129744725138287 | -0.0099718145712286274 | 84.494696973694008",
        "gamma(0.05, 2) | 3 | -0.0053498789962213378 | -5.2333550828068993 | -5.5472182343144322",
        "gamma(2.5, 2) | 4 | -0.79721065186088566 | -0.59889947160924557 | -1.9381092801929465",
        "gamma(2.5, 2) | 1200 | -2.9375604806858985e-257 | -590.68678943104175 | -591.38243556820864",
        "gamma(400, 2) | 600 | -17.629204302744157 | -2.2066520386350113e-8 | -19.39317322886913",
        "gamma(400, 2) | 830 | -0.25410910800836954 | -1.4943570687491087 | -4.9192510446447315",
        "gamma(4e+06, 2) | 8010000.0 | -0.0062444624848999972 | -5.0791808169036156 | -12.336635685841183",
        "gamma(4e+06, 2) | 7950000.0 | -81.902983251618173 | -2.6914500385491626e-36 | -87.658772962711027",
        "pareto(3, 2) | 2.5 | -0.71743987312898988 | -0.66943065394262927 | -0.48710909714867464",
        "pareto(3, 2) | 1e+50 | -7.9999999999999982e-150 | -343.30832240742702 | -457.33896476846119",
        "weibull(0.7, 2) | 1e-20 | -32.721394328308602 | -6.155722066724594e-15 | 12.973632587633576",
        "weibull(0.7, 2) | 5000 | -1.4633447260900124e-104 | -239.08812494750916 | -242.48516087526473",
        "exponential(4) | 100 | -1.9151695967140057e-174 | -400.0 | -398.61370563888011",
        "uniform(-1, 3) | 2 | -0.28768207245178093 | -1.3862943611198906 | -1.3862943611198906",
        "poisson(3) | 0 | -3.0 | -0.051069180942701587 | -3.0",
        "poisson(3) | 4 | -0.20424421847868438 | -1.6888234106208755 | -1.7836046756755069",
        "poisson(3) | 150 | -6.5344919635067379e-195 | -447.12699853064059 | -443.22826254920723",
        "poisson(900) | 700 | -26.787064191776508 | -2.3255508231281023e-12 | -28.27449795170307",
      })
  void bothTailsKeepTheirDigits(String text, double x, double below, double above, double density) {
    Margin margin = Margins.parse(text);
    assertThat(margin.logCdf(x)).isCloseTo(below, withinPercentage(1e-8));
    assertThat(margin.logSurvival(x)).isCloseTo(above, withinPercentage(1e-8));
    assertThat(margin.logDensity(x)).isCloseTo(density, withinPercentage(1e-10));
    double back =
        below < above ? margin.quantile(margin.cdf(x)) : margin.upperQuantile(margin.survival(x));
    assertThat(back).isCloseTo(x, within(1e-11 * Math.abs(x)));
  }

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
