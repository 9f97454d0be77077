package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.fit.FitData.COPULAS;
import static org.copula4j.tests.fit.FitData.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fits models to their own draws. */
class RecoveryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          frank(?)                                  | MPL  | -5
          clayton(?)                                | MPL  | -0.3
          gumbel(?)                                 | MPL  | 40
          gaussian(?)                               | MPL  | -0.999
          amh(?)                                    | MPL  | -0.6
          t(?, ?)                                   | MPL  | 0.3 0.8
          bb7(?, ?)                                 | MPL  | 2 1.5
          archimedean("(1/u - 1)^a", a=?)           | MPL  | 2
          inner(gumbel(2), exponential(?))          | MPL  | 4
          mix([?, 0.2, ?], frank(?), independence, clayton(?)) | MPL | 0.3 0.5 -8 4
          nested(joe(?), 2, nested(joe(?), 1, 3))   | MPL  | 1.5 3
          nested(joe(?), 2, nested(joe(?), 1, 3))   | ITAU | 1.5 3
          frank(?)                                  | IRHO | -5
          bb1(?, ?)                                 | ITAU | 0.8 1.5
          t(?, ?)                                   | ITAU | 0.6 3
          clayton(?)                                | CHI2 | 2
          bb1(?, ?)                                 | CHI2 | 0.8 1.5
          """)
  void estimatesLieNearTheTruth(String model, Method method, String truth) {
    List<String> values = List.of(truth.split(" ", -1));
    String filled = model;
    for (String value : values) {
      filled = filled.replaceFirst("\\?", value);
    }
    Fit fit = COPULAS.estimator(model).using(method).fit(draw(filled, 3000, 1));
    assertThat(fit.notes()).isEmpty();
    assertThat(fit.parameters().stream().map(FittedParameter::name))
        .hasSameSizeAs(values)
        .doesNotHaveDuplicates();
    for (int i = 0; i < values.size(); i++) {
      double wanted = Double.parseDouble(values.get(i));
      double error = fit.parameters().get(i).standardError().orElseThrow();
      assertThat(error).isLessThan(0.2 * Math.abs(wanted));
      assertThat(fit.estimates()[i]).isCloseTo(wanted, within(4 * error));
    }
  }

  @Test
  void junkerAndMaysMixtureDoesAtLeastAsWellAsTheTruth() {
    String form =
        "mix([%s, %s], survival(outer(frank(%s), power(%s))), outer(frank(%s), power(%s)))";
    String truth = form.formatted("0.4", "0.6", "6", "2.5", "1", "1.3");
    PseudoObservations data = draw(truth, 2000, 2);
    Fit fit = COPULAS.fit(form.replace("%s", "?"), data);
    assertThat(fit.converged()).isTrue();
    assertThat(fit.freeParameters()).isEqualTo(5);
    assertThat(fit.logLikelihood())
        .isGreaterThan(COPULAS.parse(truth).logLikelihood(data.points()));
    assertThat(fit.parameters().stream().map(FittedParameter::name))
        .endsWith("frank#1.theta", "power#1.a", "frank#2.theta", "power#2.a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nested(gumbel(1.5), nested(gumbel(3), 1, 3), nested(gumbel(4), 2, 4)) | gumbel
          nested(frank(4), 1, 2, 3, 4, 5, 6)                                    | frank
          nested(clayton(1), nested(clayton(2), 1, 3, nested(clayton(5), 4, 6)), 2, 5) | clayton
          """)
  void theTreeIsFound(String truth, String family) {
    Fit fit = COPULAS.fit("nested(" + family + "(?), ?tree)", draw(truth, 1000, 3));
    String number = "\\([0-9.]+\\)";
    assertThat(fit.copula().toString().replaceAll(number, ""))
        .isEqualTo(truth.replaceAll(number, ""));
  }

  @Test
  void neitherThreadsNorAWarmStartChangeTheEstimate() {
    PseudoObservations data = draw("gumbel(2)", 20_000, 4);
    Estimator estimator = COPULAS.estimator(COPULAS.term("gumbel(3)").withUnknown("theta"));
    double[] cold = estimator.on(Execution.sequential()).fit(data).estimates();
    assertThat(estimator.on(Execution.on(ForkJoinPool.commonPool(), 3)).fit(data).estimates())
        .isEqualTo(cold);
    Fit earlier = estimator.fit(draw("gumbel(5)", 200, 5));
    assertThat(estimator.startingFrom(earlier).fit(data).estimates())
        .containsExactly(cold, within(1e-5));
  }

  @Test
  void aRankingReportsProgressInModelsAndCanBeCancelled() {
    PseudoObservations data = draw("gumbel(2)", 200, 6);
    List<Estimator> models = Stream.of("joe(?)", "gumbel(2)").map(COPULAS::estimator).toList();
    List<String> progress = new ArrayList<>();
    Execution reporting = Execution.parallel().reportingTo((i, n) -> progress.add(i + "/" + n));
    assertThat(COPULAS.rank(data, models, reporting).best().freeParameters()).isZero();
    assertThat(progress).containsExactly("1/2", "2/2");
    assertThatThrownBy(() -> COPULAS.rank(data, models, reporting.cancelledWhen(() -> true)))
        .isInstanceOf(CancellationException.class);
  }
}
