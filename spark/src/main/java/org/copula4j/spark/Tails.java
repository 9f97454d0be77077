package org.copula4j.spark;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.risk.Risk;
import org.copula4j.engine.risk.RiskPass;
import org.copula4j.engine.risk.RiskTally;
import org.copula4j.engine.saved.SavedModel;

/** Runs each pass of a risk computation as a job. Only tallies leave the executors. */
final class Tails {
  /** A few seconds of work, which hide the cost of a task and are cheap to repeat. */
  private static final double VALUES_PER_TASK = 1 << 28;

  private Tails() {}

  static List<Risk> risks(
      Cluster cluster, Portfolio local, long scenarios, long seed, double[] levels) {
    RiskPass pass = local.firstPass(scenarios, seed, levels);
    String json = SavedModel.of(local.distribution()).toJson();
    double[] weights = local.weights();
    List<String> conditions = local.stress().conditions();
    Recipe<Portfolio> remote =
        cluster.recipe(
            local.distribution().copula().toString(),
            copulas ->
                Portfolio.of(SavedModel.fromJson(json).distribution(copulas), weights)
                    .given(conditions));
    while (!pass.isFinished()) {
      int tasks = cluster.tasks((double) pass.rows() * weights.length / VALUES_PER_TASK);
      pass = pass.next(scan(cluster.ranges(pass.rows(), RowIterator.BLOCK, tasks), remote, pass));
    }
    return pass.results();
  }

  private static RiskTally scan(
      JavaRDD<Cluster.Range> ranges, Recipe<Portfolio> portfolio, RiskPass pass) {
    JavaRDD<byte[]> tallies =
        ranges.map(
            range ->
                Parcels.pack(
                    portfolio
                        .get()
                        .scan(pass, range.from(), range.to() - range.from(), Cluster.inTask())));
    return unpack(
        Cluster.run(
            () -> tallies.treeReduce((a, b) -> Parcels.pack(unpack(a).merge(unpack(b))), 3)));
  }

  private static RiskTally unpack(byte[] parcel) {
    return Parcels.unpack(parcel, RiskTally.class);
  }
}
