package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.fit.FitData.COPULAS;
import static org.copula4j.tests.fit.FitData.draw;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Estimates at the limits of their ranges, and fits that are refused. */
class EdgesTest {
  private static final PseudoObservations NEGATIVE = draw("frank(-5)", 500, 1);
  private static final PseudoObservations NO_UPPER_TAIL =
      draw("mix([0.7, 0.3], survival(joe(3)), flip(gumbel(2), [1]))", 500, 5);

  @ParameterizedTest
  @ValueSource(strings = {"MPL", "ITAU", "IRHO", "CHI2"})
  void aClosedEdgeIsMetExactlyAndSaidSo(Method method) {
    Fit fit = COPULAS.estimator("gumbel(?)").using(method).fit(NEGATIVE);
    FittedParameter theta = fit.parameters().get(0);
    assertThat(fit.copula()).hasToString("gumbel(1)");
    assertThat(theta.isOnEdge()).isTrue();
    assertThat(theta.standardError()).isEmpty();
    assertThat(theta.whyNoStandardError().orElseThrow()).contains("edge");
    assertThat(fit.notes()).anyMatch(note -> note.startsWith("theta is on the edge"));
  }

  @Test
  void replicatesOfWeakDependenceSitAtIndependence() {
    Estimator gumbel = COPULAS.estimator("gumbel(?)");
    Estimator warm = gumbel.startingFrom(gumbel.fit(draw("gumbel(1.3)", 100, 0)));
    List<Double> estimates =
        IntStream.range(0, 60)
            .mapToObj(seed -> warm.fit(draw("gumbel(tau=0.05)", 100, seed)).estimates()[0])
            .toList();
    assertThat(estimates).contains(1.0).allMatch(theta -> theta >= 1 && theta < 1.5);
  }

  /** The likelihood may have a kink, a wall or a second peak, but no point of a grid beats it. */
  @ParameterizedTest
  @CsvSource({"clayton, -0.99, 3", "amh, -1, 1", "joe, 1, 4", "frank, -12, 12", "fgm, -1, 1"})
  void smallSamplesReachTheBestOfAGrid(String family, double from, double to) {
    List<Copula> grid =
        IntStream.rangeClosed(0, 40)
            .mapToObj(
                i -> COPULAS.parse(family + "(" + (float) (from + (to - from) * i / 40) + ")"))
            .toList();
    for (int seed = 0; seed < 12; seed++) {
      PseudoObservations data = draw("gaussian(" + (seed - 6) / 10.0 + ")", 40, seed);
      double best =
          grid.stream()
              .mapToDouble(model -> model.logLikelihood(data.points()))
              .max()
              .orElseThrow();
      assertThat(COPULAS.fit(family + "(?)", data).logLikelihood()).isGreaterThan(best - 1e-6);
    }
  }

  @Test
  void aNonStrictGeneratorKeepsEveryRowInItsSupport() {
    Fit fit = COPULAS.fit("clayton(?)", draw("clayton(-0.8)", 2000, 2));
    assertThat(fit.estimates()[0]).isBetween(-0.82, -0.65);
    assertThat(fit.logLikelihood()).isFinite();
  }

  @Test
  void anInfiniteLimitIsReported() {
    // Uniform on a disc has lighter tails than any t copula.
    SplittableRandom random = new SplittableRandom(3);
    double[][] disc =
        Stream.generate(() -> random.doubles(2, -1, 1).toArray())
            .filter(x -> Math.hypot(x[0], x[1]) < 1)
            .limit(500)
            .toArray(double[][]::new);
    Fit fit = COPULAS.fit("t(?, ?)", PseudoObservations.of(disc));
    assertThat(fit.notes()).containsExactly("df runs to infinity, the edge of its range");
    assertThat(fit.parameters().get(0).standardError()).isPresent();
  }

  @Test
  void aChildStaysAsStrongAsItsParent() {
    PseudoObservations data = draw("nested(clayton(1), 1, nested(clayton(5), 2, 3))", 500, 4);
    Fit wrong = COPULAS.fit("nested(clayton(?), 3, nested(clayton(?), 1, 2))", data);
    assertThat(wrong.estimates()[1]).isEqualTo(wrong.estimates()[0]);
    assertThat(wrong.logLikelihood())
        .isCloseTo(COPULAS.fit("clayton(?)", data).logLikelihood(), within(1e-5));
    assertThat(wrong.notes()).singleElement().asString().startsWith("clayton{1,2}.theta equals");
  }

  @Test
  void aSearchStopsWhereTheModelCeasesToBeACopula() {
    // Gumbel's generator, but with no range that tells the search to stop at 1.
    Fit typed = COPULAS.fit("archimedean(\"(-ln(u))^a\", a=?)", NEGATIVE);
    assertThat(typed.estimates()).containsExactly(1);
    Fit outer = COPULAS.fit("outer(clayton(?), power(?))", NO_UPPER_TAIL);
    assertThat(outer.estimates()[1]).isEqualTo(1);
    assertThat(outer.parameters().get(1).isOnEdge()).isTrue();
  }

  @Test
  void aSearchSlidesAlongASlantedWall() {
    // This is BB1 with delta = b - a, and its best member has delta = 1.
    Fit fit = COPULAS.fit("archimedean(\"(u^(-a) - 1)^(b - a)\", a=?, b=?)", NO_UPPER_TAIL);
    assertThat(fit.logLikelihood())
        .isCloseTo(COPULAS.fit("clayton(?)", NO_UPPER_TAIL).logLikelihood(), within(0.05));
    assertThat(fit.parameters()).allMatch(FittedParameter::isOnEdge);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mix([?, ?], comonotone, frank(?))        | singular part
          gumbel(?, dim=3)                         | dim=3
          nested(gumbel(?), 1, 2, 3)               | the data has 2 columns
          nested(gumbel(2), ?tree)                 | needs a generator with an unknown
          gaussian([[1, ?], [0.5, 1]])             | write ? for both
          gaussian([[?, 0.5], [0.5, 1]])           | diagonal
          clayton(-0.9)                            | impossible
          archimedean("u + a", a=?)                | phi(1) is
          """)
  void refusalsNameTheirCause(String model, String cause) {
    assertThatThrownBy(() -> COPULAS.fit(model, NEGATIVE))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(cause);
  }
}
