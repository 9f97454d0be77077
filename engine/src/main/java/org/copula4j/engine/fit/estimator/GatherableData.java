package org.copula4j.engine.fit.estimator;

import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.PartitionedData;
import org.copula4j.engine.fit.vine.EdgeTask;

/** Data in parts that can also come to one place, as a model with its own estimator needs. */
public interface GatherableData extends PartitionedData {
  /**
   * Returns all rows, in their own order.
   *
   * @throws org.copula4j.api.CopulaException if they are too many
   */
  PseudoObservations allRows();

  /** Returns who selects the pairs of a vine. */
  EdgeTask.Workers edgeWorkers();
}
