package org.copula4j.tests.margins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.MarginFit;
import org.copula4j.engine.margin.Margins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomaticMarginTest {
  private static final MarginEstimator AUTO = MarginEstimator.parse("auto");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gev(100, 20, 0.2) | gev(",
        "beta(0.5, 0.7) | beta(",
        "binomial(10, 0.6) | binomial(10,",
        "negative_binomial(2, 0.2) | negative_binomial(",
        "zero_inflated(poisson(4), 0.3) | zero_inflated(poisson(",
        "zero_inflated(lognormal(5, 1.5), 0.7) | zero_inflated(lognormal(",
        "rounded(lognormal(8, 1.5)) | rounded(lognormal(",
        "rounded(normal(50, 1), 0.5) | rounded(",
        "discrete([1, 2, 3, 4, 5], [0.3, 0.1, 0.2, 0.1, 0.3]) | discrete([1, 2, 3, 4, 5]"
      })
  void findsTheKindOfLawWithoutAWarning(String truth, String start) {
    MarginFit fit = AUTO.fit(Columns.ideal(Margins.parse(truth), 500));
    assertThat(fit.toString()).startsWith(start);
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void zeroHeavyClaimsKeepTheirValueAtRisk() {
    String truth = "zero_inflated(lomax(2.5, 4000), 0.8)";
    Margin margin = AUTO.fit(Columns.drawn(truth, 10_000, 1)).margin();
    assertThat(margin.quantile(0.995))
        .isCloseTo(4000 * (Math.pow(40, 0.4) - 1), withinPercentage(12));
    assertThat(margin.mass(0)).isCloseTo(0.8, within(0.01));
  }

  @Test
  void aTailThatNoFamilyHasFallsBackWithAWarning() {
    Margin truth = Margins.parse("gpd_tails([0, 1, 2], [0, 0.7, 0.9], upper=[2, 0.4])");
    MarginFit fit = AUTO.fit(Columns.ideal(truth, 1000));
    assertThat(fit.warnings()).singleElement().asString().contains("fails its test", "gpd_tails");
    assertThat(fit.margin().quantile(0.999)).isCloseTo(truth.quantile(0.999), withinPercentage(10));
    assertThat(fit.margin().quantile(0)).isNotNegative();
  }

  @Test
  void aCapStaysAnAtomAndABound() {
    MarginFit fit =
        AUTO.fit(
            Arrays.stream(Columns.ideal(Margins.normal(80, 20), 500))
                .map(x -> Math.min(100, x))
                .toArray());
    assertThat(fit.margin().mass(100)).isCloseTo(0.158655, within(0.002));
    assertThat(fit.margin().quantile(1)).isEqualTo(100);
    assertThat(fit.warnings()).singleElement().asString().startsWith("the value 100 holds 15.8%");
  }

  @Test
  void positiveDataGetsNoNegativeValues() {
    assertThat(AUTO.fit(Columns.ideal(Margins.normal(3, 1), 200)).margin().cdf(0)).isLessThan(1e-9);
  }

  @Test
  void wholeNumbersStayWholeInTheFallback() {
    MarginFit fit =
        AUTO.fit(
            Doubles.concat(
                Columns.drawn("poisson(3)", 300, 1), Columns.drawn("poisson(40)", 300, 2)));
    assertThat(fit.toString()).startsWith("rounded(gpd_tails(");
    assertThat(fit.margin().cdf(15)).isCloseTo(0.5, within(0.005));
  }

  /** Of 300 true hypotheses about 3 are rejected at 1%; more than 10 has a chance of 1 in 3,000. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"lognormal(0, 1) | lognormal", "uniform(0, 1) | uniform", "poisson(3) | poisson"})
  void theTestHoldsItsLevel(String truth, String family) {
    assertThat(
            IntStream.range(0, 300)
                .filter(
                    seed ->
                        MarginEstimator.parse(family)
                                .fit(Columns.drawn(truth, 100, seed))
                                .pValue()
                                .orElseThrow()
                            < 0.01)
                .count())
        .isLessThanOrEqualTo(10);
  }
}
