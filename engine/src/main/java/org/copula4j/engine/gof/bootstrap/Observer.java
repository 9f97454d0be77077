package org.copula4j.engine.gof.bootstrap;

import java.util.Arrays;
import org.copula4j.api.Execution;
import org.copula4j.api.Simulation;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.Ties;
import org.copula4j.engine.data.steps.CensoringObserver;
import org.copula4j.engine.gof.statistics.Draws;

/** Turns continuous draws into data that is tied, censored and missing as some given data is. */
interface Observer {
  /** Takes as many rows of a simulation as the given data has. The seed serves censoring. */
  PseudoObservations observe(Simulation simulation, long seed);

  static Observer like(PseudoObservations data) {
    if (!data.isComplete()) {
      CensoringObserver observer = new CensoringObserver(data);
      return (simulation, seed) ->
          observer.observe(simulation.take(data.size(), Execution.sequential()), row -> row, seed);
    } else if (!data.isRanked() || ObservedStatistic.tiedColumns(data).isEmpty()) {
      return (simulation, seed) -> Draws.of(simulation, data.size(), data.isRanked());
    }
    double[][] patterns = new double[data.dimension()][];
    Arrays.setAll(patterns, j -> new Ties(data.ranks(j)).pattern());
    return (simulation, seed) ->
        Draws.tied(Draws.of(simulation, data.size(), /* ranked= */ true), patterns);
  }
}
