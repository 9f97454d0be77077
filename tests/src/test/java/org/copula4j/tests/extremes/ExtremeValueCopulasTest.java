package org.copula4j.tests.extremes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.api.Validity;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.Transformations;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.plugins.galambos.Galambos;
import org.copula4j.plugins.tawn.Tawn;
import org.copula4j.tests.support.Shares;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtremeValueCopulasTest {
  private static final Copulas COPULAS = Copulas.load();

  @Test
  void strongDependenceNeitherOverflowsNorSticks() {
    Copula copula = COPULAS.build(Galambos.of(210));
    assertThat(copula.cdf(0.5, 0.5)).isCloseTo(0.498859253358, within(1e-12));
    assertThat(copula.density(0.99, 0.99)).isCloseTo(5284.20583557, within(1e-8));
    Sample rows = copula.sample(4000, 1);
    assertThat(Arrays.stream(rows.column(1)).allMatch(v -> v > 0 && v < 1)).isTrue();
    assertThat(Shares.below(rows, 1, 0.3)).isCloseTo(0.3, within(0.03));
    assertThat(PseudoObservations.of(rows).tau(0, 1)).isCloseTo(1 - 1 / 210.7, within(3e-4));
  }

  @Test
  void anAsymmetricConditionalKeepsItsArguments() {
    Copula swapped = COPULAS.build(Tawn.of(0.38, 0.67, 2.1)).margin(1, 0);
    assertThat(swapped.rosenblatt(0.7, 0.4)[1]).isCloseTo(0.329420698461, within(1e-12));
    assertThat(swapped.inverseRosenblatt(0.7, 0.329420698461)[1]).isCloseTo(0.4, within(1e-11));
  }

  /** Types, rotation and parameters turn together. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
tawn(0.38, 0.67, 2.1) | tawn(0.67, 0.38, 2.1)
khoudraji(frank(2), joe(3), [0.3, 0.9]) | khoudraji(frank(2), joe(3), [0.9, 0.3])
archimax(joe(2), tawn(0.3, 1, 4)) | archimax(joe(2), tawn(1, 0.3, 4))
pickands("1 - t*(1 - t)*(0.2 + 0.15*t)") | pickands("1 - t*(1 - t)*(0.35 - 0.15*t)")
""")
  void anAsymmetricPairTurnsInAllFourRotations(String model, String transposed) {
    List<String> turns = List.of("%s", "flip(%s, [1])", "flip(%s, [2])", "survival(%s)");
    int[] mirrored = {0, 2, 1, 3};
    Copula plain = COPULAS.parse(model);
    assertThat(Math.abs(plain.logDensity(0.2, 0.7) - plain.logDensity(0.7, 0.2)))
        .isGreaterThan(0.01);
    for (int turn = 0; turn < 4; turn++) {
      Copula copula = COPULAS.parse(turns.get(turn).formatted(model));
      Copula expected = COPULAS.parse(turns.get(mirrored[turn]).formatted(transposed));
      Copula turned = copula.margin(1, 0);
      double log = plain.logDensity(turn % 2 == 0 ? 0.2 : 0.8, turn < 2 ? 0.7 : 0.3);
      assertThat(
              new double[] {
                copula.logDensity(0.2, 0.7),
                turned.logDensity(0.7, 0.2),
                expected.logDensity(0.7, 0.2)
              })
          .containsExactly(new double[] {log, log, log}, within(1e-11));
      assertThat(turned.rosenblatt(0.7, 0.2))
          .containsExactly(expected.rosenblatt(0.7, 0.2), within(1e-11));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
pickands("(t^a + (1 - t)^a)^(1/a)", a=40) | gumbel(40)
pickands("1 - (t^-a + (1 - t)^-a)^(-1/a)", a=2.5) | galambos(2.5)
pickands("1 - min(0.3*(1 - t), 0.8*t)") | marshall_olkin(0.3, 0.8)
khoudraji(independence, comonotone, [0.3, 0.8]) | marshall_olkin(0.3, 0.8)
khoudraji(independence, gumbel(3), [0.4, 0.9]) | tawn(0.4, 0.9, 3)
khoudraji(clayton(2), frank(4), [0, 0]) | clayton(2)
archimax(clayton(0.7), gumbel(1.6)) | bb1(0.7, 1.6)
archimax(independence, husler_reiss(2)) | husler_reiss(2)
archimax(frank(-3), independence) | frank(-3)
margin(galambos(1.2), [3, 1]) | galambos(1.2)
flip(plackett(4), [1]) | plackett(0.25)
t_ev(1, 3) | comonotone
tawn(0, 0.5, 2) | independence
""")
  void twoRoutesGiveOneCopula(String first, String second) {
    Copula one = COPULAS.parse(first);
    Copula other = COPULAS.parse(second);
    double[][] points = {{0.3, 0.6}, {1e-200, 0.4}, {1 - 1e-12, 1e-9}, {1 - 1e-10, 1 - 3e-10}};
    for (double[] u : points) {
      assertThat(one.cdf(u)).isCloseTo(other.cdf(u), within(1e-10 * other.cdf(u)));
      double p = other.rosenblatt(u)[1];
      assertThat(one.rosenblatt(u)[1]).isCloseTo(p, within(1e-9 * p));
      double v = other.inverseRosenblatt(u)[1];
      assertThat(one.inverseRosenblatt(u)[1])
          .as("at %s", Arrays.toString(u))
          .isCloseTo(v, within(1e-9 * v));
      if (other.singularMass() == 0) {
        double log = other.logDensity(u);
        assertThat(one.logDensity(u)).isCloseTo(log, within(1e-10 * Math.max(1, Math.abs(log))));
      }
    }
    assertThat(one.singularMass()).isCloseTo(other.singularMass(), within(1e-9));
    for (Measure measure :
        List.of(
            Measure.KENDALL_TAU, Measure.SPEARMAN_RHO, Measure.LOWER_TAIL, Measure.UPPER_TAIL)) {
      assertThat(one.measure(measure, 0, 1))
          .as("%s", measure)
          .isCloseTo(other.measure(measure, 0, 1), within(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
1 - 1.001*t*(1 - t) | is below max(t, 1 - t)
0.99 - 0.3*t*(1 - t) | is below max(t, 1 - t)
1 + 0.1*t*(1 - t) | is above 1
1 - 0.2*sin(pi*t)^2 | is not convex
1 - 0.5*t*(1 - t) - 0.05*t*(1 - t)*abs(t - 0.4) | is not convex
""")
  void aFunctionThatIsNoPickandsFunctionIsRefutedWithAWitness(String formula, String reason) {
    Validity found = COPULAS.check(Transformations.pickands(formula), 2);
    assertThat(found.reason()).contains(reason);
    assertThat(found.witness().orElseThrow().volume()).isNegative();
  }

  @Test
  void aTypedFunctionIsFittedWithinItsValidRange() {
    PseudoObservations strong = PseudoObservations.of(COPULAS.parse("gumbel(3)").sample(300, 1));
    Fit fit = COPULAS.fit("pickands(\"1 - a*t*(1 - t)\", a=?)", strong);
    assertThat(fit.estimates()[0]).isCloseTo(1, within(1e-3));
  }

  @Test
  void aCommonShockIsFittedWithoutALikelihood() {
    PseudoObservations data =
        PseudoObservations.of(COPULAS.parse("marshall_olkin(0.3, 0.8)").sample(1500, 1));
    Fit fit = COPULAS.estimator("marshall_olkin(?, ?)").using(Method.ITAU).fit(data);
    assertThat(fit.estimates()).containsExactly(new double[] {0.3, 0.8}, within(0.1));
  }

  @Test
  void archimaxAddsTheAtomsOfBothOperands() {
    assertThat(COPULAS.parse("archimax(countermonotone, marshall_olkin(0.3, 0.8))").singularMass())
        .isCloseTo(1, within(1e-12));
    assertThat(COPULAS.parse("archimax(countermonotone, gumbel(2.5))").singularMass())
        .as("Nelsen's family 2")
        .isCloseTo(0.4, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
khoudraji(independence, gumbel(?), [?, ?, 1]) | khoudraji(independence, gumbel(3), [0.4, 0.8, 1]) | 3 0.4 0.8
survival(archimax(clayton(?), galambos(?))) | survival(archimax(clayton(0.8), galambos(1.2))) | 0.8 1.2
""")
  void transformationsAreFitted(String unknown, String truth, String values) {
    Copula copula = COPULAS.parse(truth);
    PseudoObservations data = PseudoObservations.of(copula.sample(1500, 2));
    Fit fit = COPULAS.fit(unknown, data);
    assertThat(fit.logLikelihood()).isGreaterThan(copula.logLikelihood(data.points()));
    assertThat(fit.parameters())
        .zipSatisfy(
            List.of(values.split(" ", -1)),
            (found, value) ->
                assertThat(found.value())
                    .isCloseTo(
                        Double.parseDouble(value),
                        within(4 * found.standardError().orElseThrow())));
  }

  @Test
  void wideModelsSampleAndRefuseTheirDensityAtOnce() {
    String shares = Collections.nCopies(30, 0.5).toString();
    Copula galambos = COPULAS.parse("galambos(1.5)", 30);
    Copula khoudraji = COPULAS.parse("khoudraji(independence, galambos(1.5), " + shares + ")");
    double[] u = new double[30];
    Arrays.fill(u, 1);
    u[3] = 0.5;
    u[29] = 0.5;
    double excess = Math.pow(2, -1 / 1.5);
    assertThat(Shares.below(galambos.sample(5000, 1), u))
        .isCloseTo(Math.pow(0.5, 2 - excess), within(0.025));
    Sample rows = khoudraji.sample(5000, 1);
    assertThat(Shares.below(rows, u)).isCloseTo(Math.pow(0.5, 2 - excess / 2), within(0.025));
    assertThatThrownBy(() -> galambos.logDensity(rows.row(0)))
        .hasMessageContaining("limited to 10 variables");
    assertThatThrownBy(() -> khoudraji.logDensity(rows.row(0)))
        .hasMessageContaining("limited to 12 variables");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
archimax(gaussian(0.5), galambos(1)) | gaussian(0.5) has no generator
archimax(clayton(1), frank(2)) | frank(2) has no Pickands function
khoudraji(frank(1), joe(2), [0.5, 1.5]) | a list in brackets of numbers in [0, 1]
khoudraji(frank(1), joe(2), [0.5]) | two or more variables
khoudraji(frank(1), plackett(2), [0.5, 0.5, 1]) | has dimension 2
pickands("1 - t*(1 - t); inverse = t") | has no inverse
""")
  void badModelsAreRefused(String model, String cause) {
    assertThatThrownBy(() -> COPULAS.parse(model))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theRankingHasEachDistinctTurnOnce() {
    List<String> models = COPULAS.candidates(2).stream().map(Object::toString).toList();
    Map.of(
            "galambos",
            4,
            "husler_reiss",
            4,
            "tawn",
            4,
            "t_ev",
            4,
            "plackett",
            1,
            "marshall_olkin",
            1)
        .forEach(
            (family, turns) ->
                assertThat(models).filteredOn(model -> model.contains(family)).hasSize(turns));
  }

  @Test
  void aRidgeThroughAFewRowsDoesNotLeadTheRanking() {
    List<Estimator> models =
        Stream.of("independence", "tawn(?, ?, ?)").map(COPULAS::estimator).toList();
    PseudoObservations noise = PseudoObservations.of(COPULAS.parse("independence").sample(100, 1));
    Ranking ranking = COPULAS.rank(noise, models, Execution.sequential());
    assertThat(ranking.withoutMaximum().get(0).aic()).isNegative();
    assertThat(ranking.best().copula()).hasToString("independence");
    assertThat(ranking.warnings()).isEmpty();
    PseudoObservations ridge =
        PseudoObservations.of(COPULAS.parse("tawn(0.4, 0.8, 20)").sample(100, 1));
    assertThat(COPULAS.rank(ridge, models, Execution.sequential()).withoutMaximum()).isEmpty();
  }
}
