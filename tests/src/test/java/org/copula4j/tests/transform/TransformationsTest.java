package org.copula4j.tests.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.engine.Transformations.archimedean;
import static org.copula4j.engine.Transformations.distort;
import static org.copula4j.engine.Transformations.flip;
import static org.copula4j.engine.Transformations.inner;
import static org.copula4j.engine.Transformations.margin;
import static org.copula4j.engine.Transformations.mix;
import static org.copula4j.engine.Transformations.outer;
import static org.copula4j.engine.Transformations.powerMean;
import static org.copula4j.engine.Transformations.shape;
import static org.copula4j.engine.Transformations.survival;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.api.Validity;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.Maps;
import org.copula4j.plugins.bb1.Bb1;
import org.copula4j.plugins.fgm.Fgm;
import org.copula4j.plugins.frank.Frank;
import org.copula4j.plugins.klein.Klein;
import org.copula4j.plugins.klein.Shapes;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Term;
import org.copula4j.tests.support.Shares;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransformationsTest {
  private static final Copulas COPULAS = Copulas.load();

  @Test
  void typedCallsBuildWhatTheTextBuilds() {
    Term<Generator> junkerMay = outer(Frank.of(2), Maps.power(1.5));
    Map<String, Term<? extends Dependence>> pairs =
        Map.of(
            "mix([0.25, 0.75], survival(outer(frank(2), power(1.5))), outer(frank(2), power(1.5)))",
                mix(0.25, survival(junkerMay), junkerMay),
            "outer(inner(bb1(1, 2), sine(1)), geometric(2))",
                outer(inner(Bb1.of(1, 2), Maps.sine(1)), Maps.geometric(2)),
            "flip(distort(fgm(1), logarithmic(2)), [2])",
                flip(distort(Fgm.of(1), Maps.logarithmic(2)), 1),
            "margin(inner(frank(1), exponential(2)), [3, 1])",
                margin(inner(Frank.of(1), Maps.exponential(2)), 2, 0),
            "power_mean(frank(2), klein(exp_decay, 1, 0.5), 0.3, 2)",
                powerMean(Frank.of(2), Klein.of(Shapes.expDecay(), 1, 0.5), 0.3, 2),
            "inner(archimedean(\"u^-a - 1\", a=2), map(\"sqrt(x)\"))",
                inner(archimedean("u^-a - 1").with("a", 2), Maps.map("sqrt(x)")),
            "klein(shape(\"1 - u\"), 1, 0.5)", Klein.of(shape("1 - u"), 1, 0.5));
    pairs.forEach((text, term) -> assertThat(COPULAS.build(term)).isEqualTo(COPULAS.parse(text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 | inner(independence, exponential(-3))        | frank(-3)
      5 | inner(independence, exponential(3))         | frank(3)
      3 | inner(clayton(4), power(1/2))               | clayton(2)
      2 | outer(gumbel(3), power(0.5))                | gumbel(1.5)
      6 | outer(clayton(1.2), power(1.6))             | bb1(1.2, 1.6)
      6 | outer(joe(1.5), power(1.6))                 | bb6(1.5, 1.6)
      4 | outer(joe(2), exponential(-1.5))            | bb7(2, 1.5)
      4 | outer(independence, geometric(1/2))         | clayton(0.6931471805599453)
      3 | bb1(0, 2)                                   | gumbel(2)
      3 | bb7(2, 0)                                   | joe(2)
      3 | bb8(2, 1)                                   | joe(2)
      3 | inner(inner(inner(joe(2), sine(0)), exponential(0)), logarithmic(0)) | joe(2)
      2 | outer(joe(2), geometric(1))                 | joe(2)
      2 | flip(frank(4), [1])                         | frank(-4)
      2 | flip(fgm(0.6), [2])                         | fgm(-0.6)
      3 | flip(flip(joe(2), [1, 3]), [2])             | survival(joe(2))
      2 | klein(one_minus_power(1), -1, -0.7)         | amh(0.7)
      2 | klein(logarithm, 0, -0.6)                   | gumbel_barnett(0.6)
      2 | distort(flip(comonotone, [1]), power(0.6))  | clayton(-0.6)
      4 | distort(mix([1], clayton(4)), power(0.25))  | clayton(1)
      4 | power_mean(joe(2), joe(2), 0.3, 1.5)        | joe(2)
      4 | mix([0.4, 0.6, 0], joe(2), joe(2), comonotone) | joe(2)
      """)
  void agreesWithAKnownFamily(int dimension, String composed, String known) {
    Copula actual = COPULAS.parse(composed, dimension);
    Copula expected = COPULAS.parse(known, dimension);
    double[] u = Arrays.copyOf(new double[] {0.35, 0.8, 0.6, 0.2, 0.9, 0.5}, dimension);
    assertThat(actual.cdf(u)).isCloseTo(expected.cdf(u), within(1e-11));
    assertThat(actual.logDensity(u)).isCloseTo(expected.logDensity(u), within(1e-10));
    assertThat(actual.rosenblatt(u)).containsExactly(expected.rosenblatt(u), within(1e-10));
    for (Measure measure : Measure.values()) {
      assertThat(actual.measure(measure, 0, 1))
          .as("%s", measure)
          .isCloseTo(expected.measure(measure, 0, 1), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      power_mean(amh(0.9), amh(-0.5), 0.3, -1)                          | amh(-0.08)
      power_mean(fgm(0.8), klein(one_minus_power(1), 1, -0.2), 0.3, 1)  | fgm(0.1)
      power_mean(independence, gumbel_barnett(0.5), 0.3, 0)             | gumbel_barnett(0.35)
      power_mean(klein(parabola, 2, 1), klein(parabola, 2, 0), 0.25, 2) | klein(parabola, 2, 0.25)
      survival(power_mean(fgm(1), fgm(0), 0.5, 1))                      | survival(fgm(0.5))
      power_mean(fgm(0.4), fgm(0.2), 0.5, 2)                            | power_mean(fgm(0.4), fgm(0.2), 0.5, 2)
      power_mean(fgm(0.4), klein(parabola, 1, 1), 0.5, 1)               | power_mean(fgm(0.4), klein(parabola, 1, 1), 0.5, 1)
      """)
  void aPowerMeanWithinAClosedFamilyIsTheMember(String mean, String member) {
    assertThat(COPULAS.parse(mean)).hasToString(member);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 | inner(frank(-5), sine(pi/2))                  | PROVED
      9 | inner(gumbel(2), logarithmic(3))              | PROVED
      3 | outer(clayton(-0.5), geometric(3))            | PROVED
      3 | distort(survival(joe(2)), power(0.4))         | PROVED
      2 | power_mean(independence, comonotone, 0.5, -2) | PROVED
      2 | klein(one_minus_power(2), -2, -1)             | PROVED
      2 | klein(logarithm, -2, 1)                       | PROVED
      2 | inner(clayton(2), geometric(2))               | CHECKED
      2 | klein(capped_reciprocal(1), 1, -1)            | CHECKED
      3 | inner(countermonotone, power(0.7))            | REFUTED
      2 | outer(frank(2), power(0.9999999999))          | REFUTED
      2 | klein(logarithm, 0, 1e-6)                     | REFUTED
      2 | klein(logarithm, 1, -0.01)                    | REFUTED
      2 | klein(one_minus_power(2), -2, 1)              | REFUTED
      2 | klein(one_minus_power(3), 0, 1)               | REFUTED
      2 | distort(fgm(-1), power(2))                    | REFUTED
      """)
  void theoremsReachAsFarAsTheyHold(int dimension, String text, Validity.Status status) {
    assertThat(COPULAS.check(COPULAS.term(text), dimension).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bb1(1.2, 1.6)",
        "bb6(1.5, 1.6)",
        "bb7(1.8, 1.4)",
        "bb8(3, 0.7)",
        "outer(bb7(2, 1), power(1.5))",
        "inner(bb1(1, 2), power(0.6))",
        "distort(survival(bb7(2, 1)), logarithmic(4))",
        "mix([0.3, 0.7], clayton(2), gumbel(2))",
        "power_mean(clayton(2), bb1(1, 2), 0.4, 0)",
        "power_mean(comonotone, independence, 0.3, 2)",
        "klein(exp_decay, 0.5, 0.9)"
      })
  void tailCoefficientsAreTheLimitsOfTheCdf(String text) {
    Copula copula = COPULAS.parse(text);
    double h = 0x1p-50;
    assertThat(copula.measure(Measure.LOWER_TAIL, 0, 1))
        .isCloseTo(copula.cdf(1e-100, 1e-100) * 1e100, within(1e-8));
    assertThat(copula.measure(Measure.UPPER_TAIL, 0, 1))
        .isCloseTo(copula.survival(1 - h, 1 - h) / h, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bb1(0.7, 1.5)",
        "bb6(1.5, 1.4)",
        "bb7(1.8, 1.4)",
        "bb7(40, 0.01)",
        "bb8(4, 0.6)",
        "bb8(500, 0.01)",
        "outer(amh(0.7), power(1.7))",
        "distort(survival(clayton(2)), power(1/3))",
        "mix([0.2, 0.3, 0.5], comonotone, joe(3), independence)"
      })
  void exactConstructionsFollowTheCdf(String text) {
    Copula copula = COPULAS.parse(text, 3);
    int rows = 40_000;
    Sample sample = copula.sample(rows, 5);
    for (double[] u :
        new double[][] {
          {0.1, 0.1, 0.1}, {0.5, 0.3, 0.7}, {0.9, 0.9, 0.9}, {1, 0.02, 1}, {1, 1, 0.98}
        }) {
      double p = copula.cdf(u);
      assertThat(Shares.below(sample, u)).isCloseTo(p, within(4.5 * Math.sqrt(p * (1 - p) / rows)));
    }
  }

  @Test
  void theMeanOfTheBoundAndIndependencePutsItsMassOnTheDiagonal() {
    // Cuadras and Auge's copula, whose diagonal has the mass alpha / (2 - alpha).
    Copula copula = COPULAS.parse("power_mean(comonotone, independence, 0.7, 0)");
    Sample sample = copula.sample(20_000, 3);
    assertThat(copula.singularMass()).isCloseTo(0.7 / 1.3, within(1e-7));
    assertThat(
            IntStream.range(0, 20_000).filter(i -> sample.get(i, 0) == sample.get(i, 1)).count()
                / 20_000.0)
        .isCloseTo(0.7 / 1.3, within(0.015));
  }

  @Test
  void aMixtureConditionsOnTheComponentThatExplainsTheGivenValues() {
    Copula copula = COPULAS.parse("mix([0.5, 0.5], comonotone, independence)", 3);
    assertThat(copula.rosenblatt(0.4, 0.6, 0.3)[2]).isCloseTo(0.3, within(1e-12));
    assertThat(copula.rosenblatt(0.4, 0.4, 0.3)[2]).isCloseTo(0, within(1e-12));
    assertThat(copula.inverseRosenblatt(0.4, 0.5, 0.9))
        .containsExactly(new double[] {0.4, 0.4, 0.4}, within(1e-12));
  }

  @Test
  void aMixtureMindsNeitherVastDensitiesNorComponentsOutsideTheirSupport() {
    double[] corner = new double[200];
    Arrays.fill(corner, 1e-4);
    double clayton = COPULAS.parse("clayton(5)", 200).logDensity(corner);
    assertThat(clayton).isGreaterThan(1000);
    assertThat(
            COPULAS
                .parse("mix([0.25, 0.75], clayton(5), independence)", 200)
                .logLikelihood(Sample.ofRows(corner)))
        .isCloseTo(clayton + Math.log(0.25), within(1e-8));
    Sample outside = Sample.ofRows(new double[] {0.1, 0.1});
    assertThat(
            COPULAS.parse("mix([0.75, 0.25], clayton(-0.5), independence)").logLikelihood(outside))
        .isCloseTo(Math.log(0.25), within(1e-12));
    assertThat(
            COPULAS.parse("mix([0.5, 0.5], clayton(-0.5), clayton(-0.6))").logLikelihood(outside))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      inner(gumbel(2), geometric(3))       | inner needs a map that takes 1 to 1, but geometric(3) takes it to 2
      inner(gumbel(2), sine(3))            | a of sine must be a number in [0, 1.57
      outer(gumbel(2), sine(1))            | outer needs a map that increases on [0, Infinity)
      outer(clayton(1), logarithmic(-0.5)) | is undefined near 2
      inner(fgm(0.5), power(0.5))          | needs an Archimedean model
      mix([0.5, 0.5], clayton(1))          | one weight for each model
      power_mean(gumbel_barnett(0.1), klein(logarithm, 0, 0.9), 0.5, 0) | its operand klein(logarithm, 0, 0.9) is not
      flip(clayton(2), [3])                | there is no variable 3
      fgm(0.5, dim=3)                      | has dimension 2, but dimension 3 is needed
      clayton(1/0)                         | column 9: this quotient is undefined
      """)
  void saysWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> COPULAS.parse(text))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(message);
  }

  @Test
  void tauSurvivesAGeneratorWhoseBinaryExponentExceedsTheDigitsOfADouble() {
    // The mixture hides the generator, so its tau is a double integral and the other a single one.
    String text = "outer(clayton(4), geometric(2))";
    assertThat(
            COPULAS
                .parse("mix([0.5, 0.5], " + text + ", " + text + ")")
                .measure(Measure.KENDALL_TAU, 0, 1))
        .isCloseTo(COPULAS.parse(text).measure(Measure.KENDALL_TAU, 0, 1), within(1e-6));
  }

  @Test
  void aDistortedDensityNamesItsLimit() {
    Copula copula = COPULAS.parse("distort(survival(clayton(1)), sine(1))", 11);
    assertThatThrownBy(
            () -> copula.logDensity(DoubleStream.generate(() -> 0.5).limit(11).toArray()))
        .hasMessageContaining("limited to 10 variables");
  }
}
