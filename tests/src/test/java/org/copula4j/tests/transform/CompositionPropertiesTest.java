package org.copula4j.tests.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;

/** What must hold for every model that the engine accepts, however it was put together. */
@PropertyDefaults(
    shrinking = ShrinkingMode.OFF,
    edgeCases = EdgeCasesMode.NONE,
    afterFailure = AfterFailureMode.PREVIOUS_SEED)
class CompositionPropertiesTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final int POINTS = 4;
  private static final int ROWS = 3000;

  /** Half the width of a difference quotient. */
  private static final double STEP = 1e-6;

  @Provide
  Arbitrary<String> models() {
    return Compositions.copulas(2);
  }

  @Provide
  Arbitrary<String> generators() {
    return Compositions.generators(1);
  }

  @Provide
  Arbitrary<String> bijections() {
    return Compositions.bijections();
  }

  /** Between the bounds, a cdf is grounded and has uniform margins. */
  @Property(seed = "1", tries = 60)
  void liesBetweenTheFrechetBoundsAndGivesBoxesNoNegativeVolume(@ForAll("models") String text) {
    Copula copula = accepted(text);
    SplittableRandom random = new SplittableRandom(text.hashCode());
    double[] u = cuts(random);
    double[] v = cuts(random);
    double[][] cdf = new double[u.length][v.length];
    for (int i = 0; i < u.length; i++) {
      for (int j = 0; j < v.length; j++) {
        cdf[i][j] = copula.cdf(u[i], v[j]);
        assertThat(cdf[i][j])
            .isBetween(Math.max(0, u[i] + v[j] - 1 - 1e-11), Math.min(u[i], v[j]) + 1e-11);
        if (i > 0 && j > 0) {
          assertThat(cdf[i][j] - cdf[i - 1][j] - cdf[i][j - 1] + cdf[i - 1][j - 1])
              .isGreaterThan(-1e-11);
        }
      }
    }
  }

  @Property(seed = "2", tries = 60)
  void conditionalAndDensityAreTheDerivativesOfTheCdf(@ForAll("models") String text) {
    Copula copula = accepted(text);
    boolean hasDensity = copula.singularMass() == 0;
    SplittableRandom random = new SplittableRandom(text.hashCode());
    for (int i = 0; i < POINTS; i++) {
      double u = random.nextDouble(0.02, 0.98);
      double v = random.nextDouble(0.02, 0.98);
      double p = copula.rosenblatt(u, v)[1];
      assertThat(p)
          .isCloseTo(
              (copula.cdf(u + STEP, v) - copula.cdf(u - STEP, v)) / (2 * STEP), within(1e-5));
      if (hasDensity) {
        double slope =
            (copula.rosenblatt(u, v + STEP)[1] - copula.rosenblatt(u, v - STEP)[1]) / (2 * STEP);
        double density = copula.density(u, v);
        assertThat(density).isCloseTo(slope, within(1e-5 * (1 + slope)));
        assertThat(Math.exp(copula.logLikelihood(Sample.ofRows(new double[] {u, v}))))
            .isCloseTo(density, within(1e-8 * (1 + density)));
        if (density > 1e-3) {
          assertThat(copula.inverseRosenblatt(u, p)[1]).isCloseTo(v, within(1e-7));
        }
      }
    }
  }

  @Property(seed = "3", tries = 40)
  void samplesFollowTheCdf(@ForAll("models") String text) {
    Copula copula = accepted(text);
    Sample sample = copula.simulation(text.hashCode()).take(ROWS, Execution.sequential());
    for (double u : new double[] {0.1, 0.5, 0.9, 1}) {
      for (double v : new double[] {0.15, 0.55, 0.85, 1}) {
        double p = copula.cdf(u, v);
        double share =
            IntStream.range(0, ROWS)
                    .filter(i -> sample.get(i, 0) <= u && sample.get(i, 1) <= v)
                    .count()
                / (double) ROWS;
        assertThat(share)
            .isCloseTo(p, within(4.8 * Math.sqrt(Math.max(p * (1 - p), 2.0 / ROWS) / ROWS)));
      }
    }
  }

  /** The inequalities of Daniels, and of Durbin and Stuart. */
  @Property(seed = "4", tries = 15)
  void tauAndRhoBoundEachOther(@ForAll("models") String text) {
    Copula copula = accepted(text);
    double tau = copula.measure(Measure.KENDALL_TAU, 0, 1);
    double rho = copula.measure(Measure.SPEARMAN_RHO, 0, 1);
    assertThat(Math.abs(3 * tau - 2 * rho)).isLessThan(1 + 1e-6);
    assertThat((1 + rho) / 2).isGreaterThan(Math.pow((1 + tau) / 2, 2) - 1e-6);
    assertThat((1 - rho) / 2).isGreaterThan(Math.pow((1 - tau) / 2, 2) - 1e-6);
  }

  @Property(seed = "5", tries = 40)
  void textParsesBackToTheSameCopula(@ForAll("models") String text) {
    Copula copula = accepted(text);
    Copula again = COPULAS.parse(copula.toString());
    assertThat(again).isEqualTo(copula).hasToString(copula.toString());
    assertThat(again.cdf(0.37, 0.81)).isEqualTo(copula.cdf(0.37, 0.81));
  }

  /** A mixture of one hides the generator, so the distortion goes by the cdf. */
  @Property(seed = "6", tries = 30)
  void distortIsInnerOnArchimedeanCopulas(
      @ForAll("generators") String base, @ForAll("bijections") String map) {
    accepted(base);
    Copula inner = accepted("inner(" + base + ", " + map + ")");
    for (String operand : List.of(base, "mix([1], " + base + ")")) {
      Copula distorted = COPULAS.parse("distort(" + operand + ", " + map + ")");
      for (double[] u : new double[][] {{0.31, 0.77}, {0.95, 0.9}, {0.02, 0.05}}) {
        assertThat(distorted.cdf(u)).isCloseTo(inner.cdf(u), within(1e-10 * inner.cdf(u)));
        assertThat(distorted.rosenblatt(u)[1]).isCloseTo(inner.rosenblatt(u)[1], within(1e-10));
      }
    }
  }

  /** Discards what is refuted; any other refusal fails the property. */
  private static Copula accepted(String text) {
    try {
      return COPULAS.parse(text);
    } catch (CopulaException e) {
      Assume.that(!String.valueOf(e.getMessage()).contains(" is not a copula in dimension 2"));
      throw e;
    }
  }

  private static double[] cuts(SplittableRandom random) {
    return DoubleStream.concat(random.doubles(POINTS), DoubleStream.of(1e-9, 1 - 1e-9))
        .sorted()
        .toArray();
  }
}
