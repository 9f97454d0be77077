package org.copula4j.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.copula4j.spark.LocalSpark.COPULAS;
import static org.copula4j.spark.LocalSpark.SESSION;
import static org.copula4j.spark.LocalSpark.SPARK;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.estimator.GatherableData;
import org.copula4j.engine.fit.vine.EdgeTask;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.stress.Stress;
import org.copula4j.engine.volatility.Filter;
import org.junit.jupiter.api.Test;

/** Vines, and what else a saved model may hold, give the local answer to the bit. */
class VinesTest {
  private static final Copula VINE =
      COPULAS.parse(
          "vine(tree(pair(1, 2, gumbel(2)), pair(2, 3, clayton(1)), pair(3, 4, frank(-4))), tree(pair(1, 3, survival(clayton(1)))))");

  @Test
  void rowsUnderBoundsKeepTheirLabels() {
    JointDistribution joint =
        JointDistribution.of(
                VINE,
                COPULAS.margin("gev(1, 2, 0.1)"),
                COPULAS.margin("zero_inflated(gamma(2, 5), 0.6)"),
                Margins.poisson(3),
                COPULAS.margin("categorical(['low', 'high'], [0.7, 0.3])"))
            .withNames(List.of("flow", "rain", "claims", "grade"));
    List<String> conditions = List.of("flow>=90%", "claims<=4");
    Sample local =
        Stress.of(joint).given(conditions).simulation(5).take(600, Execution.sequential());

    Dataset<Row> table =
        SPARK.withPartitions(3).scenarios(joint, 5).given(conditions).toDataFrame(600);

    assertThat(table.collectAsList())
        .isEqualTo(
            IntStream.range(0, 600)
                .mapToObj(
                    i ->
                        RowFactory.create(
                            (long) i,
                            local.get(i, 0),
                            local.get(i, 1),
                            local.get(i, 2),
                            local.get(i, 3) == 0 ? "low" : "high"))
                .toList());
  }

  @Test
  void riskOfFilteredMarginsUnderABound() {
    Sample returns = JointDistribution.of(VINE, Margins.normal(0, 0.01)).sample(100, 1);
    List<Margin> nextDay =
        Filter.ewma(0.9).fit(returns, List.of("a", "b", "c", "d")).volatilities().stream()
            .<Margin>map(filter -> filter.nextDay(Margins.normal(0, 1)))
            .toList();
    Portfolio portfolio = Portfolio.of(JointDistribution.of(VINE, nextDay)).given(List.of("2>=0"));

    assertThat(SPARK.withPartitions(3).risks(portfolio, 5000, 9, 0.95))
        .isEqualTo(portfolio.risks(5000, 9, Execution.sequential(), 0.95));
  }

  @Test
  void executorsSelectEachTreeOfTheLocalVine() {
    assertSpreadFitIsLocal(
        "vine(?, families=\"clayton, gumbel\", criterion=\"bic\", given=\"b\", trials=2)", 3, 2, 1);
  }

  @Test
  void onlyOpenPairsTravelAndAFamilyMayHaveItsOwnEstimator() {
    assertSpreadFitIsLocal(
        "vine(tree(pair(1, 2, ?), pair(2, 3, clayton(?)), pair(3, 4, ?)), families=\"kernel\")", 2);
  }

  @Test
  void tiesThatBarItsRivalsKeepAVineOutOfTheDefaultRanking() {
    Recorded tied =
        new Recorded(
            PseudoObservations.of(JointDistribution.of(VINE, Margins.poisson(1)).sample(100, 2)),
            new ArrayList<>());

    assertThatThrownBy(
            () -> COPULAS.rank(tied, COPULAS.candidates(4), Execution.sequential()).best())
        .hasMessageContaining("choose the method mpl");
    assertThat(tied.edgesInJobs).isEmpty();
  }

  private static void assertSpreadFitIsLocal(String text, Integer... edgesInJobs) {
    Margin real = Margins.normal(0, 1);
    PseudoObservations rows =
        PseudoObservations.builder()
            .names(List.of("a", "b", "c", "d"))
            .build(
                JointDistribution.of(VINE, real, real, real, Margins.poisson(30)).sample(150, 2));
    Recorded data = new Recorded(rows, new ArrayList<>());

    assertThat(COPULAS.estimator(text).fit(data).copula())
        .hasToString(COPULAS.fit(text, rows).copula().toString());
    assertThat(data.edgesInJobs).containsExactly(edgesInJobs);
  }

  private record Recorded(PseudoObservations allRows, List<Integer> edgesInJobs)
      implements GatherableData {
    @Override
    public EdgeTask.Workers edgeWorkers() {
      Edges spread =
          new Edges(new Cluster(SESSION, new Installation(List.of()), COPULAS, OptionalInt.of(2)));
      return tasks -> {
        edgesInJobs.add(tasks.size());
        return spread.run(tasks);
      };
    }

    @Override
    public long size() {
      return allRows.size();
    }

    @Override
    public PseudoObservations subsample() {
      return allRows;
    }

    @Override
    public double trialLogLikelihood(String model) {
      throw new AssertionError("a vine needs no sums over the parts");
    }

    @Override
    public double logLikelihood(Copula copula) {
      return trialLogLikelihood(copula.toString());
    }
  }
}
