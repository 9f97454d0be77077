package org.copula4j.engine.gof.statistics;

import java.util.List;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.numerics.formula.Tolerance;

/** A distance between data and a model. */
public interface Statistic {
  /** What a statistic needs of a probability, whose formula may cancel in doubles. */
  Tolerance ACCURACY = Tolerance.logarithmic(1e-9);

  /** Returns the distance; the seed serves any simulation that it takes. */
  double of(PseudoObservations data, Model model, long seed);

  /** Returns what a reader should know about the distance for this data and model. */
  List<String> notes(PseudoObservations data, Model model);
}
