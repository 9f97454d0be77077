package org.copula4j.tests.vines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.vines.Vines.COPULAS;
import static org.copula4j.tests.vines.Vines.GAUSSIAN;
import static org.copula4j.tests.vines.Vines.MATRIX;
import static org.copula4j.tests.vines.Vines.MIXED;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.describe.Description;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.engine.vine.Vine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A vine as a copula, against closed forms and the Gaussian copula that some vines equal. */
class VineCopulaTest {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  private static final double[][] POINTS = {
    {0.3, 0.7, 0.4, 0.9}, {0.02, 0.5, 0.1, 0.6}, {0.9, 0.8, 0.7, 0.6}
  };

  @Test
  void treesAreReadInTheirOrder() {
    Copula vine =
        COPULAS.parse(
            "vine(tree(pair(3,1,gumbel(2)), pair(2,1,clayton(2))), tree(pair(3,2,joe(2))))");
    assertThat(vine.logDensity(0.3, 0.5, 0.7)).isCloseTo(-0.2736125, within(1e-7));
  }

  @Test
  void theBuilderWritesTheSameVineAsText() {
    Copula built =
        COPULAS.build(
            Vine.builder()
                .pair(2, 0, COPULAS.term("gumbel(2)"))
                .pair(1, 0, COPULAS.term("clayton(2)"))
                .nextTree()
                .pair(2, 1, COPULAS.term("joe(2)"))
                .build());
    assertThat(built.logDensity(0.3, 0.5, 0.7)).isCloseTo(-0.2736125, within(1e-7));
    Vine trees = Vine.of(built).orElseThrow();
    assertThat(trees.depth()).isEqualTo(2);
    assertThat(trees.pairs().get(2).given()).containsExactly(0);
    assertThat(trees.order()).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(Vine.of(COPULAS.parse("joe(2)"))).isEmpty();
  }

  @Test
  void gaussianPairsMakeAGaussianCopula() {
    Copula vine = COPULAS.parse(GAUSSIAN);
    Copula exact = COPULAS.parse(MATRIX);
    for (double[] u : POINTS) {
      assertThat(vine.logDensity(u)).isCloseTo(exact.logDensity(u), within(1e-11));
      Estimate cdf = vine.cdfEstimate(u);
      assertThat(cdf.error()).isBetween(1e-12, 1e-4);
      assertThat(cdf.value())
          .isCloseTo(exact.cdf(u), within(cdf.error() + exact.cdfEstimate(u).error()));
    }
    Estimate tau = Description.of(vine).estimate(Measure.KENDALL_TAU, 0, 3);
    assertThat(tau.error()).isLessThan(2e-3);
    assertThat(tau.value())
        .isCloseTo(2 / Math.PI * Math.asin(0.6 * Vines.R12), within(tau.error()));
  }

  @Test
  void neitherTailIsLostBetweenTheTrees() {
    // The conditional level of variable 1 is far closer to 1 than a double can be.
    for (double[] u :
        new double[][] {{1 - 1e-12, 0.5, 1e-30, 0.5}, {1e-200, 1e-100, 1 - 1e-15, 1e-9}}) {
      double exact = COPULAS.parse(MATRIX).logDensity(u);
      assertThat(COPULAS.parse(GAUSSIAN).logDensity(u))
          .isCloseTo(exact, within(1e-9 * Math.abs(exact)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "flip(%s,[1])", "flip(%s,[2])", "survival(%s)"})
  void turningAnEdgeTransposesItsPair(String turn) {
    String pair = turn.formatted("tawn(0.38, 0.67, 2.1)");
    Copula alone = COPULAS.parse(pair);
    Copula turned = COPULAS.parse("vine(tree(pair(2,1," + pair + ")))");
    assertThat(turned.logDensity(0.2, 0.7)).isCloseTo(alone.logDensity(0.7, 0.2), within(1e-12));
    assertThat(turned.cdf(0.2, 0.7)).isCloseTo(alone.cdf(0.7, 0.2), within(1e-12));
  }

  @Test
  void aTruncatedVineIsTheFullOneWithIndependentPairs() {
    Copula truncated = COPULAS.parse(MIXED);
    Copula full =
        COPULAS.parse(
            MIXED.replace(
                "frank(-3))))",
                "frank(-3)), pair(3,4,independence)), tree(pair(1,4,independence)))"));
    for (double[] u : POINTS) {
      assertThat(truncated.logDensity(u)).isCloseTo(full.logDensity(u), within(1e-12));
      assertThat(truncated.cdf(u)).isCloseTo(full.cdf(u), within(1e-4));
    }
    assertThat(truncated.measure(Measure.KENDALL_TAU, 2, 3))
        .isCloseTo(full.measure(Measure.KENDALL_TAU, 2, 3), within(3e-3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bb7(6, 25)",
        "archimedean(\"(1/u - 1)^2\")",
        "khoudraji(gumbel(3), clayton(2), [0.3, 0.8])",
        "mix([0.3, 0.7], survival(joe(2)), t(0.4, 3))"
      })
  void anyPairInvertsUpToTheBoundary(String pair) {
    Copula vine =
        COPULAS.parse(
            "vine(tree(pair(1,2,%s), pair(3,2,frank(3))), tree(pair(3,1,%1$s)))".formatted(pair));
    for (double[] z : new double[][] {{0.3, 0.6, 0.8}, {1e-6, 0.999, 0.5}, {0.999, 1e-9, 1e-3}}) {
      double[] u = vine.inverseRosenblatt(z);
      assertThat(Arrays.stream(u)).allMatch(x -> x > 0 && x < 1);
      assertThat(vine.logDensity(u)).isFinite();
      assertThat(vine.rosenblatt(u)).containsExactly(z, within(1e-8));
    }
  }

  @Test
  void drawsAreTheSameOnAnyThreadsAndHaveTheirPairsTau() {
    Copula vine = COPULAS.parse(MIXED);
    Sample draws = vine.simulation(1).take(20_000, Execution.parallel());
    assertThat(draws).isEqualTo(vine.simulation(1).take(20_000, Execution.sequential()));
    for (Sample sample :
        List.of(draws, vine.simulation(1).quasiRandom().take(8192, Execution.sequential()))) {
      PseudoObservations data = PseudoObservations.of(sample);
      assertThat(data.tau(0, 1)).isCloseTo(0.6, within(0.012));
      assertThat(data.tau(1, 2)).isCloseTo(0.5, within(0.012));
    }
  }

  /** Variables 1 and 4 come first in no order of this vine. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anyVariablesCanBeGiven(boolean both) {
    Simulation given = COPULAS.parse(GAUSSIAN).simulation(1).given(0, 0.05);
    Sample draws = (both ? given.given(3, 0.9) : given).take(6000, Execution.parallel());
    double first = NORMAL.inverseCumulativeProbability(0.05);
    double r14 = 0.6 * Vines.R12;
    double surprise =
        both ? (NORMAL.inverseCumulativeProbability(0.9) - r14 * first) / (1 - r14 * r14) : 0;
    assertThat(meanScore(draws, 1))
        .isCloseTo(Vines.R12 * first + (0.6 - Vines.R12 * r14) * surprise, within(0.04));
    assertThat(meanScore(draws, 2))
        .isCloseTo(0.7 * first + (-0.3 - 0.7 * r14) * surprise, within(0.04));
  }

  private static double meanScore(Sample draws, int column) {
    return Arrays.stream(draws.column(column))
        .map(NORMAL::inverseCumulativeProbability)
        .average()
        .orElseThrow();
  }

  @Test
  void theMassesOfAllCellsSumToOne() {
    JointDistribution table =
        JointDistribution.of(
            COPULAS.parse(
                "vine(tree(pair(1,2,gumbel(2)), pair(2,3,clayton(1))), tree(pair(1,3,frank(-3))))"),
            Collections.nCopies(3, COPULAS.margin("binomial(1, 0.3)")));
    double total = 0;
    double firstIsOne = 0;
    for (int cell = 0; cell < 8; cell++) {
      double mass = Math.exp(table.logDensity(cell & 1, cell >> 1 & 1, cell >> 2));
      total += mass;
      firstIsOne += mass * (cell & 1);
    }
    assertThat(total).isCloseTo(1, within(1e-4));
    assertThat(firstIsOne).isCloseTo(0.3, within(1e-4));
  }

  @Test
  void textAndSavedFilesKeepTheValues() {
    Copula vine = COPULAS.parse(MIXED);
    for (Copula back :
        List.of(
            COPULAS.parse(vine.toString()),
            SavedModel.fromJson(SavedModel.of(vine).toJson()).copula(COPULAS))) {
      assertThat(back.logDensity(POINTS[0])).isEqualTo(vine.logDensity(POINTS[0]));
      assertThat(back.sample(10, 1)).isEqualTo(vine.sample(10, 1));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tree(pair(1,2), pair(2,3), pair(1,3))                 | cycle     | pair(1, 3",
        "tree(pair(1,2), pair(2,3), pair(3,4)), tree(pair(1,4)) | proximity | pair(1, 4",
        "tree(pair(1,2), pair(2,3)), tree(pair(2,1))            | repeats   | pair(2, 1",
        "tree(pair(0,2))                                        | variable  | pair(0, 2"
      })
  void aFaultyStructureIsRefusedWithItsEdge(String trees, String cause, String edge) {
    assertThatThrownBy(() -> COPULAS.parse("vine(" + trees + ")"))
        .isInstanceOf(CopulaException.class)
        .hasMessageContainingAll(cause, edge);
  }
}
