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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionedFitTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final PseudoObservations ALL =
      PseudoObservations.of(COPULAS.parse("bb1(0.8, 1.5)").sample(8000, 3));
  private static final PartitionedData PARTS =
      new PartitionedData() {
        private final PseudoObservations subsample =
            PseudoObservations.of(
                IntStream.range(0, 2000).mapToObj(ALL.points()::row).toArray(double[][]::new));

        @Override
        public long size() {
          return ALL.size();
        }

        @Override
        public PseudoObservations subsample() {
          return subsample;
        }

        @Override
        public double trialLogLikelihood(String model) {
          return COPULAS.trialLikelihood(model, 2).applyAsDouble(ALL.points());
        }

        @Override
        public double logLikelihood(Copula copula) {
          return copula.logLikelihood(ALL.points(), Execution.sequential());
        }
      };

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
}
