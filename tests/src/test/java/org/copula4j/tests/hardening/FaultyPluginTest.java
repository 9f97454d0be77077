package org.copula4j.tests.hardening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Ranking;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A plugin that throws or answers NaN is named, and the others keep working. */
class FaultyPluginTest {
  private static final PseudoObservations DATA =
      PseudoObservations.of(Copulas.load().parse("clayton(2)").sample(40, 1));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "create",
        "phi",
        "psi",
        "frailty",
        "closedForm",
        "procedure",
        "singularMass",
        "validity",
        "searchRange",
        "dimension"
      })
  void theErrorNamesTheFamily(String method) {
    for (boolean throwing : List.of(true, false)) {
      Copulas copulas = Copulas.loader().add(new Faulty(method, throwing).family()).load();
      assertNamed(
          () -> {
            Copula copula = copulas.parse("faulty(2)");
            copula.cdf(0.3, 0.7);
            copula.sample(5, 1);
            copula.measure(Measure.KENDALL_TAU, 0, 1);
            copulas.fit("faulty(?)", DATA);
          });
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"create", "phi", "psi", "validity", "searchRange", "dimension", "candidates"})
  void aRankingSkipsTheFamilyWithItsReason(String method) {
    for (boolean throwing : List.of(true, false)) {
      Copulas copulas = Copulas.loader().add(new Faulty(method, throwing).family()).load();
      List<Estimator> models =
          copulas.candidates(2).stream()
              .filter(model -> model.toString().matches(".*faulty.*|frank.*"))
              .toList();
      Ranking ranking = copulas.rank(DATA, models, Execution.sequential());
      assertThat(ranking.fits()).singleElement().asString().contains("frank");
      assertThat(ranking.skipped())
          .isNotEmpty()
          .allMatch(skipped -> skipped.model().contains("faulty") && !skipped.reason().isBlank());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFamilyWithoutParametersIsReportedAtLoading(boolean throwing) {
    Copulas copulas = Copulas.loader().add(new Faulty("parameters", throwing).family()).load();
    assertThat(copulas.problems()).singleElement().asString().contains("Faulty");
    assertThat(copulas.parse("independence").cdf(0.5, 0.5)).isEqualTo(0.25);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSamplerWithoutACostDoesNotBlockTheOthers(boolean throwing) {
    Copulas copulas = Copulas.loader().add(new Faulty("cost", throwing).sampler()).load();
    assertThat(copulas.parse("frank(2)").sample(1, 1).row(0))
        .isEqualTo(Copulas.load().parse("frank(2)").sample(1, 1).row(0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theErrorNamesTheSampler(boolean throwing) {
    Copulas copulas = Copulas.loader().add(new Faulty("draw", throwing).sampler()).load();
    assertNamed(() -> copulas.parse("frank(2)").sample(5, 1));
  }

  @ParameterizedTest
  @CsvSource({"apply, true", "apply, false", "create, true", "create, false"})
  void theErrorNamesTheMap(String method, boolean throwing) {
    Copulas copulas = Copulas.loader().add(new Faulty(method, throwing).map()).load();
    for (String text :
        List.of("inner(joe(2), faulty)", "outer(joe(2), faulty)", "distort(fgm(1), faulty)")) {
      assertNamed(() -> copulas.parse(text).cdf(0.3, 0.7));
    }
  }

  private static void assertNamed(Runnable use) {
    assertThatThrownBy(use::run)
        .isInstanceOf(CopulaException.class)
        .message()
        .containsIgnoringCase("faulty");
  }
}
