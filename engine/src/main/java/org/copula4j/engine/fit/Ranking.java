package org.copula4j.engine.fit;

import java.util.List;
import java.util.Optional;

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

  /**
   * Returns the fits, lowest AIC first. A model with a singular part has no AIC, and is among them
   * only if no other was given.
   */
  List<Fit> fits();

  /** Returns the models that could not be fitted or ranked, in the order given. */
  List<Skipped> skipped();

  /**
   * Returns the fits whose likelihood has {@linkplain Fit#whyNoMaximum no maximum}. They count as
   * {@link #skipped}, unless no other model could be fitted; then they are the {@link #fits}.
   */
  List<Fit> withoutMaximum();

  /** Returns the fit with fewer parameters that is the same copula as a given one, if any is. */
  Optional<Fit> simplerTwin(Fit fit);

  /**
   * Returns the reasons not to trust the {@link #best} fit: its own warnings, and those that only
   * its rivals reveal. Empty if all is well.
   */
  List<String> warnings();

  /**
   * Returns the fit with the lowest AIC.
   *
   * @throws org.copula4j.api.CopulaException with the reasons, if every model was skipped
   */
  Fit best();
}
