package org.copula4j.tests.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.MarginFit;
import org.copula4j.engine.margin.Margins;
import org.junit.jupiter.api.Test;

/** Margins of censored columns, against the estimates that have a closed form. */
class CensoredMarginsTest {
  private static final double[] TIMES = {1, 2, 3, 4, 5, 6};
  private static final PseudoObservations DATA =
      PseudoObservations.builder()
          .rightCensored(0, Tables.flags(0, 1, 0, 0, 0, 1))
          .buildFromColumns(TIMES, new double[] {3, 1, 2, 6, 4, 5});

  private static MarginFit fit(String margin) {
    return MarginEstimator.parse(margin).fit(TIMES, DATA, 0);
  }

  @Test
  void exponentialRateIsEventsOverTimeAtRisk() {
    MarginFit fit = fit("exponential");
    assertThat(fit.margin().mean()).isCloseTo(21 / 4.0, within(1e-4));
    assertThat(fit.logLikelihood().orElseThrow())
        .isCloseTo(4 * Math.log(4 / 21.0) - 4, within(1e-9));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void paretoScaleStaysAtTheLeastValue() {
    Margin margin = fit("pareto").margin();
    assertThat(margin.quantile(0)).isCloseTo(1, within(1e-6));
    assertThat(margin.upperTailIndex()).isCloseTo(4 / Math.log(720), within(1e-4));
  }

  @Test
  void empiricalMarginIsKaplanMeiersAndWarnsOfItsOpenTail() {
    MarginFit fit = fit("empirical");
    assertThat(Arrays.stream(TIMES).map(fit.margin()::survival).toArray())
        .containsExactly(
            new double[] {5 / 6.0, 5 / 6.0, 5 / 8.0, 5 / 12.0, 5 / 24.0, 0}, within(5e-5));
    assertThat(fit.warnings())
        .singleElement()
        .asString()
        .startsWith("20.8% of the probability is censored");
  }

  @Test
  void detectionLimitAndCapLeaveTheTruthInSight() {
    Sample u = Tables.COPULAS.parse("frank(2)").sample(3000, 5);
    double[] x = Arrays.stream(u.column(0)).map(Margins.lognormal(1, 2)::quantile).toArray();
    boolean[] low = Tables.flags(Arrays.stream(x).mapToInt(v -> v < 1 ? 1 : 0).toArray());
    boolean[] high = Tables.flags(Arrays.stream(x).mapToInt(v -> v > 20 ? 1 : 0).toArray());
    double[] recorded = Arrays.stream(x).map(v -> Math.max(1, Math.min(20, v))).toArray();
    PseudoObservations data =
        PseudoObservations.builder()
            .leftCensored(0, low)
            .rightCensored(0, high)
            .buildFromColumns(recorded, u.column(1));
    Margin margin = MarginEstimator.parse("lognormal").fit(recorded, data, 0).margin();
    assertThat(Math.log(margin.quantile(0.99))).isCloseTo(1 + 2 * 2.326348, within(0.25));
    FittedParameter theta = Tables.COPULAS.fit("frank(?)", data).parameters().get(0);
    assertThat(theta.value()).isCloseTo(2, within(0.35));
    // Without censoring it is about 6.3 / sqrt(n).
    assertThat(theta.standardError().orElseThrow()).isBetween(0.095, 0.14);
  }
}
