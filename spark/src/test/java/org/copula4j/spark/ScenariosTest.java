package org.copula4j.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.copula4j.spark.LocalSpark.COPULAS;
import static org.copula4j.spark.LocalSpark.SESSION;
import static org.copula4j.spark.LocalSpark.SPARK;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Simulation;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenariosTest {
  private static final Copula MODEL = COPULAS.parse("gumbel(2)", 3);
  private static final AtomicInteger FAILURES = new AtomicInteger();

  @ParameterizedTest
  @CsvSource({"1, 1", "7, 7", "50, 20"})
  void rowsAreTheLocalOnesInAnyPartitioning(int partitions, int used) {
    Dataset<Row> table = SPARK.withPartitions(partitions).scenarios(MODEL, 42).toDataFrame(5001);

    assertThat(table.columns()).containsExactly("row", "u1", "u2", "u3");
    assertThat(table.javaRDD().getNumPartitions()).isEqualTo(used);
    assertThat(Rows.byIndex(table)).isEqualTo(MODEL.sample(5001, 42));
  }

  @Test
  void retriedTasksDrawTheSameRows() {
    Dataset<Row> table = SPARK.withPartitions(3).scenarios(MODEL, 7).toDataFrame(6000);
    JavaRDD<Row> failingOnce =
        table
            .javaRDD()
            .map(
                row -> {
                  if (row.getLong(0) % 2000 == 1500 && TaskContext.get().attemptNumber() == 0) {
                    FAILURES.incrementAndGet();
                    throw new IOException("lost in mid-partition");
                  }
                  return row;
                });

    assertThat(Rows.byIndex(SESSION.createDataFrame(failingOnce, table.schema())))
        .isEqualTo(MODEL.sample(6000, 7));
    assertThat(FAILURES).hasValue(3);
  }

  @Test
  void choicesOfSamplerReachTheExecutors() {
    Scenarios chosen = SPARK.scenarios(MODEL, 1).given(0, 0.99).quasiRandom().using("conditional");
    Simulation local = MODEL.simulation(1).given(0, 0.99).quasiRandom().using("conditional");

    assertThat(Rows.byIndex(chosen.toDataFrame(600)))
        .isEqualTo(local.take(600, Execution.sequential()));
  }

  @Test
  void parquetHoldsTheOriginalScaleAndIsNeverOverwritten(@TempDir Path folder) {
    JointDistribution joint =
        JointDistribution.of(
                MODEL, Margins.lognormal(0, 1), Margins.poisson(3), Margins.empirical(1, 2.5, 7))
            .withNames(List.of("fire", "claims", "S&P 5.0"));
    String path = folder.resolve("losses").toString();
    SPARK.scenarios(joint, 5).writeParquet(3000, path);

    assertThatThrownBy(() -> SPARK.scenarios(joint, 6).writeParquet(10, path))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining("exists already");
    Dataset<Row> table = SESSION.read().parquet(path);
    assertThat(table.columns()).containsExactly("row", "fire", "claims", "S&P 5.0");
    assertThat(Rows.byIndex(table)).isEqualTo(joint.sample(3000, 5));
  }

  @Test
  void rangesCoverMoreRowsThanAnIntHolds() {
    Cluster cluster =
        new Cluster(SESSION, new Installation(List.of()), COPULAS, OptionalInt.empty());

    assertThat(
            cluster
                .ranges(1_000_000_000_001L, 256, 2)
                .map(range -> range.from() + "-" + range.to())
                .collect())
        .containsExactly("0-500000000256", "500000000256-1000000000001");
  }

  @Test
  void refusesBadCountsAndNames() {
    Scenarios scenarios = SPARK.scenarios(MODEL, 1);

    assertThat(scenarios.toDataFrame(0).collectAsList()).isEmpty();
    assertThatThrownBy(() -> scenarios.toDataFrame(-1)).hasMessageContaining("negative");
    assertThatThrownBy(() -> scenarios.withNames(List.of("a", "Row", "b")).toDataFrame(1))
        .hasMessageContaining("'Row' is taken");
    assertThatThrownBy(() -> SPARK.withPartitions(0)).hasMessageContaining("from 1 to");
  }
}
