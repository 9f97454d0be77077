package org.copula4j.tests.margins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.MarginFit;
import org.copula4j.engine.margin.Margins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarginEstimatesTest {
  private static final Map<String, double[]> DATA =
      Map.of(
          "sizes",
          new double[] {0.8, 1.1, 1.3, 1.7, 1.9, 2, 2.2, 2.3, 2.6, 3.1, 4.4, 9.5},
          "counts",
          new double[] {0, 0, 0, 0, 0, 1, 2, 2, 3, 5, 6, 11},
          "scores",
          new double[] {2, 3, 4, 4, 5, 5, 5, 6, 7, 8});

  /**
   * The expected values are R's: by optim on the likelihood, and by Hosking's equations for each
   * family.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gev | sizes | gev(1.69290972, 0.88681522, 0.405935)",
        "gpd(0.5, ?, ?) | sizes | gpd(0.5, 2.24740359, -0.00255971)",
        "beta(?, ?, 0, 10) | sizes | beta(1.03740605, 2.16165429, 0, 10)",
        "log_pearson3 | sizes | log_pearson3(0.34169337, 0.27089233, 0.71438782)",
        "negative_binomial | counts | negative_binomial(0.55893213, 0.18272133)",
        "zero_inflated(poisson) | counts | zero_inflated(poisson(4.22290275), 0.40799013)",
        "zero_inflated(exponential) | counts | zero_inflated(exponential(7/30), 5/12)",
        "rounded(lognormal) | counts | rounded(lognormal(-0.11155189, 1.7202188))",
        "binomial | scores | binomial(12, 4.9/12)",
        "binomial(20, ?) | scores | binomial(20, 4.9/20)",
        "lmoments(gev) | sizes | gev(1.60148644, 0.79610997, 0.46905391)",
        "lmoments(gpd(0, ?, ?)) | sizes | gpd(0, 4.15346305, -0.51494093)",
        "lmoments(normal(0, ?)) | sizes | normal(0, 1.93224325)",
        "lmoments(pearson3) | sizes | pearson3(32.9/12, 2.53134195, 3.14743632)"
      })
  void estimatesAgreeWithR(String text, String data, String expected) {
    MarginEstimator estimator = MarginEstimator.parse(text);
    Margin fitted = estimator.fit(DATA.get(data)).margin();
    for (double x : new double[] {0, 1.5, 3, 6}) {
      assertThat(fitted.cdf(x)).isCloseTo(Margins.parse(expected).cdf(x), within(3e-5));
    }
    assertThat(estimator).hasToString(text);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e15})
  void theUnitsOfTheDataDoNotMatter(double unit) {
    double[] x = Arrays.stream(DATA.get("sizes")).map(v -> v * unit).toArray();
    assertThat(MarginEstimator.parse("gev").fit(x).margin().upperTailIndex())
        .isCloseTo(1 / 0.405935, withinPercentage(0.05));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lmoments(gev)",
        "zero_inflated(gamma)",
        "smoothed",
        "gpd_tails",
        "discrete",
        "auto"
      })
  void wholeWeightsAreRepeatedRows(String text) {
    double[] x = Columns.drawn("zero_inflated(gamma(2, 1), 0.2)", 60, 1);
    double[] weights = IntStream.range(0, x.length).mapToDouble(i -> 1 + i % 3).toArray();
    double[] repeated =
        IntStream.range(0, x.length)
            .boxed()
            .flatMapToDouble(i -> DoubleStream.generate(() -> x[i]).limit(1 + i % 3))
            .toArray();
    assertThat(Columns.fit(text, x, PseudoObservations.builder().weights(weights)).margin())
        .isEqualTo(MarginEstimator.parse(text).fit(repeated).margin());
  }

  /** The cap hides the top 3%, and the detection limit all zeros. */
  @ParameterizedTest
  @ValueSource(strings = {"zero_inflated(lomax)", "auto", "gpd_tails"})
  void censoringLeavesTheTailInSight(String text) {
    Margin truth = Margins.parse("zero_inflated(lomax(3, 10), 0.3)");
    double[] x = Columns.ideal(truth, 1000);
    double cap = truth.quantile(0.97);
    double limit = text.startsWith("zero") ? 1 : 0;
    MarginFit fit =
        Columns.fit(
            text,
            Arrays.stream(x).map(v -> Math.max(limit, Math.min(cap, v))).toArray(),
            PseudoObservations.builder()
                .rightCensored(0, Columns.where(x, v -> v > cap))
                .leftCensored(0, Columns.where(x, v -> v < limit)));
    assertThat(fit.margin().quantile(0.99)).isCloseTo(truth.quantile(0.99), withinPercentage(10));
    assertThat(fit.margin().mass(0)).isCloseTo(0.3, within(0.01));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void smoothingKeepsAtomsGapsAndTheRange() {
    double[] x = Columns.drawn("smoothed([0, 1, 5, 6, 6], [0, 0.4, 0.4, 0.8, 1])", 2000, 2);
    Margin margin = MarginEstimator.parse("smoothed").fit(x).margin();
    assertThat(margin.mass(6))
        .isCloseTo(Arrays.stream(x).filter(v -> v == 6).count() / 2000.0, within(1e-12));
    assertThat(margin.cdf(5) - margin.cdf(1)).isLessThan(0.002);
    assertThat(margin.quantile(0)).isEqualTo(StatUtils.min(x));
    assertThat(margin.density(0.5)).isCloseTo(0.4, within(0.15));
  }

  @Test
  void paretoTailsReachBeyondTheDataButNotPastZero() {
    Margin truth = Margins.lomax(2, 1);
    Margin margin =
        MarginEstimator.parse("gpd_tails(share=0.1)").fit(Columns.ideal(truth, 3000)).margin();
    assertThat(margin.upperQuantile(1e-5))
        .isCloseTo(truth.upperQuantile(1e-5), withinPercentage(15));
    assertThat(margin.quantile(0)).isBetween(0.0, 1e-4);
  }

  @Test
  void doubtfulFitsWarn() {
    double[] light = Columns.ideal(Margins.uniform(0, 1), 200);
    assertThat(MarginEstimator.parse("lomax").fit(light).warnings())
        .anyMatch(text -> text.contains("has no maximum"));
    assertThat(
            MarginEstimator.parse("exponential")
                .fit(Columns.drawn("lognormal(0, 2)", 300, 1))
                .warnings())
        .singleElement()
        .asString()
        .startsWith("the margin does not fit");
    assertThat(MarginEstimator.parse("lmoments(pearson3)").fit(DATA.get("sizes")).warnings())
        .singleElement()
        .asString()
        .contains("0.8 is outside its support");
  }

  @Test
  void theQuantilePlotHasTheBandOfTheOrderStatistics() {
    MarginFit.Quantile top =
        MarginEstimator.parse("uniform(0, 10)").fit(DATA.get("sizes")).quantiles().get(11);
    assertThat(new double[] {top.observed(), top.fitted(), top.lower(), top.upper()})
        .containsExactly(
            new double[] {
              9.5, 115.0 / 12, 10 * Math.pow(0.025, 1.0 / 12), 10 * Math.pow(0.975, 1.0 / 12)
            },
            within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lognormal | counts | the least is 0; try zero_inflated(lognormal)",
        "beta | sizes | strictly between 0 and 1, but there is 9.5",
        "binomial(7, ?) | scores | 8 is outside its support",
        "binomial | counts | the variance is not below the mean",
        "negative_binomial | sizes | 0.8 is outside its support, the whole numbers from 0",
        "gpd(1, ?, ?) | sizes | 0.8 is outside its support, which starts at 1",
        "gev(0, 1, -0.5) | sizes | 2 is outside its support, which runs from -infinity to 2",
        "rounded(gamma) | sizes | 0.8 is outside its support",
        "lmoments(poisson) | counts | L-moments are for continuous families"
      })
  void dataOutsideTheSupportIsNamed(String text, String data, String message) {
    assertThatThrownBy(() -> MarginEstimator.parse(text).fit(DATA.get(data)))
        .hasMessageContaining(message);
  }

  /**
   * Each fit of awkward data is a clear refusal, or a margin that reads back and has sound
   * quantiles.
   */
  @Test
  void awkwardColumnsGiveAMarginOrARefusal() {
    SplittableRandom random = new SplittableRandom(Long.getLong("fuzz.seed", 1));
    List<String> texts =
        List.of(
            "auto",
            "lmoments(auto)",
            "gev",
            "gpd",
            "lomax",
            "pearson3",
            "log_pearson3",
            "beta",
            "binomial",
            "negative_binomial",
            "lmoments(gev)",
            "zero_inflated(poisson)",
            "zero_inflated(weibull)",
            "zero_inflated(auto)",
            "rounded(gamma)",
            "smoothed",
            "gpd_tails",
            "discrete");
    List<String> laws =
        List.of(
            "normal(0, 1)",
            "student(0.5)",
            "poisson(0.5)",
            "lognormal(0, 8)",
            "beta(0.1, 0.1)",
            "zero_inflated(gamma(1), 0.9)",
            "rounded(normal(0, 2))",
            "discrete([1, 2, 7], [0.1, 0.8, 0.1])");
    for (int left = 60 * Integer.getInteger("fuzz.times", 1); left > 0; left--) {
      String text = texts.get(random.nextInt(texts.size()));
      double unit = new double[] {1, 1, 1, -1, 1e-200, 1e200, 1e9}[random.nextInt(7)];
      double[] x =
          Arrays.stream(
                  Columns.drawn(
                      laws.get(random.nextInt(laws.size())),
                      new int[] {3, 6, 25, 70}[random.nextInt(4)],
                      random.nextLong()))
              .map(v -> v * unit)
              .toArray();
      boolean[] flags = Columns.where(x, v -> random.nextInt(4) == 0);
      PseudoObservations.Builder options =
          switch (random.nextInt(5)) {
            case 0 -> PseudoObservations.builder().rightCensored(0, flags);
            case 1 -> PseudoObservations.builder().leftCensored(0, flags);
            case 2 ->
                PseudoObservations.builder().weights(random.doubles(x.length, 0.5, 1e3).toArray());
            default -> PseudoObservations.builder();
          };
      MarginFit fit;
      try {
        fit = Columns.fit(text, x, options);
      } catch (CopulaException refusal) {
        assertThat(refusal.getMessage()).doesNotContain("Exception");
        continue;
      } catch (RuntimeException e) {
        throw new AssertionError(text + " of " + Arrays.toString(x), e);
      }
      assertThat(Margins.parse(fit.toString())).isEqualTo(fit.margin());
      assertThat(fit.quantiles().stream().mapToDouble(MarginFit.Quantile::fitted).toArray())
          .as("%s: %s", text, fit)
          .isSorted()
          .doesNotContain(Double.NaN);
      assertThat(fit.pValue().orElse(1)).as("%s: %s", text, fit).isBetween(0.0, 1.0);
    }
  }
}
