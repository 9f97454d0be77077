package org.copula4j.engine.model.measure;

import com.google.common.base.Preconditions;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Budget;
import org.copula4j.spi.CopulaFormula;

/** The measures of a model: in closed form where a plugin states one, else numerically. */
public final class Measures {
  private Measures() {}

  /** Returns a measure of two variables, or refuses if it cannot be determined. */
  public static double of(Model model, Measure measure, int first, int second) {
    return of(model, Variables.margin(model.formula(), List.of(first, second)), measure);
  }

  static double of(Model model, CopulaFormula pair, Measure measure) {
    return PluginCalls.guard(model.term(), () -> find(pair, measure))
        .orElseThrow(() -> undetermined(model, measure));
  }

  /** Returns a measure of a bivariate formula, unless it cannot be determined. */
  public static OptionalDouble find(CopulaFormula pair, Measure measure) {
    OptionalDouble stated = byShortcut(pair, measure);
    if (stated.isPresent()) {
      Preconditions.checkState(
          !Double.isNaN(stated.getAsDouble()), "closedForm gave NaN for %s", name(measure));
      return stated;
    }
    Budget budget =
        Budget.of(
            () -> name(measure),
            "estimate it from a sample, or state it in the plugin's closedForm");
    return budget.over(() -> compute(pair, measure));
  }

  private static OptionalDouble compute(CopulaFormula pair, Measure measure) {
    return switch (measure) {
      case KENDALL_TAU -> RankCorrelations.tau(pair);
      case SPEARMAN_RHO -> RankCorrelations.rho(pair);
      case LOWER_TAIL -> Tail.lower(pair).strong();
      case UPPER_TAIL -> Tail.lower(Reflected.survival(pair)).strong();
      case WEAK_LOWER_TAIL -> weakTail(pair, Measure.LOWER_TAIL, () -> pair);
      case WEAK_UPPER_TAIL -> weakTail(pair, Measure.UPPER_TAIL, () -> Reflected.survival(pair));
    };
  }

  /**
   * Returns a measure of the first two variables that is stated, or follows from a Pickands
   * function.
   */
  public static OptionalDouble byShortcut(CopulaFormula copula, Measure measure) {
    OptionalDouble stated = copula.closedForm(measure);
    return stated.isPresent()
        ? stated
        : copula.asPickands().map(a -> PickandsMeasures.find(a, measure)).orElse(stated);
  }

  private static OptionalDouble weakTail(
      CopulaFormula pair, Measure strong, Supplier<CopulaFormula> atOrigin) {
    return pair.closedForm(strong).orElse(0) > 0
        ? OptionalDouble.of(1)
        : Tail.lower(atOrigin.get()).weak();
  }

  private static CopulaException undetermined(Model model, Measure measure) {
    String cause =
        switch (measure) {
          case KENDALL_TAU, SPEARMAN_RHO ->
              "its integral does not converge, as the formula is undefined or loses its digits";
          default -> "its limit does not settle within the reach of the formula's precision";
        };
    return new CopulaException(
        name(measure)
            + " of "
            + model
            + " cannot be determined: "
            + cause
            + "; estimate it from a sample, or state it in the plugin's closedForm");
  }

  /** Returns a measure's name for messages. */
  public static String name(Measure measure) {
    return switch (measure) {
      case KENDALL_TAU -> "Kendall's tau";
      case SPEARMAN_RHO -> "Spearman's rho";
      case LOWER_TAIL -> "the lower tail coefficient";
      case UPPER_TAIL -> "the upper tail coefficient";
      case WEAK_LOWER_TAIL -> "the weak lower tail coefficient";
      case WEAK_UPPER_TAIL -> "the weak upper tail coefficient";
    };
  }

  public static double singularMass(Model model) {
    return bounded(model, "the singular mass", () -> SingularMass.of(model.formula()));
  }

  /** Returns whether there is no singular part; cheap enough for each step of an optimiser. */
  public static boolean hasDensity(Model model) {
    return bounded(model, "the singular mass", () -> SingularMass.isZero(model.formula()));
  }

  /** Computes a property of a model, or refuses once the standard budget is spent. */
  public static <T> T bounded(Model model, String property, Supplier<T> work) {
    Budget budget =
        Budget.of(() -> property + " of " + model, "use fewer variables or less extreme numbers");
    return PluginCalls.guard(model.term(), () -> budget.over(work));
  }
}
