package org.copula4j.engine.fit.criteria;

import java.util.List;
import java.util.OptionalDouble;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.engine.model.Model;

/** The data's tau or rho, which an inversion brings the model's close to. */
public interface Targets {
  /** Returns by how much the model exceeds the data, on average over pairs that it treats alike. */
  OptionalDouble miss(Model model, List<Pair> alike);

  /** Returns what one more observation like each row takes off {@link #miss}, to first order. */
  double[] influence(Model model, List<Pair> alike, PseudoObservations data);

  static Targets of(PseudoObservations data, Measure measure, Execution execution) {
    return Scoring.ofMeasures(data) == Scoring.BOXES
        ? new TableTargets(data, measure, execution)
        : new SampleTargets(measure, Pair.sample(data, measure, execution), execution);
  }
}
