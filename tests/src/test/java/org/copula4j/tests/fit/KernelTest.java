package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.plugins.kernel.Kernel;
import org.junit.jupiter.api.Test;

class KernelTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final Copula TRUTH = COPULAS.parse("flip(clayton(2), [1])");
  private static final Sample ROWS = TRUTH.sample(800, 1);
  private static final Fit FIT = fit(PseudoObservations.of(ROWS));
  private static final double[] LEVELS = {1e-9, 0.0007, 0.03, 0.31, 0.5, 0.77, 0.996, 1 - 1e-6};

  private static Fit fit(PseudoObservations data) {
    return COPULAS.estimator(Kernel.unknown()).fit(data);
  }

  private static double[] rounded(int column, int values) {
    return Arrays.stream(ROWS.column(column)).map(u -> Math.floor(values * u)).toArray();
  }

  /** The mean log-density that a model loses to the truth on fresh rows. */
  private static double loss(Copula model, Copula truth) {
    Sample fresh = truth.sample(4000, 9);
    return (truth.logLikelihood(fresh) - model.logLikelihood(fresh)) / fresh.size();
  }

  @Test
  void twoKnotsGiveTheFgmCopula() {
    // Its density 1 + (1 - 2u)(1 - 2v) / 2 is bilinear; the second row is off by a factor.
    Copula model = COPULAS.parse("kernel([[3, 1], [7, 21]])");
    for (double u : LEVELS) {
      for (double v : LEVELS) {
        assertThat(model.cdf(u, v) / (u * v)).isCloseTo(1 + (1 - u) * (1 - v) / 2, within(1e-13));
        assertThat(model.survival(u, v) / ((1 - u) * (1 - v)))
            .isCloseTo(1 + u * v / 2, within(1e-12));
        assertThat(model.density(u, v)).isCloseTo(1 + (1 - 2 * u) * (1 - 2 * v) / 2, within(1e-13));
        assertThat(model.rosenblatt(u, v)[1] / v)
            .isCloseTo(1 + (1 - 2 * u) * (1 - v) / 2, within(1e-13));
      }
    }
    assertThat(model.measure(Measure.KENDALL_TAU, 0, 1)).isCloseTo(1.0 / 9, within(1e-13));
    assertThat(model.measure(Measure.SPEARMAN_RHO, 0, 1)).isCloseTo(1.0 / 6, within(1e-13));
  }

  @Test
  void swappedColumnsGiveTheTransposedFit() {
    Fit swapped = fit(FIT.data().columns(List.of(1, 0)));
    assertThat(swapped.effectiveParameters()).isCloseTo(FIT.effectiveParameters(), within(1e-6));
    for (double u : LEVELS) {
      for (double v : LEVELS) {
        assertThat(swapped.copula().logDensity(v, u))
            .isCloseTo(FIT.copula().logDensity(u, v), within(1e-10));
      }
    }
    assertThat(FIT.copula().density(0.98, 0.1))
        .isNotCloseTo(FIT.copula().density(0.1, 0.98), within(0.3));
  }

  @Test
  void marginsAreUniformAndNoRectangleIsNegative() {
    Copula model = FIT.copula();
    double almostOne = Math.nextDown(1.0);
    for (int i = 0; i < LEVELS.length; i++) {
      double u = LEVELS[i];
      assertThat(model.cdf(u, almostOne) / u).isCloseTo(1, within(1e-12));
      assertThat(model.cdf(almostOne, u) / u).isCloseTo(1, within(1e-12));
      for (int j = 1; i > 0 && j < LEVELS.length; j++) {
        assertThat(mass(model, LEVELS[i - 1], u, LEVELS[j - 1], LEVELS[j])).isGreaterThan(-1e-15);
      }
    }
  }

  private static double mass(Copula model, double u0, double u1, double v0, double v1) {
    return model.cdf(u1, v1) - model.cdf(u0, v1) - model.cdf(u1, v0) + model.cdf(u0, v0);
  }

  @Test
  void theCdfAndTheQuantileBelongToTheDensity() {
    Copula model = FIT.copula();
    int side = 300;
    double[][] middles = new double[side * side][];
    Arrays.setAll(
        middles,
        k ->
            new double[] {
              0.2 + 0.5 * (Math.floorDiv(k, side) + 0.5) / side, 0.1 + 0.5 * (k % side + 0.5) / side
            });
    double mean =
        Arrays.stream(model.logDensities(Sample.ofRows(middles), Execution.sequential()))
            .map(Math::exp)
            .average()
            .orElseThrow();
    assertThat(mass(model, 0.2, 0.7, 0.1, 0.6)).isCloseTo(mean / 4, within(2e-6));
    for (double u : LEVELS) {
      for (double p : LEVELS) {
        assertThat(model.rosenblatt(model.inverseRosenblatt(u, p))[1] / p)
            .isCloseTo(1, within(1e-11));
      }
    }
  }

  @Test
  void itComesCloseToTheTruthAndCountsItsParameters() {
    assertThat(loss(FIT.copula(), TRUTH)).isBetween(0.0, 0.035);
    assertThat(FIT.effectiveParameters()).isBetween(5.0, 40.0);
    assertThat(FIT.aic()).isEqualTo(2 * FIT.effectiveParameters() - 2 * FIT.logLikelihood());
    assertThat(FIT.freeParameters()).isEqualTo((int) Math.ceil(FIT.effectiveParameters()));
    // Both estimate the likelihood of fresh rows.
    assertThat(FIT.crossValidatedLogLikelihood(10, Execution.sequential()))
        .isCloseTo(-FIT.aic() / 2, within(10.0));
  }

  @Test
  void itBeatsAFamilyWhereDependenceIsNotMonotone() {
    Copula cross = COPULAS.parse("mix([0.5, 0.5], gaussian(0.8), gaussian(-0.8))");
    PseudoObservations data = PseudoObservations.of(cross.sample(600, 2));
    assertThat(fit(data).aic()).isLessThan(COPULAS.fit("gaussian(?)", data).aic() - 60);
  }

  @Test
  void tiesAreSharedOutAndWeightsAreRepeatedRows() {
    PseudoObservations tied =
        PseudoObservations.builder().buildFromColumns(rounded(0, 6), rounded(1, 5));
    Fit fit = fit(tied);
    assertThat(loss(fit.copula(), TRUTH)).isLessThan(0.12);
    assertThat(fit.effectiveParameters()).isBetween(1.0, 20.0);
    assertThat(tied.distinct().size()).isLessThanOrEqualTo(30);
    assertThat(fit(tied.distinct()).copula()).isEqualTo(fit.copula());
  }

  @Test
  void censoringAndGapsLeaveTauAlone() {
    double[] first = ROWS.column(0);
    double[] second = ROWS.column(1);
    boolean[] censored = new boolean[first.length];
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < first.length; i++) {
      double limit = random.nextDouble(0.2, 1.4);
      censored[i] = first[i] > limit;
      first[i] = Math.min(first[i], limit);
      second[i] = i % 5 == 0 ? Double.NaN : second[i];
    }
    Fit fit =
        fit(
            PseudoObservations.builder()
                .keepMissing()
                .rightCensored(0, censored)
                .buildFromColumns(first, second));
    assertThat(fit.copula().measure(Measure.KENDALL_TAU, 0, 1)).isCloseTo(-0.5, within(0.05));
  }

  @Test
  void itParsesBackAndCanBeTransformed() {
    Copula model = FIT.copula();
    assertThat(COPULAS.parse(model.toString()).sample(50, 4)).isEqualTo(model.sample(50, 4));
    assertThat(SavedModel.of(FIT).toJson()).contains(model.toString());
    assertThat(COPULAS.parse("flip(" + model + ", [1])").density(0.25, 0.4))
        .isCloseTo(model.density(0.75, 0.4), within(1e-12));
    assertThat(COPULAS.parse("mix([0.5, 0.5], independence, " + model + ")").density(0.25, 0.4))
        .isCloseTo((1 + model.density(0.25, 0.4)) / 2, within(1e-12));
    assertThat(model.margin(1, 0).cdf(0.2, 0.9)).isCloseTo(model.cdf(0.9, 0.2), within(1e-15));
  }

  @Test
  void whatCannotWorkIsRefused() {
    PseudoObservations data = FIT.data();
    assertThatThrownBy(() -> COPULAS.fit("survival(kernel(?))", data))
        .hasMessageContaining("whole models only");
    assertThatThrownBy(() -> FIT.estimator().using(Method.ITAU).fit(data))
        .hasMessageContaining("its own estimator");
    assertThatThrownBy(() -> fit(PseudoObservations.of(COPULAS.parse("frank(2)", 3).sample(50, 1))))
        .hasMessageContaining("has dimension 2");
    assertThatThrownBy(() -> COPULAS.parse("kernel(?)"))
        .hasMessageContaining("only fitting fills that in");
    assertThatThrownBy(() -> COPULAS.parse("checkerboard(?)"))
        .hasMessageContaining("rows of numbers");
    assertThatThrownBy(() -> COPULAS.parse("kernel([[1, 2, 3], [1, 2, 3]])"))
        .hasMessageContaining("square");
    assertThatThrownBy(() -> COPULAS.parse("kernel([[1, -2], [1, 2]])"))
        .hasMessageContaining("negative");
    assertThatThrownBy(() -> COPULAS.parse("kernel([[1, 0, 0], [1, 0, 0], [1, 1, 1]])"))
        .hasMessageContaining("too many zeros");
  }
}
