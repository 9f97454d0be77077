package org.copula4j.engine.margin.fit;

import java.util.Optional;
import org.copula4j.engine.margin.law.RoundedMargin;
import org.copula4j.spi.MarginLaw;

/** Fits a recipe to values that were rounded to a step. */
record Rounding(MarginRecipe base, double step) implements MarginRecipe {
  /**
   * A family is fitted by the probability of each value's cell, and anything else to the values as
   * they are.
   */
  static MarginRecipe of(MarginRecipe base, double step) {
    return base instanceof Parametric family ? family.rounded(step) : new Rounding(base, step);
  }

  @Override
  public Optional<MarginLaw> known() {
    return base.known().map(margin -> new RoundedMargin(margin, step));
  }

  @Override
  public Fitted fit(ObservedColumn column) {
    Fitted plain = base.fit(column);
    return plain.within(new RoundedMargin(plain.margin(), step), 0, column);
  }
}
