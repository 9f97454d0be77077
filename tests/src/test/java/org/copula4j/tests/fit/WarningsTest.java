package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.copula4j.tests.fit.FitData.COPULAS;
import static org.copula4j.tests.fit.FitData.draw;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.fit.PartitionedData;
import org.copula4j.tests.support.Shell;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
  private static final String TREND = "trend or strong autocorrelation";

  /** Returns two correlated AR(1) series, with a drift. */
  private static double[][] series(int rows, double memory, double drift, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] table = new double[rows][];
    double x = 0;
    double y = 0;
    for (int i = 0; i < rows; i++) {
      double common = 2 * random.nextGaussian();
      x = memory * x + common + random.nextGaussian();
      y = memory * y + common + random.nextGaussian();
      table[i] = new double[] {x + drift * i, y + drift * i};
    }
    return table;
  }

  private static double[][] sorted(double[][] table) {
    return Arrays.stream(table)
        .sorted(
            Comparator.<double[]>comparingDouble(row -> row[0]).thenComparingDouble(row -> row[1]))
        .toArray(double[][]::new);
  }

  private static double[][] rounded(double[][] table) {
    return Arrays.stream(table)
        .map(row -> Arrays.stream(row).map(x -> Math.rint(x / 2)).toArray())
        .toArray(double[][]::new);
  }

  private static List<String> warnings(double[]... table) {
    return PseudoObservations.of(table).warnings();
  }

  @Test
  void pricesAreWarnedOfAndTheirReturnsAreNot() {
    assertThat(Shell.run("fit", FitData.STOCKS, "--model", "clayton(?)").err())
        .contains("Warning: ", TREND, "--returns");
    assertThat(COPULAS.fit("t(?matrix, ?)", FitData.stocks("DAX,SMI,CAC,FTSE")).warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"100, 1, 0", "500, 0.6, 0", "500, -0.6, 0", "500, 0, 0.01", "100, 0, 3"})
  void seriesAreWarnedOf(int rows, double memory, double drift) {
    assertThat(warnings(series(rows, memory, drift, 1))).singleElement().asString().contains(TREND);
  }

  @Test
  void aSeriesBesideItsTimeIsWarnedOf() {
    double[][] table = series(200, 1, 0, 1);
    Arrays.setAll(table, i -> new double[] {i, table[i][1]});
    assertThat(warnings(table)).singleElement().asString().contains(TREND, "'V2'");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 100, 400})
  void independentRowsAreHardlyEverWarnedOfInAnyOrder(int rows) {
    long alarms =
        LongStream.range(0, 200)
            .mapToObj(seed -> series(rows, 0, 0, seed))
            .flatMap(
                table -> Stream.of(table, sorted(table), rounded(table), sorted(rounded(table))))
            .filter(table -> !warnings(table).isEmpty())
            .count();
    assertThat(alarms).as("of 800 tables").isLessThanOrEqualTo(2);
  }

  @Test
  void sortedGroupsAndRepeatedRowsAreNoSeries() {
    assertThat(
            warnings(
                Stream.of(series(300, 0, 0, 1), series(300, 0, 0, 2))
                    .flatMap(group -> Arrays.stream(sorted(group)))
                    .toArray(double[][]::new)))
        .isEmpty();
    assertThat(
            warnings(
                Arrays.stream(series(100, 0, 0, 1))
                    .flatMap(row -> Stream.of(row, row, row))
                    .toArray(double[][]::new)))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gumbel(2)              | 15  | gumbel(?)                   | too few rows: 15 cannot tell
      clayton(1, dim=40)     | 12  | gaussian(?)                 | 12 cannot show the dependence of 40
      gaussian(0.5, dim=8)   | 40  | gaussian(?matrix)           | 28 parameters want 70
      gumbel(2)              | 200 | outer(gumbel(?), power(?))  | does not identify power.a
      gumbel(2)              | 200 | mix([1, 0], gumbel(?), frank(?)) | does not identify frank.theta
      clayton(-0.7)          | 60  | clayton(?)                  | no maximum
      gaussian(0.5, dim=8)   | 70  | gaussian(?matrix)           |
      gaussian(0.5)          | 200 | t(?, ?)                     |
      gumbel(2)              | 200 | bb6(?, ?)                   |
      frank(4)               | 200 | bb8(?, ?)                   |
      """)
  void aFitSaysWhatItsDataCannotShow(
      String truth, int rows, String model, @Nullable String warning) {
    List<String> warnings = COPULAS.fit(model, draw(truth, rows, 1)).warnings();
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(warning);
    }
  }

  @Test
  void aRepairedMatrixIsSaidToBiasTheOtherParameters() {
    Fit fit =
        COPULAS.estimator("t(?matrix, ?)").using(Method.ITAU).fit(draw("t(0.6, 6, dim=12)", 16, 1));
    assertThat(fit.warnings())
        .anyMatch(warning -> warning.contains("repaired") && warning.contains("biases df"));
  }

  @Test
  void aTableWithFewCellsIdentifiesLittle() {
    PseudoObservations table =
        PseudoObservations.builder()
            .weights(160, 40, 40, 160)
            .buildFromColumns(new double[] {0, 0, 1, 1}, new double[] {0, 1, 0, 1});
    assertThat(COPULAS.fit("bb1(?, ?)", table).warnings())
        .anyMatch(
            warning ->
                warning.contains(
                    "2 x 2 table, which identifies only 1 parameter of the model's 2"));
    assertThat(
            COPULAS
                .fit("frank(?)", PseudoObservations.of(rounded(series(300, 0, 0, 1))))
                .warnings())
        .singleElement()
        .asString()
        .contains("says nothing about the tails");
  }

  @Test
  void columnsThatAreRarelySeenTogetherAreNamed() {
    double[][] table = series(200, 0, 0, 1);
    IntStream.range(10, 200).forEach(i -> table[i][i % 2] = Double.NaN);
    assertThat(PseudoObservations.builder().keepMissing().build(Sample.ofRows(table)).warnings())
        .singleElement()
        .asString()
        .contains("only 10 have both 'V1' and 'V2'");
  }

  @Test
  void partitionedDataIsJudgedByItsFirstRowsAndNotByItsSubsample() {
    PseudoObservations walk = PseudoObservations.of(series(200, 1, 0, 1));
    assertThat(COPULAS.estimator("frank(?)").fit(new Parts(walk, 0, Optional.empty())).warnings())
        .isEmpty();
    Fit fit = COPULAS.estimator("frank(?)").fit(new Parts(walk, 100, Optional.of(walk)));
    assertThat(String.join("\n", fit.warnings())).contains("100 of 300 rows were dropped", TREND);
    assertThatThrownBy(() -> fit.crossValidatedLogLikelihood(5, Execution.sequential()))
        .hasMessageContaining("partitioned");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fit - --model frank(?)",
        "stats -",
        "gof - --model frank(?) --replicates 5 --seed 1",
        "study frank(3) --null frank(?) -n 12 --replicates 3 --bootstrap 5 --seed 1"
      })
  void everyCommandThatJudgesDataWarnsInItsJsonAndOnStandardError(String line) throws IOException {
    String rows = Shell.result("sample", "frank(3)", "-n", 12, "--seed", 1);
    Shell shell = Shell.reading(rows, (line + " --json").split(" ", -1));
    String warning = new ObjectMapper().readTree(shell.out()).at("/warnings/0").asText();
    assertThat(warning).contains("too few rows");
    assertThat(shell.err()).contains("Warning: " + warning + ".");
  }

  private record Parts(
      PseudoObservations subsample, long dropped, Optional<PseudoObservations> firstRows)
      implements PartitionedData {
    @Override
    public long size() {
      return subsample.size();
    }

    @Override
    public double trialLogLikelihood(String model) {
      return COPULAS.trialLikelihood(model, 2).applyAsDouble(subsample.points());
    }

    @Override
    public double logLikelihood(Copula copula) {
      return copula.logLikelihood(subsample.points());
    }
  }
}
