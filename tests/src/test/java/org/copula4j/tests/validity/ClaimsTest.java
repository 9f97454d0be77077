package org.copula4j.tests.validity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.support.TextbookPlugins.COPULAS;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.copula4j.api.Validity;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.describe.Concordance;
import org.copula4j.engine.fit.Fit;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;
import org.copula4j.tests.support.TextbookPlugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plugin claims is looked at, and what it merely rounds is forgiven. */
class ClaimsTest {
  private record Monotone(UnaryOperator<Real> generator, UnaryOperator<Real> inverse)
      implements Generator {
    @Override
    public Real phi(Real u) {
      return generator.apply(u);
    }

    @Override
    public Real psi(Real t) {
      return inverse.apply(t);
    }

    @Override
    public boolean isCompletelyMonotone() {
      return true;
    }
  }

  private record Proved(BinaryOperator<Real> formula) implements CopulaFormula {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public Real cdf(List<Real> u) {
      return formula.apply(u.get(0), u.get(1));
    }

    @Override
    public Optional<Validity> validity(int dimension) {
      return Optional.of(Validity.proved("a theorem"));
    }
  }

  private static Validity check(Dependence model, String text) {
    Copulas copulas =
        Copulas.loader()
            .add(new TextbookPlugins.Family("x_claim", List.of(), given -> model))
            .load();
    return copulas.check(copulas.term(text), 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x_claim", "survival(x_claim)", "outer(x_claim, power(2))"})
  void psiOfAnotherPhiIsRefuted(String text) {
    Validity validity =
        check(new Monotone(u -> u.pow(-2).minus(1).over(2), t -> t.plus(1).pow(-0.5)), text);
    assertThat(validity.isValid()).isFalse();
    assertThat(validity.reason()).contains("psi is not the inverse of phi");
  }

  @Test
  void phiThatMissesZeroIsRefuted() {
    assertThat(check(new Monotone(Real::reciprocal, Real::reciprocal), "x_claim").reason())
        .contains("phi(1) is 1, not 0");
  }

  @Test
  void provedCdfNeedsUniformMarginsAndPositiveBoxes() {
    assertThat(check(new Proved((u, v) -> u.times(v.pow(1.001))), "x_claim").reason())
        .contains("margins are not uniform");
    BinaryOperator<Real> ripples =
        (u, v) ->
            u.times(v)
                .plus(u.times(2 * Math.PI).sin().times(v.times(2 * Math.PI).sin()).times(0.1));
    assertThat(check(new Proved(ripples), "x_claim").witness()).isPresent();
  }

  @Test
  void soundClaimStaysProvedThoughItsFormulasCancel() {
    Monotone weak = new Monotone(u -> u.pow(-1e-14).minus(1), t -> t.plus(1).pow(-1e14));
    assertThat(check(weak, "x_claim").status()).isEqualTo(Validity.Status.PROVED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.56, 2.97, 11})
  void roundedExponentRefutesNothing(double theta) {
    assertThat(COPULAS.check(COPULAS.term("x_galambos(" + theta + ")"), 2).status())
        .isEqualTo(Validity.Status.CHECKED);
  }

  @Test
  void roundedExponentMakesNoDifferenceInConcordance() {
    assertThat(Concordance.of(COPULAS.parse("x_clayton(3)"), COPULAS.parse("clayton(3)")).order())
        .isEqualTo(Concordance.Order.EQUAL);
  }

  @Test
  void roundedExponentDoesNotStopAFit() {
    Fit fit =
        COPULAS.fit(
            "x_galambos(?)",
            PseudoObservations.of(COPULAS.parse("x_galambos(2.97)").sample(1000, 1)));
    assertThat(fit.parameters().get(0).value()).isCloseTo(2.97, within(0.3));
    assertThat(fit.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "archimedean(\"(u^(-a)-1)/a\", a=0)",
        "archimedean(\"-ln((exp(-a*u)-1)/(exp(-a)-1))\", a=0)",
        "archimedean(\"(1-u^a)/a + 1-u\", a=0)",
        "archimedean(\"(u^(-a)-1)/a; inverse=(1+a*t)^(-1/a)\", a=0)",
        "x_plackett(1)"
      })
  void zeroOverZeroIsNamed(String model) {
    assertThatThrownBy(() -> COPULAS.parse(model)).hasMessageContaining("0/0");
  }
}
