package org.copula4j.plugins.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** Plants one mistake at a time in Clayton's family, and sees which checks notice. */
class FamilyContractTest {
  private enum Mistake {
    NONE,
    PSI,
    PSI_SLIGHTLY,
    FRAILTY,
    TAU,
    CATCH_ALL,
    QUANTILE,
    STALE,
    DENSITY,
    PICKANDS
  }

  private record Flawed(double theta, Mistake mistake) implements Generator {
    @Override
    public Real phi(Real u) {
      return u.log().times(-theta).expm1().over(theta);
    }

    @Override
    public Real psi(Real t) {
      double slip = mistake == Mistake.PSI ? 1e-3 : mistake == Mistake.PSI_SLIGHTLY ? 1e-10 : 0;
      return t.times(theta).log1p().over(-(1 + slip) * theta).exp();
    }

    @Override
    public boolean isCompletelyMonotone() {
      return true;
    }

    @Override
    public Optional<Real> frailty(Noise noise) {
      // The law that belongs to the unscaled generator u^-theta - 1 is a published slip.
      return Optional.of(noise.gamma(1 / theta).times(mistake == Mistake.FRAILTY ? 1 : theta));
    }

    @Override
    public OptionalDouble closedForm(Measure measure) {
      if (mistake == Mistake.CATCH_ALL && measure.name().startsWith("UPPER")) {
        return OptionalDouble.of(0);
      }
      return measure == Measure.KENDALL_TAU
          ? OptionalDouble.of(theta / (theta + (mistake == Mistake.TAU ? 2.001 : 2)))
          : OptionalDouble.empty();
    }

    @Override
    public Optional<Real> conditionalQuantile(Real u, Real p) {
      return mistake == Mistake.QUANTILE ? Optional.of(p) : Optional.empty();
    }

    @Override
    public Optional<Pickands> asPickands() {
      return mistake == Mistake.PICKANDS ? Optional.of(new WrongSlope()) : Optional.empty();
    }

    @Override
    public Optional<Real> fastLogDensity(List<Real> u) {
      return mistake == Mistake.DENSITY ? Optional.of(u.get(0).constant(0)) : Optional.empty();
    }
  }

  /** It is not Clayton's copula, and its slope is not its own. */
  private record WrongSlope() implements Pickands {
    @Override
    public Real at(Real t) {
      return t.times(t.complement()).complement();
    }

    @Override
    public Real slope(Real x, Real y, int axis) {
      return x.constant(1);
    }
  }

  private record Family(Mistake mistake) implements CopulaFamily {
    @Override
    public String name() {
      return "flawed";
    }

    @Override
    public String description() {
      return "Clayton's family, with a mistake";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.number("theta", Interval.above(0)));
    }

    @Override
    public Dependence create(Arguments arguments) {
      // The engine cannot see that a number is read from the term.
      return new Flawed(
          mistake == Mistake.STALE
                  && arguments.term().arguments().get("theta") instanceof Argument.Scalar theta
              ? theta.value()
              : arguments.number("theta"),
          mistake);
    }

    @Override
    public boolean bindsLate() {
      return true;
    }
  }

  @Test
  void soundFamilyPasses() {
    assertThat(failures(Mistake.NONE)).isEmpty();
  }

  @Test
  void wrongPsiIsCaught() {
    assertThatThrownBy(() -> failures(Mistake.PSI))
        .hasMessageContaining("psi is not the inverse of phi");
    assertThat(failures(Mistake.PSI_SLIGHTLY)).contains("psi inverts phi");
  }

  @Test
  void wrongFrailtyIsCaught() {
    assertThat(failures(Mistake.FRAILTY)).contains("samplers against cdf");
  }

  @Test
  void wrongTauIsCaught() {
    assertThat(failures(Mistake.TAU)).containsExactly("closed forms");
  }

  @Test
  void rightAnswerForAMeasureNeverNamedIsCaught() {
    assertThat(failures(Mistake.CATCH_ALL)).containsExactly("no catch-all case");
  }

  @Test
  void wrongConditionalQuantileIsCaught() {
    assertThat(failures(Mistake.QUANTILE)).contains("conditional quantile");
  }

  @Test
  void numberThatEscapesBindingIsCaught() {
    assertThat(failures(Mistake.STALE)).contains("late binding");
  }

  @Test
  void wrongPickandsFunctionIsCaught() {
    assertThat(failures(Mistake.PICKANDS))
        .contains("Pickands function against cdf", "shortcuts against Pickands function");
  }

  @Test
  void wrongDensityIsCaught() {
    assertThat(failures(Mistake.DENSITY)).contains("density");
  }

  @Test
  void missingServiceDeclarationIsCaught() {
    assertThatThrownBy(() -> contract(Mistake.NONE).isDeclaredAsAService())
        .hasMessageContaining("META-INF/services");
  }

  private static FamilyContract contract(Mistake mistake) {
    return new FamilyContract(new Family(mistake), "flawed(2)") {};
  }

  private static List<String> failures(Mistake mistake) {
    return contract(mistake)
        .keepsTheContract()
        .flatMap(member -> member.getChildren().map(DynamicTest.class::cast))
        .filter(FamilyContractTest::fails)
        .map(DynamicTest::getDisplayName)
        .toList();
  }

  private static boolean fails(DynamicTest test) {
    return catchThrowable(test.getExecutable()::execute) != null;
  }
}
