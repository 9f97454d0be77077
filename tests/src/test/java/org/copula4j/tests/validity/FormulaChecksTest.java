package org.copula4j.tests.validity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.copula4j.tests.validity.Verdicts.assertWitness;
import static org.copula4j.tests.validity.Verdicts.witnessOf;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.validity.FormulaChecks;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas such as a plugin might state, with faults that no theorem announces. */
class FormulaChecksTest {
  private record Stated(int dimension, Function<List<Real>, Real> formula)
      implements CopulaFormula {
    @Override
    public Real cdf(List<Real> u) {
      return formula.apply(u);
    }
  }

  private static Validity search(BinaryOperator<Real> cdf) {
    return FormulaChecks.search(new Stated(2, u -> cdf.apply(u.get(0), u.get(1))));
  }

  private static Validity frechet(double upper, double lower) {
    return search(
        (u, v) ->
            u.times(v)
                .times(u.constant(1).minus(upper).minus(lower))
                .plus(u.min(v).times(upper))
                .plus(u.plus(v).minus(1).max(u.constant(0)).times(lower)));
  }

  @Test
  void acceptsSingularCopulasWhoseDensityIsZero() {
    assertThat(frechet(0.5, 0.5).reason()).contains("points on kinks");
    assertThat(search(Real::min).isValid()).isTrue();
    assertThat(search((u, v) -> u.pow(0.3).times(v).min(u.times(v.pow(0.6)))).isValid()).isTrue();
  }

  @Test
  void findsSlightNegativeMassOnALine() {
    assertWitness(
        frechet(-1e-3, 0.3),
        2,
        u ->
            0.701 * u[0] * u[1] - 1e-3 * Math.min(u[0], u[1]) + 0.3 * Math.max(0, u[0] + u[1] - 1));
    witnessOf(frechet(0.3, -1e-5), 2);
  }

  /** The diagonal of min(u, v) f(max(u, v)) carries the density f(t) - t f'(t). */
  @Test
  void findsNegativeMassOnAShortStretchOfAKink() {
    // With f(t) = t (1 + g(t)) that is -t^2 g'(t), and g' is -(t - 0.51)^2 + excess.
    DoubleFunction<Validity> durante =
        excess ->
            search(
                (u, v) -> {
                  Real t = u.max(v);
                  Real cubic = t.constant(0.49).pow(3).minus(t.minus(0.51).pow(3)).over(3);
                  return u.times(v).times(cubic.minus(t.complement().times(excess)).plus(1));
                });
    assertThat(durante.apply(0).isValid()).isTrue();
    witnessOf(durante.apply(1e-5), 2);
  }

  @Test
  void testsTheMarginsAndTheGround() {
    assertThat(search((u, v) -> u.times(v).times(0.999)).reason())
        .contains("margins are not uniform");
    assertThat(search((u, v) -> u.times(v.pow(1.001))).reason())
        .contains("margins are not uniform");
    assertThat(
            search((u, v) -> u.times(v).plus(u.complement().times(v.complement()).times(0.01)))
                .reason())
        .contains("not grounded");
  }

  @Test
  void refutesAFormulaWithAGap() {
    Validity validity =
        search((u, v) -> u.times(v).plus(u.plus(v).minus(1e-5).sqrt().times(1e-300)));
    assertThat(validity.isValid()).isFalse();
    assertThat(validity.reason()).contains("undefined");
  }

  @Test
  void searchesBoxesWhereThereIsNoDerivative() {
    DoubleFunction<Validity> fgm =
        theta ->
            search(
                (u, v) ->
                    u.call(x -> x[0] * x[1] * (1 + theta * (1 - x[0]) * (1 - x[1])), List.of(v)));
    assertThat(fgm.apply(0.9).reason())
        .contains("the boxes are nowhere negative")
        .doesNotContain("density");
    witnessOf(fgm.apply(1.01), 2);
  }

  /** All lower margins of this FGM copula are independent; it is valid for |theta| <= 1. */
  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void findsAFaultThatNoMarginShows(int dimension) {
    DoubleFunction<Validity> fgm =
        theta ->
            FormulaChecks.search(
                new Stated(
                    dimension,
                    u ->
                        u.stream()
                            .reduce(Real::times)
                            .orElseThrow()
                            .times(
                                u.stream()
                                    .map(Real::complement)
                                    .reduce(Real::times)
                                    .orElseThrow()
                                    .times(theta)
                                    .plus(1))));
    assertThat(fgm.apply(1).status()).isEqualTo(Validity.Status.CHECKED);
    witnessOf(fgm.apply(1.001), dimension);
  }
}
