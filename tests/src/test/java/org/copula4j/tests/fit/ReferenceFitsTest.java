package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.copula4j.tests.fit.FitData.COPULAS;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.tests.core.ReferenceTables;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceFitsTest {
  static Stream<Named<JsonNode>> stockFits() {
    return ReferenceTables.rows("fits").stream();
  }

  @ParameterizedTest
  @MethodSource("stockFits")
  void agreesWithTheReference(JsonNode row) {
    Fit fit = COPULAS.fit(row.get("model").asText(), FitData.stocks(row.get("columns").asText()));
    double[] wanted = ReferenceTables.numbers(row.get("parameters"));
    assertThat(fit.logLikelihood()).isCloseTo(row.get("log_likelihood").asDouble(), within(1e-4));
    assertThat(fit.estimates()).hasSameSizeAs(wanted);
    for (int i = 0; i < wanted.length; i++) {
      assertThat(fit.estimates()[i])
          .isCloseTo(wanted[i], withinPercentage(wanted.length < 3 ? 0.003 : 0.1));
    }
    assertThat(fit.notes()).isEmpty();
  }

  @Test
  void theRankingIsByAicAndAccountsForEveryCandidate() {
    Ranking ranking = COPULAS.rank(FitData.stocks("DAX,SMI,CAC,FTSE"));
    assertThat(ranking.best().estimator()).hasToString("vine(?)");
    assertThat(ranking.best().aic()).as("vinecopulib's AIC").isLessThan(-4056.457);
    Fit second = ranking.fits().get(1);
    assertThat(second.estimator()).hasToString("t(?matrix, ?)");
    assertThat(second.aic()).isCloseTo(14 - 2 * 2020.17841, within(1e-3));
    assertThat(second.bic()).isCloseTo(7 * Math.log(1859) - 2 * 2020.17841, within(1e-3));
    assertThat(ranking.fits().stream().map(Fit::aic).toList()).isSorted();
    assertThat(ranking.fits().size() + ranking.skipped().size())
        .isEqualTo(COPULAS.candidates(4).size());
    assertThat(ranking.skipped())
        .anyMatch(skip -> skip.model().equals("comonotone") && skip.reason().contains("singular"));
    for (Fit fit : ranking.fits()) {
      assertThat(COPULAS.parse(fit.copula().toString())).isEqualTo(fit.copula());
      assertThat(fit.converged()).as(fit.toString()).isTrue();
    }
  }

  @Test
  void survivalFormsAreLeftOutOnlyWhereTheyAreTheSameCopula() {
    assertThat(COPULAS.candidates(2).stream().map(Object::toString))
        .contains("independence", "survival(gumbel(?))")
        .doesNotContain("survival(frank(?))", "survival(t(?, ?))", "survival(independence)");
    assertThat(COPULAS.candidates(3).stream().map(Object::toString))
        .contains("survival(frank(?))")
        .doesNotContain("survival(gaussian(?matrix))");
  }
}
