package org.copula4j.tests.vines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.vines.Vines.COPULAS;
import static org.copula4j.tests.vines.Vines.MIXED;
import static org.copula4j.tests.vines.Vines.pairsOf;
import static org.copula4j.tests.vines.Vines.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.describe.Description;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.engine.vine.Vine;
import org.copula4j.engine.vine.VineSelection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Selection and estimation, on rows drawn from a known vine. */
class VineSelectionTest {
  private static final Sample ROWS = COPULAS.parse(MIXED).sample(600, 1);
  private static final PseudoObservations DATA = PseudoObservations.of(ROWS);
  private static final VineSelection FEW =
      VineSelection.ofAll().withFamilies("gumbel", "clayton", "joe", "frank");

  private static Fit fit(VineSelection selection, PseudoObservations data) {
    return COPULAS.estimator(selection.term()).fit(data);
  }

  @Test
  void allFamiliesComeCloseToTheTruthOnRowsNotSeen() {
    Fit fit = COPULAS.fit("vine(?)", DATA);
    Sample unseen = COPULAS.parse(MIXED).sample(4000, 2);
    assertThat(COPULAS.parse(MIXED).logLikelihood(unseen) - fit.copula().logLikelihood(unseen))
        .isBetween(0.0, 0.05 * unseen.size());
    assertThat(fit.notes()).anyMatch(note -> note.contains("screen=\"off\""));
  }

  @Test
  void bicFindsTheTrueTreesAndTurns() {
    Fit fit = fit(FEW.by(VineSelection.Criterion.BIC), DATA);
    Vine vine = trees(fit);
    assertThat(pairsOf(vine, 0)).containsExactlyInAnyOrder("1,2", "2,3", "2,4");
    assertThat(pairsOf(vine, 1)).containsExactly("1,3");
    assertThat(vine.depth()).isEqualTo(2);
    assertThat(Description.of(fit.copula()).estimate(Measure.KENDALL_TAU, 1, 3).value())
        .isCloseTo(-0.449, within(0.05));
  }

  @Test
  void threadsAndTheOrderOfColumnsDoNotMatter() {
    Fit alone = COPULAS.estimator(FEW.term()).on(Execution.sequential()).fit(DATA);
    assertThat(COPULAS.estimator(FEW.term()).on(Execution.parallel()).fit(DATA).copula())
        .hasToString(alone.copula().toString());
    assertThat(fit(FEW, DATA.columns(List.of(2, 0, 3, 1))).copula().logDensity(0.4, 0.2, 0.9, 0.3))
        .isCloseTo(alone.copula().logDensity(0.2, 0.3, 0.4, 0.9), within(1e-6));
  }

  @Test
  void theScreenLosesLessThanAParameterCostsAndCanBeTurnedOff() {
    Fit every = fit(FEW.unscreened(), DATA);
    assertThat(every.notes()).noneMatch(note -> note.contains("quick fit"));
    assertThat(fit(FEW, DATA).aic()).isCloseTo(every.aic(), within(2.0));
  }

  @Test
  void trialsBeatTheGreedyTrees() {
    // The outer variables go together most, so the greedy first tree joins them.
    PseudoObservations data =
        PseudoObservations.of(
            COPULAS
                .parse(
                    "vine(tree(pair(1,2,clayton(1.5)), pair(2,3,gumbel(1.7))), tree(pair(1,3,clayton(3))))")
                .sample(600, 1));
    assertThat(pairsOf(trees(fit(FEW.withTrials(0), data)), 0)).contains("1,3");
    assertThat(pairsOf(trees(fit(FEW.withTrials(12), data)), 0))
        .containsExactlyInAnyOrder("1,2", "2,3");
  }

  @Test
  void optionsShapeTheTrees() {
    assertThat(trees(fit(FEW.withDepth(1), DATA)).depth()).isEqualTo(1);
    assertThat(largestDegree(FEW.withShape(VineSelection.Shape.C))).isEqualTo(3);
    assertThat(largestDegree(FEW.withShape(VineSelection.Shape.D))).isEqualTo(2);
    Copula conditional = fit(FEW.toBeGiven(2, 3), DATA).copula();
    assertThat(conditional.simulation(1).given(2, 0.1).given(3, 0.2).method())
        .isNotEqualTo("markov_chain");
    assertThat(COPULAS.parse(MIXED).simulation(1).given(2, 0.1).given(3, 0.2).method())
        .isEqualTo("markov_chain");
  }

  private static long largestDegree(VineSelection selection) {
    List<String> pairs = pairsOf(trees(fit(selection, DATA)), 0);
    return Stream.of("1", "2", "3", "4")
        .mapToLong(variable -> pairs.stream().filter(pair -> pair.contains(variable)).count())
        .max()
        .orElseThrow();
  }

  @Test
  void mbicvLeavesNoiseIndependentWhereAicDoesNot() {
    PseudoObservations noise =
        PseudoObservations.of(COPULAS.parse("independence", 10).sample(300, 1));
    long byAic = laterPairs(fit(FEW, noise));
    assertThat(byAic).isGreaterThan(3);
    assertThat(laterPairs(fit(FEW.by(VineSelection.Criterion.MBICV), noise))).isLessThan(byAic);
  }

  private static long laterPairs(Fit fit) {
    return trees(fit).pairs().stream()
        .filter(pair -> pair.tree() > 0 && pair.copula().isPresent())
        .count();
  }

  @Test
  void givenTreesTakeSelectedTypedAndNonparametricPairs() {
    Vine.Builder given =
        Vine.builder()
            .unknownPair(0, 1)
            .pair(1, 2, COPULAS.term("archimedean(\"u^(-a) - 1\", a=?)"))
            .pair(1, 3, COPULAS.term("kernel(?)"));
    Fit fit = fit(VineSelection.along(given).withFamilies("gumbel", "frank"), DATA);
    assertThat(fit.copula().toString()).contains("pair(1, 2, gumbel(", "kernel([[");
    assertThat(fit.copula().measure(Measure.KENDALL_TAU, 1, 2)).isCloseTo(0.5, within(0.05));
    assertThat(fit.copula().measure(Measure.KENDALL_TAU, 1, 3)).isCloseTo(-0.449, within(0.05));
  }

  @Test
  void standardErrorsAreThoseOfGaussianTheory() {
    // The rank estimate of a correlation, partial or not, has the variance (1 - rho²)² / n.
    String text =
        "vine(tree(pair(1,2,gaussian(%s)), pair(2,3,gaussian(%s))), tree(pair(1,3,gaussian(%s))))";
    PseudoObservations data =
        PseudoObservations.of(COPULAS.parse(text.formatted(0.8, -0.5, 0.6)).sample(5000, 1));
    assertThat(COPULAS.fit(text.formatted("?", "?", "?"), data).parameters())
        .hasSize(3)
        .allSatisfy(
            rho ->
                assertThat(
                        rho.standardError().orElseThrow()
                            * Math.sqrt(5000)
                            / (1 - rho.value() * rho.value()))
                    .isCloseTo(1, within(0.08)));
  }

  @Test
  void coarseColumnsAndGapsLeaveLaterTreesUnbiased() {
    String text =
        "vine(tree(pair(1,2,gaussian(%s)), pair(2,3,gaussian(%s))), tree(pair(1,3,gaussian(%s))))";
    double[][] rows = COPULAS.parse(text.formatted(0.7, 0.7, -0.3)).sample(3000, 1).toRows();
    for (int i = 0; i < rows.length; i++) {
      rows[i][0] = i % 5 == 0 ? Double.NaN : Math.floor(5 * rows[i][0]);
      rows[i][1] = Math.max(0.6, rows[i][1]);
    }
    Fit fit =
        COPULAS.fit(
            text.formatted("?", "?", "?"),
            PseudoObservations.builder().keepMissing().build(Sample.ofRows(rows)));
    assertThat(fit.estimator().method()).isEqualTo(Method.INTERVAL);
    assertThat(fit.estimates()).containsExactly(new double[] {0.7, 0.7, -0.3}, within(0.07));
  }

  @Test
  void wholeWeightsAreRepeatedRows() {
    double[] weights = IntStream.range(0, 200).mapToDouble(i -> 1 + i % 3).toArray();
    Sample once = Sample.ofRows(Arrays.copyOf(ROWS.toRows(), 200));
    double[][] repeated =
        IntStream.range(0, 200)
            .boxed()
            .flatMap(i -> Collections.nCopies(1 + i % 3, once.row(i)).stream())
            .toArray(double[][]::new);
    Fit weighted = fit(FEW, PseudoObservations.builder().weights(weights).build(once));
    Fit plain = fit(FEW, PseudoObservations.of(repeated));
    assertThat(weighted.estimates()).containsExactly(plain.estimates(), within(1e-3));
    assertThat(weighted.aic()).isCloseTo(plain.aic(), within(1e-5));
  }

  @Test
  void aColumnThatIsASumStillGivesAVine() {
    NormalDistribution normal = new NormalDistribution(new Well19937c(1), 0, 1);
    double[][] rows =
        Stream.generate(() -> normal.sample(2))
            .limit(400)
            .map(z -> new double[] {z[0], z[1], z[0] + z[1]})
            .toArray(double[][]::new);
    Fit fit = COPULAS.fit("vine(?, families=\"gaussian, t, frank\")", PseudoObservations.of(rows));
    assertThat(fit.logLikelihood()).isFinite();
    // The last pair is countermonotone, but for the noise of the ranks.
    assertThat(trees(fit).pairs().get(2).copula().orElseThrow().measure(Measure.KENDALL_TAU, 0, 1))
        .isLessThan(-0.8);
  }

  @Test
  void aRankingTakesAVineOnlyIfItsLeadIsBeyondChance() {
    assertThat(Vine.of(COPULAS.rank(DATA).best().copula())).isPresent();
    Ranking plain =
        COPULAS.rank(PseudoObservations.of(COPULAS.parse("clayton(2)", 4).sample(300, 1)));
    assertThat(Vine.of(plain.best().copula())).isEmpty();
  }

  @Test
  void aSelectionReportsProgressAndCanBeCancelled() {
    List<Double> shares = Collections.synchronizedList(new ArrayList<>());
    COPULAS
        .estimator(FEW.term())
        .on(Execution.sequential().reportingTo((done, total) -> shares.add((double) done / total)))
        .fit(DATA);
    assertThat(shares).hasSizeGreaterThan(5).isSorted().endsWith(1.0);
    assertThatThrownBy(
            () ->
                COPULAS
                    .estimator(FEW.term())
                    .on(Execution.parallel().cancelledWhen(() -> true))
                    .fit(DATA))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vine(?, dept=2)            | no option 'dept'",
        "vine(?, depth=0)           | whole number from 1",
        "vine(?, shape=\"x\")       | one of [r, c, d]",
        "vine(?, given=\"rain\")    | 'rain', which is no column",
        "vine(?, families=\"gumbl\") | gumbl",
        "vine(tree(pair(1,2,?), pair(2,3,?), pair(3,4,?)), depth=1) | trees are given"
      })
  void aBadOptionIsNamed(String text, String message) {
    assertThatThrownBy(() -> COPULAS.fit(text, DATA))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(message);
  }

  @Test
  void tooManyPairsAreRefused() {
    PseudoObservations wide =
        PseudoObservations.of(COPULAS.parse("independence", 201).sample(30, 1));
    assertThatThrownBy(() -> COPULAS.fit("vine(?)", wide))
        .hasMessageContainingAll("20000 pairs", "depth=");
  }

  @Test
  void aNamedVineThatOnlyFitsNoiseIsWarnedOf() {
    PseudoObservations data =
        PseudoObservations.of(COPULAS.parse("gaussian(0.5)", 5).sample(300, 1));
    Ranking ranking =
        COPULAS.rank(
            data,
            List.of(COPULAS.estimator("vine(?)"), COPULAS.estimator("gaussian(?matrix)")),
            Execution.sequential());
    assertThat(Vine.of(ranking.best().copula())).isPresent();
    assertThat(ranking.warnings()).anyMatch(warning -> warning.contains("lost on new rows"));
  }

  @Test
  void trialsThatTiesRuleOutAreNoted() {
    double[][] answers =
        ROWS.stream()
            .limit(200)
            .map(row -> Arrays.stream(row, 0, 3).map(u -> Math.floor(3 * u)).toArray())
            .toArray(double[][]::new);
    assertThat(fit(FEW.withDepth(1).withTrials(5), PseudoObservations.of(answers)).notes())
        .anyMatch(note -> note.contains("trials= has no effect"));
  }
}
