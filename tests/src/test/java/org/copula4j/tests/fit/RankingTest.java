package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.fit.FitData.COPULAS;
import static org.copula4j.tests.fit.FitData.draw;

import java.util.Optional;
import java.util.stream.Stream;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Ranking;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
  private static Ranking rank(PseudoObservations data, String... models) {
    return COPULAS.rank(
        data, Stream.of(models).map(COPULAS::estimator).toList(), Execution.sequential());
  }

  @Test
  void aQuarterTurnIsFound() {
    Fit best = COPULAS.rank(draw("flip(gumbel(2.4), [1])", 1000, 1)).best();
    assertThat(best.estimator().toString()).startsWith("flip(").endsWith("[1])");
    assertThat(best.copula().measure(Measure.KENDALL_TAU, 0, 1))
        .isCloseTo(1 / 2.4 - 1, within(0.04));
  }

  @Test
  void quarterTurnsThatOnlyChangeASignAreNotTried() {
    assertThat(
            COPULAS.candidates(2).stream().map(Object::toString).filter(m -> m.startsWith("flip")))
        .contains("flip(clayton(?), [1])", "flip(clayton(?), [2])", "flip(bb1(?, ?), [2])")
        .noneMatch(m -> m.matches("flip\\((frank|gaussian|t|fgm|independence|comonotone)\\b.*"));
  }

  @Test
  void oneCommonCorrelationStandsBesideTheMatrix() {
    assertThat(COPULAS.candidates(3).stream().map(Object::toString))
        .contains("gaussian(?matrix)", "gaussian(?)", "t(?matrix, ?)", "t(?, ?)")
        .noneMatch(m -> m.startsWith("flip") || m.equals("survival(t(?, ?))"));
  }

  /** Clayton's density has the exponent -1/theta - d on the edge of its support. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      clayton(-0.7)                   | clayton(?)                            | edge of its support
      flip(clayton(-0.7), [2])        | flip(clayton(?), [2])                 | edge of its support
      clayton(-0.4, dim=3)            | clayton(?)                            | edge of its support
      clayton(-0.7)                   | archimedean("(u^-a - 1)/a", a=?)           | edge of its support
      clayton(-0.7)                   | mix([?, ?], clayton(?), independence) | edge of its support
      gumbel(30)                      | mix([?, ?], gumbel(?), gumbel(?))     | spike
      clayton(-0.35)                  | clayton(?)                            |
      clayton(-0.7)                   | mix([?, ?], clayton(-0.7), frank(-5)) |
      frank(3)                        | bb8(?, ?)                             |
      fgm(0.5)                        | t(?, ?)                               |
      """)
  void aLikelihoodWithoutAMaximumIsKnownByItsShape(
      String truth, String model, @Nullable String reason) {
    Optional<String> found = COPULAS.fit(model, draw(truth, 60, 1)).whyNoMaximum();
    if (reason == null) {
      assertThat(found).isEmpty();
    } else {
      assertThat(found).get().asString().contains(reason);
    }
  }

  @Test
  void aLikelihoodWithoutAMaximumIsListedApart() {
    PseudoObservations data = draw("gaussian(-0.7)", 15, 3);
    Ranking ranking = rank(data, "clayton(?)", "gaussian(?)");
    assertThat(ranking.fits()).singleElement().asString().startsWith("gaussian");
    Fit apart = ranking.withoutMaximum().get(0);
    assertThat(apart.estimates()[0]).isLessThan(-0.5);
    assertThat(apart.aic()).isLessThan(ranking.best().aic());
    assertThat(ranking.skipped()).singleElement().asString().contains("clayton(?)", "no maximum");
    assertThat(ranking.warnings()).anyMatch(w -> w.startsWith("clayton(?) may suit"));

    Ranking alone = rank(data, "clayton(?)");
    assertThat(alone.fits()).isEqualTo(alone.withoutMaximum()).hasSize(1);
    assertThat(alone.skipped()).isEmpty();
  }

  @Test
  void aFitOnTheEdgeRepeatsTheSimplerModel() {
    Ranking ranking =
        rank(
            FitData.stocks("DAX,CAC"),
            "gumbel(?)",
            "bb6(?, ?)",
            "bb1(?, ?)",
            "frank(?)",
            "gumbel_barnett(?)",
            "independence");
    assertThat(
            ranking.fits().stream()
                .flatMap(
                    fit ->
                        ranking
                            .simplerTwin(fit)
                            .map(twin -> fit.estimator() + " = " + twin.estimator())
                            .stream()))
        .containsExactly("bb6(?, ?) = gumbel(?)", "gumbel_barnett(?) = independence");
  }

  @Test
  void closeRivalsThatDisagreeAboutATailAreNamed() {
    PseudoObservations data = draw("survival(amh(0.96))", 300, 1);
    assertThat(rank(data, "survival(amh(?))", "survival(clayton(?))", "frank(?)").warnings())
        .singleElement()
        .asString()
        .contains("survival(amh(?))", "survival(clayton(?))", "both high");
    assertThat(rank(data, "survival(amh(?))", "clayton(?)").warnings()).as("far behind").isEmpty();
    assertThat(rank(draw("gumbel(2)", 300, 1), "gumbel(?)", "bb6(?, ?)").warnings())
        .as("agreeing")
        .isEmpty();
  }
}
