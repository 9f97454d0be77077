package org.copula4j.spark;

import java.util.List;
import java.util.OptionalInt;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.Study;
import org.copula4j.engine.gof.StudyResult;
import org.copula4j.engine.gof.TestResult;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.risk.Risk;

/**
 * The engine on a Spark session. Immutable and thread-safe.
 *
 * <p>Build models with {@link #copulas}. They travel as text or JSON, and each executor builds them
 * again from its own plugins. The methods throw {@link CopulaException} for bad input, and for a
 * plugin that an executor lacks.
 */
public final class SparkCopulas {
  private final Cluster cluster;

  private SparkCopulas(Cluster cluster) {
    this.cluster = cluster;
  }

  /**
   * Loads the plugins of the class path, of {@code --jars}, and of directories.
   *
   * @param pluginDirectories local paths on the driver and on each executor; a relative one starts
   *     at the working directory of each
   */
  public static SparkCopulas on(SparkSession session, String... pluginDirectories) {
    Installation installation = new Installation(List.of(pluginDirectories));
    return new SparkCopulas(
        new Cluster(session, installation, installation.onDriver(), OptionalInt.empty()));
  }

  /**
   * Returns a copy that splits scenarios and replicates into at most so many tasks. By default the
   * number grows with the work and the cores.
   */
  public SparkCopulas withPartitions(int partitions) {
    if (partitions < 1 || partitions > Cluster.MOST_PARTITIONS) {
      throw new CopulaException(
          "the number of partitions must be from 1 to "
              + Cluster.MOST_PARTITIONS
              + ", but is "
              + partitions);
    }
    return new SparkCopulas(
        new Cluster(
            cluster.session(),
            cluster.installation(),
            cluster.copulas(),
            OptionalInt.of(partitions)));
  }

  /** Returns the driver's engine. */
  public Copulas copulas() {
    return cluster.copulas();
  }

  /** Returns a seed's rows on the unit scale, in the columns u1, u2 and so on. */
  public Scenarios scenarios(Copula model, long seed) {
    return Scenarios.of(cluster, model, seed);
  }

  /**
   * Returns a seed's rows on the original scale, under the model's names. Margins must be built in
   * or a plugin's.
   */
  public Scenarios scenarios(JointDistribution model, long seed) {
    return Scenarios.of(cluster, model, seed);
  }

  /** Returns exactly what {@link Portfolio#risks} does. Margins must be built in or a plugin's. */
  public List<Risk> risks(Portfolio portfolio, long scenarios, long seed, double... levels) {
    return Tails.risks(cluster, portfolio, scenarios, seed, levels);
  }

  /**
   * Returns exactly what {@link GoodnessOfFit#test} does. Each executor gets a copy of the data.
   */
  public TestResult test(GoodnessOfFit test, PseudoObservations data, long seed) {
    return Experiments.test(cluster, test, data, seed);
  }

  /** Returns exactly what {@link Study#run} does. */
  public StudyResult run(Study study, int replicates) {
    return Experiments.study(cluster, study, replicates);
  }

  /**
   * Ranks columns of a table. It is read several times and must give the same rows each time.
   *
   * @param columns the variables; by default all columns of numbers but {@link Scenarios#ROW}
   */
  public Observations pseudoObservations(Dataset<Row> table, String... columns) {
    return Observations.of(cluster, table, List.of(columns), /* ranked= */ true);
  }

  /** As {@link #pseudoObservations}, but takes values strictly between 0 and 1 as they are. */
  public Observations uniformObservations(Dataset<Row> table, String... columns) {
    return Observations.of(cluster, table, List.of(columns), /* ranked= */ false);
  }

  /**
   * Fits model text with unknowns by maximum pseudo-likelihood, which the executors sum. Only a
   * subsample reaches the driver; see {@link Estimator#fit(PartitionedData)}. For a vine, and for a
   * family with its own estimator, all rows do, and the fit is exactly the local one; the executors
   * select the pairs of each tree.
   */
  public Fit fit(String text, Observations data) {
    Estimator estimator = copulas().estimator(text);
    return CachedRows.during(cluster, data, estimator::fit);
  }

  /** Fits several models as {@link #fit} does, such as all {@link Copulas#candidates}. */
  public Ranking rank(Observations data, List<Estimator> models) {
    return CachedRows.during(
        cluster, data, rows -> copulas().rank(rows, models, Execution.sequential()));
  }
}
