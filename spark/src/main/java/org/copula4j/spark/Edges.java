package org.copula4j.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.copula4j.engine.fit.estimator.ModelEstimator;
import org.copula4j.engine.fit.vine.EdgeTask;
import org.copula4j.engine.model.assembly.Assembler;

/** Selects the pairs of each tree of a vine in one job. */
final class Edges implements EdgeTask.Workers {
  /** Edges differ in cost, so a core takes several batches. */
  private static final int TASKS_PER_CORE = 4;

  /** The rows of all edges in a task, which make a parcel of about 64 MB. */
  private static final double ROWS_PER_TASK = 1 << 22;

  private final Cluster cluster;

  Edges(Cluster cluster) {
    this.cluster = cluster;
  }

  @Override
  public List<EdgeTask.Choice> run(List<EdgeTask> edges) {
    double wanted =
        Math.max(
            TASKS_PER_CORE * cluster.tasks(1), edges.get(0).rows() / ROWS_PER_TASK * edges.size());
    int tasks = Math.min(edges.size(), cluster.tasks(wanted));
    Recipe<Assembler> engine =
        cluster.recipe(
            edges.get(0).models(),
            copulas -> ((ModelEstimator) copulas.estimator("vine(?)")).assembler());
    JavaSparkContext context = JavaSparkContext.fromSparkContext(cluster.session().sparkContext());
    // A task's own message is limited in size. Of broadcasts, an executor fetches only those it
    // reads.
    List<Broadcast<byte[]>> batches = new ArrayList<>();
    try {
      for (int task = 0; task < tasks; task++) {
        List<EdgeTask> batch =
            edges.subList(task * edges.size() / tasks, (task + 1) * edges.size() / tasks);
        batches.add(context.broadcast(Parcels.pack(batch.toArray(new EdgeTask[0]))));
      }
      JavaRDD<byte[]> choices =
          context
              .parallelize(IntStream.range(0, tasks).boxed().toList(), tasks)
              .map(task -> select(batches.get(task).value(), engine.get()));
      return Cluster.run(choices::collect).stream()
          .flatMap(parcel -> Arrays.stream(Parcels.unpack(parcel, EdgeTask.Choice[].class)))
          .toList();
    } finally {
      batches.forEach(Broadcast::destroy);
    }
  }

  private static byte[] select(byte[] batch, Assembler assembler) {
    return Parcels.pack(
        Arrays.stream(Parcels.unpack(batch, EdgeTask[].class))
            .map(edge -> edge.run(assembler, Cluster.inTask()))
            .toArray(EdgeTask.Choice[]::new));
  }
}
