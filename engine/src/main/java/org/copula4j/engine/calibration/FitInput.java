package org.copula4j.engine.calibration;

import java.util.Optional;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.volatility.FilteredReturns;

/**
 * What margins and copula are fitted to.
 *
 * @param values the table, or its residuals if it was filtered
 * @param data the pseudo-observations of the values
 */
record FitInput(Optional<FilteredReturns> filtered, Sample values, PseudoObservations data) {
  static FitInput of(FilteredReturns filtered, PseudoObservations.Builder options) {
    return new FitInput(
        Optional.of(filtered), filtered.residuals(), filtered.observations(options));
  }
}
