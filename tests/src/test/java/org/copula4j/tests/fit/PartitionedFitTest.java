package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.fit.PartitionedData;
import org.copula4j.engine.gof.Coarsening;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionedFitTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final PseudoObservations ALL =
      PseudoObservations.of(COPULAS.parse("bb1(0.8, 1.5)").sample(8000, 3));
  private static final PartitionedData PARTS =
      new Parts(
          ALL,
          PseudoObservations.of(
              IntStream.range(0, 2000).mapToObj(ALL.points()::row).toArray(double[][]::new)));

  private record Parts(PseudoObservations all, PseudoObservations subsample)
      implements PartitionedData {
    @Override
    public long size() {
      return all.size();
    }

    @Override
    public double trialLogLikelihood(String model) {
      return COPULAS.trialLikelihood(model, 2).applyAsDouble(all.points());
    }

    @Override
    public double logLikelihood(Copula copula) {
      return copula.logLikelihood(all.points(), Execution.sequential());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gumbel(?)", "bb1(?, ?)", "gaussian(?matrix)"})
  void reachesThePeakOfAllRows(String model) {
    Fit whole = COPULAS.fit(model, ALL);
    Fit parts = COPULAS.estimator(model).fit(PARTS);

    assertThat(parts.rows()).isEqualTo(8000);
    assertThat(parts.bic()).isCloseTo(whole.bic(), within(1e-4));
    for (int i = 0; i < whole.parameters().size(); i++) {
      double error = whole.parameters().get(i).standardError().orElseThrow();
      assertThat(parts.estimates()[i]).isCloseTo(whole.estimates()[i], within(error / 100));
      assertThat(parts.parameters().get(i).standardError().orElseThrow())
          .isCloseTo(error, withinPercentage(15));
    }
  }

  @Test
  void refusesOtherMethods() {
    assertThatThrownBy(() -> COPULAS.estimator("gumbel(?)").using(Method.ITAU).fit(PARTS))
        .hasMessageContaining("mpl only");
  }

  @Test
  void heavyTiesAreRefusedUnlessAverageRanksAreAskedFor() {
    PseudoObservations tied =
        Coarsening.none()
            .withZeros(0.5)
            .observe(COPULAS.parse("frank(3)").sample(300, 1), /* ranked= */ true, 1);
    PartitionedData parts = new Parts(tied, tied);
    assertThatThrownBy(() -> COPULAS.estimator("frank(?)").fit(parts))
        .hasMessageContaining("are tied in column");
    assertThat(COPULAS.estimator("frank(?)").using(Method.MPL).fit(parts).warnings())
        .anyMatch(warning -> warning.contains("use the method interval"));
  }
}
