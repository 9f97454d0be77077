package org.copula4j.engine.fit;

import java.util.List;

/**
 * Several models fitted to the same data. Only the engine implements this interface, and it may
 * gain methods.
 */
public interface Ranking {
  /**
   * A model that could not be fitted.
   *
   * @param model its text, with the unknowns
   * @param reason why not
   */
  record Skipped(String model, String reason) {}

  /** Returns the fits, lowest AIC first. */
  List<Fit> fits();

  /** Returns the models that could not be fitted, in the order given. */
  List<Skipped> skipped();

  /**
   * Returns the fit with the lowest AIC.
   *
   * @throws org.copula4j.api.CopulaException with the reasons, if every model was skipped
   */
  Fit best();
}
