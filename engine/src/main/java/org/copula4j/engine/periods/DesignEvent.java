package org.copula4j.engine.periods;

import java.util.List;

/**
 * The likeliest event among those of one return period.
 *
 * @param values one for each variable
 * @param ownPeriods the return period of each value alone
 * @param warnings the reasons to distrust it, as clauses; none if all is well
 */
public record DesignEvent(List<Double> values, List<Double> ownPeriods, List<String> warnings) {
  /** Copies the lists. */
  public DesignEvent {
    values = List.copyOf(values);
    ownPeriods = List.copyOf(ownPeriods);
    warnings = List.copyOf(warnings);
  }
}
