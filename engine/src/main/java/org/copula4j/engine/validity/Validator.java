package org.copula4j.engine.validity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.Validity;
import org.copula4j.engine.formula.Program;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.Variables;

/** Decides whether a model is a copula: by theorem where one applies, else by a search. */
public final class Validator {
  private static final int GRID = 32;

  private Validator() {}

  /** Returns the full finding. */
  public static Validity check(Model model) {
    return byTheorem(model).orElseGet(() -> search(model));
  }

  /** Returns whether a model passes a test that is cheap enough for each step of an optimiser. */
  public static boolean isPlausible(Model model) {
    return check(model).isValid();
  }

  private static Optional<Validity> byTheorem(Model model) {
    Optional<Validity> stated =
        PluginCalls.guard(model.term(), () -> model.dependence().validity(model.dimension()));
    if (stated.isEmpty() || !stated.get().isValid()) {
      return stated;
    }
    for (Model.Operand operand : model.operands()) {
      Validity part = check(operand.model());
      if (part.status() != Validity.Status.PROVED) {
        return part.isValid() || operand.mustBeCopula() ? Optional.of(part) : Optional.empty();
      }
    }
    return stated;
  }

  private static Validity search(Model model) {
    int d = model.dimension();
    Program density =
        model.compile(d, u -> List.of(model.formula().partial(u, Variables.first(d))));
    double[][] columns = new double[d][GRID * GRID];
    for (int j = 0; j < d; j++) {
      int stride = j % 2 == 0 ? 1 : GRID;
      Arrays.setAll(columns[j], i -> (i / stride % GRID + 0.5) / GRID);
    }
    return Arrays.stream(density.evaluateColumns(columns)[0]).allMatch(c -> c >= -1e-9)
        ? Validity.checked("the density is not negative on a grid of " + GRID * GRID + " points")
        : Validity.refuted("the density is negative somewhere");
  }
}
