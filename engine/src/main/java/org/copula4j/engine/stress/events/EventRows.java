package org.copula4j.engine.stress.events;

import java.util.Optional;
import org.copula4j.api.Copula;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.BuiltCopula;

/**
 * A copula's independent rows, given an event with at least one variable within bounds. Immutable
 * and thread-safe.
 */
public interface EventRows {
  /**
   * Chooses how to draw the rows: by picking them from ordinary ones if that is cheap, and else by
   * leading them into the event.
   *
   * @throws CopulaException if the event is impossible, or out of reach
   */
  static EventRows of(Copula copula, Event event, boolean quasi) {
    Model model = BuiltCopula.of(copula).model();
    Optional<EventRows> picked =
        quasi ? Optional.empty() : PickedRows.of(copula, event, LedRows.isCostly(model));
    return picked.orElseGet(() -> new LedRows(model, event, quasi));
  }

  String method();

  /** Returns the probability of the bounds given the points, with three standard errors. */
  Estimate probability();

  /** Returns the number of rows in a batch. */
  int batchSize();

  /** Returns the {@link LevelCode}s of one batch of a seed's rows, by variable. */
  double[][] batch(long seed, long index);
}
