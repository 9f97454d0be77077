package org.copula4j.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.copula4j.spark.LocalSpark.COPULAS;
import static org.copula4j.spark.LocalSpark.SESSION;
import static org.copula4j.spark.LocalSpark.SPARK;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.copula4j.api.Copula;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margins;
import org.junit.jupiter.api.Test;

class ObservationsTest {
  private static final Dataset<Row> SMALL =
      SESSION.createDataFrame(
          List.of(
              RowFactory.create(0L, 0.0, 7, "a", 1),
              RowFactory.create(1L, -0.0, 3, null, 1),
              RowFactory.create(2L, Double.NEGATIVE_INFINITY, 7, "c", 1),
              RowFactory.create(3L, 2.5, 7, "d", 1),
              RowFactory.create(4L, Double.NaN, 1, "e", 1),
              RowFactory.create(5L, 1.0, null, "f", 1)),
          StructType.fromDDL("row long, `x.1` double, y int, label string, one int"));

  @Test
  void tiesShareTheirRankAndMissingRowsAreCounted() {
    Observations data = SPARK.pseudoObservations(SMALL.drop("one"));

    assertThat(data.names()).containsExactly("x.1", "y");
    assertThat(data.size()).isEqualTo(4);
    assertThat(data.dropped()).isEqualTo(2);
    assertThat(Rows.byIndex(data.toDataFrame().drop("label")))
        .isEqualTo(
            Sample.ofColumns(new double[] {0.5, 0.5, 0.2, 0.8}, new double[] {0.6, 0.2, 0.6, 0.6}));
  }

  @Test
  void ranksAreTheLocalOnesWithoutASinglePartition() {
    JointDistribution joint =
        JointDistribution.of(COPULAS.parse("frank(3)"), Margins.poisson(2), Margins.normal(0, 1));
    Dataset<Row> ranks =
        SPARK
            .pseudoObservations(SPARK.withPartitions(5).scenarios(joint, 3).toDataFrame(4000))
            .toDataFrame();

    assertThat(Rows.byIndex(ranks))
        .isEqualTo(PseudoObservations.of(joint.sample(4000, 3)).points());
    assertThat(ranks.queryExecution().executedPlan().toString())
        .contains("Window")
        .doesNotContain("SinglePartition");
  }

  @Test
  void fitReachesThePeakOfAllRowsFromASubsample() {
    Copula truth = COPULAS.parse("clayton(1.5)");
    Fit local = COPULAS.fit("clayton(?)", PseudoObservations.ofUniform(truth.sample(250_000, 6)));
    double error = local.parameters().get(0).standardError().orElseThrow();

    Fit spread =
        SPARK.fit(
            "clayton(?)",
            SPARK.uniformObservations(SPARK.scenarios(truth, 6).toDataFrame(250_000)));

    assertThat(spread.rows()).isEqualTo(250_000);
    assertThat(spread.data().size()).isBetween(95_000, 105_000);
    assertThat(spread.estimates()[0]).isCloseTo(local.estimates()[0], within(error / 100));
    assertThat(spread.bic()).isCloseTo(local.bic(), within(1e-4));
    assertThat(spread.parameters().get(0).standardError().orElseThrow())
        .isCloseTo(error, withinPercentage(5));
    assertThat(SESSION.sparkContext().getPersistentRDDs().isEmpty()).isTrue();
  }

  @Test
  void refusesColumnsThatSuitNoCopula() {
    assertThatThrownBy(() -> SPARK.pseudoObservations(SMALL, "y", "z"))
        .hasMessageContaining("no column 'z'");
    assertThatThrownBy(() -> SPARK.pseudoObservations(SMALL, "y", "label"))
        .hasMessageContaining("'label' does not hold numbers");
    assertThatThrownBy(() -> SPARK.pseudoObservations(SMALL, "y"))
        .hasMessageContaining("at least 2 columns");
    assertThatThrownBy(() -> SPARK.pseudoObservations(SMALL, "y", "one"))
        .hasMessageContaining("'one' holds only 1");
    assertThatThrownBy(() -> SPARK.uniformObservations(SMALL, "y", "one"))
        .hasMessageContaining("'y' holds 7");
  }
}
