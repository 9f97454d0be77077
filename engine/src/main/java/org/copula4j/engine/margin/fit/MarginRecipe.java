package org.copula4j.engine.margin.fit;

import java.util.List;
import java.util.Optional;
import org.copula4j.spi.MarginLaw;

/**
 * What margin text stands for: a way to a margin from a column of data, and perhaps without one.
 */
@FunctionalInterface
public interface MarginRecipe {
  /**
   * Fits the margin, or throws a {@link org.copula4j.api.CopulaException} that says why it cannot.
   */
  Fitted fit(ObservedColumn column);

  /** Returns the margin, if nothing is left to fit. */
  default Optional<MarginLaw> known() {
    return Optional.empty();
  }

  /** Returns a recipe that ignores the data. */
  static MarginRecipe of(MarginLaw margin) {
    return new MarginRecipe() {
      @Override
      public Fitted fit(ObservedColumn column) {
        return Fitted.nonparametric(margin, List.of());
      }

      @Override
      public Optional<MarginLaw> known() {
        return Optional.of(margin);
      }
    };
  }
}
