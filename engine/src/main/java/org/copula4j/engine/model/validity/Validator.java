package org.copula4j.engine.model.validity;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Budget;
import org.copula4j.engine.numerics.formula.StaticAnalysis;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Pickands;

/**
 * Decides whether a model is a copula: by theorem where one applies, else by a search. A theorem
 * supposes valid operands, so the weakest of them decides.
 */
public final class Validator {
  private Validator() {}

  /** Returns the full finding. */
  public static Validity check(Model model) {
    return PluginCalls.guard(
        model.term(),
        () ->
            byTheorem(model)
                .map(finding -> withWitness(model, finding))
                .orElseGet(() -> search(model)));
  }

  /** Returns whether a model passes a test that is cheap enough for each step of an optimiser. */
  public static boolean isPlausible(Model model) {
    Optional<Validity> stated = stated(model);
    if (stated.isPresent() && !stated.get().isValid()) {
      return false;
    }
    boolean isCovered = stated.isPresent();
    for (Model.Operand operand : model.operands()) {
      if ((isCovered || operand.mustBeCopula()) && !isPlausible(operand.model())) {
        if (operand.mustBeCopula()) {
          return false;
        }
        isCovered = false;
      }
    }
    return isCovered || PluginCalls.guard(model.term(), () -> passesCoarseSearch(model));
  }

  /**
   * Returns the largest dimension up to a limit in which a model is a copula, or 1 if it is none.
   * Every margin of a copula is one, so the valid dimensions have no gaps.
   *
   * @param models assembles the model in a dimension, or refuses to
   */
  public static int largestDimension(IntFunction<Model> models, int limit) {
    if (!finding(models.apply(2)).isValid()) {
      return 1;
    }
    int valid = 2;
    int invalid = limit + 1;
    while (invalid - valid > 1) {
      int trial = invalid > limit ? Math.min(limit, 4 * valid) : (valid + invalid) / 2;
      Model model;
      try {
        model = models.apply(trial);
      } catch (CopulaException notInThisDimension) {
        invalid = trial;
        continue;
      }
      Optional<Validity> stated = byTheorem(model);
      if (stated.isEmpty() && model.dependence() instanceof Generator generator) {
        int bound = invalid - 1;
        return Math.max(
            valid,
            PluginCalls.guard(
                model.term(), () -> GeneratorChecks.largestDimension(generator, bound)));
      } else if (stated.orElseGet(() -> search(model)).isValid()) {
        valid = trial;
      } else {
        invalid = trial;
      }
    }
    return valid;
  }

  /** As {@link #check}, without the search for a witness to what a theorem refutes. */
  private static Validity finding(Model model) {
    return byTheorem(model).orElseGet(() -> search(model));
  }

  private static Optional<Validity> stated(Model model) {
    return PluginCalls.guard(model.term(), () -> model.dependence().validity(model.dimension()));
  }

  private static Optional<Validity> byTheorem(Model model) {
    Optional<Validity> result = stated(model);
    if (result.isPresent() && !result.get().isValid()) {
      return result;
    }
    for (Model.Operand operand : model.operands()) {
      if (result.isEmpty() && !operand.mustBeCopula()) {
        continue;
      }
      Validity part = finding(operand.model());
      if (!part.isValid() && operand.mustBeCopula()) {
        // The operand's witness is no witness for the whole.
        return Optional.of(
            Validity.refuted(
                "its operand " + operand.model() + " is not a copula: " + part.reason()));
      } else if (!part.isValid()) {
        result = Optional.empty();
      } else if (part.status() == Validity.Status.CHECKED) {
        result =
            result.map(
                theorem ->
                    Validity.checked(
                        theorem.reason() + "; for " + operand.model() + ", " + part.reason()));
      }
    }
    return result.map(
        claim -> SpotCheck.fault(model).map(fault -> despite(claim, model, fault)).orElse(claim));
  }

  /** The full search can usually name the slip. */
  private static Validity despite(Validity claim, Model model, String fault) {
    Validity found = search(model);
    return FormulaChecks.refuted(
        (found.isValid() ? fault : found.reason())
            + "; the formulas do not bear out the plugin's claim ("
            + claim.reason()
            + ")",
        found.witness());
  }

  private static Validity search(Model model) {
    Budget budget =
        Budget.of(() -> "checking " + model, "use fewer variables or less extreme numbers");
    return PluginCalls.guard(model.term(), () -> budget.over(() -> fullSearch(model)));
  }

  private static Validity fullSearch(Model model) {
    if (model.dependence() instanceof Pickands) {
      Validity found = PickandsChecks.search(model, Effort.FULL);
      return found.isValid()
          ? found
          : FormulaChecks.refuted(found.reason(), FormulaChecks.witness(model.formula()));
    }
    return model.dependence() instanceof Generator generator
        ? GeneratorChecks.search(generator, model.dimension())
        : FormulaChecks.search(model.formula());
  }

  private static boolean passesCoarseSearch(Model model) {
    if (model.dependence() instanceof Pickands) {
      return PickandsChecks.search(model, Effort.COARSE).isValid();
    }
    return model.dependence() instanceof Generator generator
        ? GeneratorChecks.isPlausible(generator, model.dimension())
        : FormulaChecks.search(model.formula(), Effort.COARSE).isValid();
  }

  private static Validity withWitness(Model model, Validity finding) {
    if (finding.isValid() || finding.witness().isPresent()) {
      return finding;
    }
    try {
      boolean isTooDear =
          model.dimension() > 2
              && !(model.dependence() instanceof Generator)
              && integratesNumerically(model);
      return isTooDear ? finding : FormulaChecks.refuted(finding.reason(), search(model).witness());
    } catch (CopulaException noCdf) {
      // A refuted model, such as one with an impossible matrix, need not have a cdf at all.
      return finding;
    }
  }

  private static boolean integratesNumerically(Model model) {
    return StaticAnalysis.callsProcedure(
        model.compile(
            3, u -> List.of(Variables.margin(model.formula(), Variables.first(3)).cdf(u))));
  }
}
