package org.copula4j.engine.measure;

import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.CopulaFormula;

/** The measures of a model's pairs of variables. */
public final class Measures {
  private Measures() {}

  public static double of(Model model, Measure measure, int first, int second) {
    CopulaFormula pair = Variables.margin(model.formula(), List.of(first, second));
    return pair.closedForm(measure)
        .orElseThrow(() -> new CopulaException(model + " states no " + measure));
  }

  public static double singularMass(Model model) {
    return model.formula().singularMass(model.dimension()).orElse(0);
  }

  /** Returns whether there is no singular part; cheap enough for each step of an optimiser. */
  public static boolean hasDensity(Model model) {
    return singularMass(model) == 0;
  }
}
