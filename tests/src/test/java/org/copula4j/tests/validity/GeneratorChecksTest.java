package org.copula4j.tests.validity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.copula4j.tests.validity.Verdicts.assertWitness;
import static org.copula4j.tests.validity.Verdicts.check;
import static org.copula4j.tests.validity.Verdicts.witnessOf;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.copula4j.api.Validity;
import org.copula4j.api.Validity.Status;
import org.copula4j.engine.model.validity.GeneratorChecks;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generators that state no theorem, so that every verdict comes from the search. */
class GeneratorChecksTest {
  private static final Generator INDEPENDENCE = u -> u.log().negate();

  private static Generator clayton(double theta) {
    return u -> u.pow(-theta).minus(1).over(theta);
  }

  private static Generator gumbel(double theta) {
    return u -> u.log().negate().pow(theta);
  }

  private static Generator withoutTheorems(String model) {
    Generator generator = (Generator) Verdicts.model(model, 2).dependence();
    return pair(generator, generator::psi);
  }

  private static Generator pair(Generator phi, UnaryOperator<Real> psi) {
    return new Generator() {
      @Override
      public Real phi(Real u) {
        return phi.phi(u);
      }

      @Override
      public Real psi(Real t) {
        return psi.apply(t);
      }
    };
  }

  /** Table 4.1 of Nelsen's An Introduction to Copulas: the end of each range, and a step beyond. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (1 - u)^a                   | 1   | 3   | 0.999
          (1 - u) / (1 + (a - 1) * u) | 1   | 5   | 0.999
          log(1 - a * log(u))         | 1   | 0.1 | 1.000001
          log(2 * u^-a - 1)           | 1   | 0.1 | 1.001
          log(2 - u^a)                | 0.5 | 0.2 | 0.501
          (1 / u - 1)^a               | 1   | 40  | 0.999
          (u^(-1 / a) - 1)^a          | 1   | 4   | 0.999
          (1 - u^(1 / a))^a           | 1   | 4   | 0.999
          (a / u + 1) * (1 - u)       | 0   | 3   | -0.001
          exp(a / (u - 1))            | 2   | 9   | 1.999
          1 - (1 - (1 - u)^a)^(1 / a) | 1   | 3   | 0.999
          asin(1 - u^a)               | 1   | 0.3 | 1.001
          """)
  void holdsNelsensGeneratorsToTheirRanges(String phi, String end, String inside, String outside) {
    String call = "archimedean(\"" + phi + "\", a=";
    assertThat(check(call + end + ")", 2).status()).isEqualTo(Status.CHECKED);
    assertThat(check(call + inside + ")", 2).status()).isEqualTo(Status.CHECKED);
    witnessOf(check(call + outside + ")", 2), 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u^-3000 - 1",
        "exp(20 / u) - exp(20)",
        "exp(u^-30) - exp(1)",
        "exp(-u) - 0.36787944117144233"
      })
  void overflowAndRoundingRefuteNothing(String phi) {
    assertThat(check("archimedean(\"" + phi + "\")", 2).status()).isEqualTo(Status.CHECKED);
  }

  @Test
  void namesWhatMakesAFormulaNoGenerator() {
    assertRefuted(Real::reciprocal, 2, "phi(1) is 1, not 0");
    assertRefuted(Real::log, 2, "not strictly decreasing");
    assertRefuted(u -> u.negate().plus(0.5).max(u.constant(0)), 2, "not strictly decreasing");
    assertRefuted(u -> u.times(1.001).minus(0.001).log().negate(), 2, "undefined");
    assertRefuted(pair(INDEPENDENCE, t -> t.times(-1.000001).exp()), 2, "not the inverse");
    assertRefuted(
        u -> u.log().negate().plus(u.ifBelow(u.constant(0.3), u.constant(1e-7), u.constant(0))),
        2,
        "phi jumps");
  }

  @Test
  void findsANarrowDent() {
    Generator dented =
        u -> u.minus(0.4).times(1000).pow(2).negate().exp().times(1e-5).minus(u.log());
    assertRefuted(dented, 2, "not convex");
  }

  @Test
  void aKinkMustBendTheRightWayAndCostsTheThirdDimension() {
    Generator convex = u -> u.log().negate().max(u.log().times(-2).minus(1));
    assertThat(GeneratorChecks.monotone(convex, 2).status()).isEqualTo(Status.CHECKED);
    assertRefuted(convex, 3, "largest valid dimension is 2");
    Generator concave = u -> u.log().negate().min(u.log().times(-0.999).plus(0.001));
    assertWitness(
        GeneratorChecks.monotone(concave, 2),
        2,
        u -> {
          double t =
              Arrays.stream(u).map(x -> Math.min(-Math.log(x), 0.001 - 0.999 * Math.log(x))).sum();
          return Math.exp(-Math.max(t, (t - 0.001) / 0.999));
        });
    assertRefuted(
        u -> u.minus(0.3).pow(2).sqrt().minus(0.7).times(-1e-4).minus(u.log()), 2, "wrong way");
  }

  @Test
  void aPolynomialPsiIsLimitedByItsEnd() {
    // All derivatives of (1 - t/2)^2 have the right sign, but the second jumps to 0 at t = 2.
    assertThat(GeneratorChecks.monotone(clayton(-0.5), 3).status()).isEqualTo(Status.CHECKED);
    assertRefuted(clayton(-0.5), 1000, "largest valid dimension is 3");
    assertWitness(
        GeneratorChecks.monotone(clayton(-0.5), 4),
        4,
        u -> Math.pow(Math.max(0, Arrays.stream(u).map(Math::sqrt).sum() - 3), 2));
  }

  /**
   * In exact arithmetic, (-1)^n T_n(-1/theta) of Touchard's polynomials is last positive at these
   * n.
   */
  @ParameterizedTest
  @CsvSource({"0.1, 6", "0.01, 42", "0.002, 194"})
  void findsAFaultAtAHighOrder(String theta, int largest) {
    assertThat(check("gumbel_barnett(" + theta + ")", 1000).reason())
        .endsWith("largest valid dimension is " + largest);
  }

  @Test
  void saysHowFarItLooked() {
    assertThat(GeneratorChecks.monotone(withoutTheorems("gumbel(2)"), 100).reason())
        .contains("up to order 100 at 12 points", "evaluations")
        .doesNotContain("beyond the search");
  }

  @Test
  void tellsCompleteMonotonicity() {
    assertThat(GeneratorChecks.completelyMonotone(gumbel(1.5)).status()).isEqualTo(Status.CHECKED);
    assertThat(GeneratorChecks.completelyMonotone(withoutTheorems("frank(5)")).status())
        .isEqualTo(Status.CHECKED);
    assertThat(GeneratorChecks.completelyMonotone(withoutTheorems("frank(-1e-9)")).isValid())
        .isFalse();
    assertThat(GeneratorChecks.completelyMonotone(clayton(-0.001)).isValid()).isFalse();
  }

  @Test
  void tellsTheNestingCondition() {
    assertThat(GeneratorChecks.nesting(gumbel(2), gumbel(3), 6).status()).isEqualTo(Status.CHECKED);
    assertThat(GeneratorChecks.nesting(clayton(2), clayton(2), 6).status())
        .isEqualTo(Status.CHECKED);
    assertThat(GeneratorChecks.nesting(clayton(2.000001), clayton(2), 1).isValid()).isFalse();
    assertThat(GeneratorChecks.nesting(withoutTheorems("amh(0.9)"), clayton(1), 10).isValid())
        .isTrue();
    // Gumbel under Clayton composes to exp(t^(1/3)) - 1, which turns convex.
    assertThat(GeneratorChecks.nesting(clayton(1), gumbel(3), 1).isValid()).isFalse();
  }

  private static void assertRefuted(Generator generator, int dimension, String reason) {
    Validity validity = GeneratorChecks.monotone(generator, dimension);
    assertThat(validity.isValid()).as("%s", validity).isFalse();
    assertThat(validity.reason()).contains(reason);
  }
}
