package org.copula4j.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.gof.Coarsening;
import org.copula4j.engine.gof.Experiment;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.Replicate;
import org.copula4j.engine.gof.Study;
import org.copula4j.engine.gof.StudyResult;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.gof.TestResult;
import org.jspecify.annotations.Nullable;

/**
 * Runs the replicates of bootstraps and studies on the executors, and merges them on the driver.
 */
final class Experiments {
  /** Replicates differ in cost, so a core takes several ranges. */
  private static final int TASKS_PER_CORE = 4;

  private Experiments() {}

  /** A test as text and numbers. */
  private record Settings(
      TestKind kind,
      String model,
      @Nullable Method method,
      List<Integer> grid,
      @Nullable Integer bootstrap)
      implements Serializable {
    static Settings of(GoodnessOfFit test) {
      return new Settings(
          test.kind(),
          test.estimator().term().toString(),
          test.estimator().chosenMethod().orElse(null),
          test.grid(),
          test.replicates().isPresent() ? test.replicates().getAsInt() : null);
    }

    GoodnessOfFit build(Copulas copulas) {
      GoodnessOfFit test =
          copulas.goodnessOfFit(kind, model).onGrid(grid.get(0), grid.get(1)).on(Cluster.inTask());
      test = method == null ? test : test.using(method);
      return bootstrap == null ? test : test.withReplicates(bootstrap);
    }
  }

  static TestResult test(Cluster cluster, GoodnessOfFit test, PseudoObservations data, long seed) {
    if (!test.usesBootstrap(data)) {
      return test.test(data, seed);
    }
    Experiment<TestResult> local = test.bootstrap(data, seed);
    Settings settings = Settings.of(test);
    ShippedData copy = new ShippedData(data);
    Recipe<Experiment<?>> remote =
        cluster.recipe(
            settings.model(), copulas -> settings.build(copulas).bootstrap(copy.unpack(), seed));
    return local.result(
        replicates(cluster, remote, test.replicates().orElse(GoodnessOfFit.defaultReplicates())));
  }

  static StudyResult study(Cluster cluster, Study local, int count) {
    Settings settings = Settings.of(local.test());
    String truth = local.truth().toString();
    int rows = local.rows();
    long seed = local.seed();
    boolean ranked = local.isRanked();
    Coarsening coarsening = local.coarsening();
    Recipe<Experiment<?>> remote =
        cluster.recipe(
            settings.model() + " " + truth,
            copulas -> {
              Study study =
                  settings
                      .build(copulas)
                      .study(copulas.parse(truth), rows, seed)
                      .coarsened(coarsening);
              return ranked ? study : study.withKnownMargins();
            });
    // An empty range costs nothing, and refuses a bad count before any task starts.
    local.replicates(count, count);
    return local.result(replicates(cluster, remote, count));
  }

  private static List<Replicate> replicates(
      Cluster cluster, Recipe<Experiment<?>> remote, int count) {
    int tasks = cluster.tasks((double) TASKS_PER_CORE * cluster.tasks(1));
    List<byte[]> parcels =
        Cluster.run(
            cluster
                    .ranges(count, 1, tasks)
                    .map(
                        range ->
                            Parcels.pack(
                                remote
                                    .get()
                                    .replicates((int) range.from(), (int) range.to())
                                    .toArray(new Replicate[0])))
                ::collect);
    return parcels.stream()
        .flatMap(parcel -> Arrays.stream(Parcels.unpack(parcel, Replicate[].class)))
        .toList();
  }
}
