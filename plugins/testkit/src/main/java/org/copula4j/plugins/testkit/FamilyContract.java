package org.copula4j.plugins.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.copula4j.engine.Copulas;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Generator;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Extend this class, and a family is held to the whole contract: the axioms, its inverse and
 * derivatives, its samplers against its cdf, each shortcut against the generic route, and the
 * recovery of its parameters by fitting. All random numbers are seeded. Later releases may add
 * checks.
 *
 * <pre>{@code
 * class ClaytonTest extends FamilyContract {
 *   ClaytonTest() {
 *     super(new Clayton(), "clayton(2)", "clayton(-0.3, dim=3)");
 *   }
 * }
 * }</pre>
 */
public abstract class FamilyContract {
  private final CopulaFamily family;
  private final List<String> members;

  /**
   * Names what to test.
   *
   * @param members model text for a few members that span the range, with {@code dim=} for any
   *     dimension but 2; the first is also fitted, so it should lie well inside the range
   */
  protected FamilyContract(CopulaFamily family, String... members) {
    this.family = family;
    this.members = List.of(members);
  }

  /** Checks that the family would be found on the class path. */
  @Test
  protected void isDeclaredAsAService() {
    Copulas copulas = Copulas.load();
    assertTrue(
        copulas.plugins().stream().anyMatch(plugin -> plugin.name().equals(family.name())),
        () ->
            "name "
                + family.getClass().getName()
                + " in META-INF/services/"
                + CopulaFamily.class.getName()
                + "; problems: "
                + copulas.problems());
  }

  /** Returns the checks of each member. */
  @TestFactory
  protected Stream<DynamicContainer> keepsTheContract() {
    assertFalse(members.isEmpty(), "name at least one member");
    return members.stream().map(text -> dynamicContainer(text, checks(text)));
  }

  private Stream<DynamicTest> checks(String text) {
    Member member = new Member(family, text);
    Map<String, Consumer<Member>> checks = new LinkedHashMap<>();
    checks.put("text parses back", AxiomChecks::textParsesBack);
    checks.put("axioms", AxiomChecks::holdOnAGrid);
    checks.put("claimed validity", AxiomChecks::searchAgrees);
    if (member.dependence() instanceof Generator) {
      checks.put("psi inverts phi", DerivativeChecks::psiInvertsPhi);
      checks.put("conditional quantile", BindingChecks::conditionalQuantileMatchesTheSolvedOne);
    }
    if (member.dependence().asPickands().isPresent()) {
      checks.put("Pickands function against cdf", ExtremeValueChecks::pickandsFunctionGivesTheCdf);
      checks.put(
          "shortcuts against Pickands function",
          ExtremeValueChecks::shortcutsFollowFromThePickandsFunction);
    }
    if (family.bindsLate()) {
      checks.put("late binding", BindingChecks::boundFormulaMatchesACompiledOne);
    }
    checks.put("conditional against cdf", DerivativeChecks::conditionalIsTheSlopeOfTheCdf);
    checks.put("density", DerivativeChecks::densityMatchesTheGenericRoute);
    checks.put("samplers against cdf", SamplerChecks::samplersFollowTheCdf);
    checks.put("closed forms", MeasureChecks::closedFormsMatchTheGenericRoute);
    checks.put("no catch-all case", MeasureChecks::closedFormsHaveNoCatchAll);
    if (text.equals(members.get(0)) && FitChecks.applyTo(member)) {
      checks.put("fit recovers the parameters", FitChecks::fitRecoversTheParameters);
    }
    return checks.entrySet().stream()
        .map(check -> dynamicTest(check.getKey(), () -> check.getValue().accept(member)));
  }
}
