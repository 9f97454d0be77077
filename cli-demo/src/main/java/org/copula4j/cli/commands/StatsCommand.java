package org.copula4j.cli.commands;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.cli.table.TableOptions;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.SampleStatistics;
import org.copula4j.engine.gof.PairTest;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.tables.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "stats",
    description = "Measure the dependence in data: tau, rho, Pearson and the tails.",
    footer = {
      "%nExamples:",
      "  copula stats examples/eustocks.csv --returns log",
      "  copula stats examples/eustocks.csv --returns log --tests",
      "  copula stats examples/eustocks.csv --returns log --checkerboard -o stocks.json"
    })
public final class StatsCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A table with one column for each variable; - is standard input.")
  private String file = "";

  @Mixin private TableOptions tableOptions = new TableOptions();
  @Mixin private ObservationOptions observationOptions = new ObservationOptions();

  @Option(
      names = "--tail-rows",
      paramLabel = "K",
      description = "The rows in each tail. Default: the square root of their number.")
  private @Nullable Integer tailRows;

  @Option(
      names = "--checkerboard",
      description =
          "Print the data's checkerboard copula instead: as a model file with --json or"
              + " to a .json name, else as model text.")
  private boolean checkerboard;

  @Option(
      names = "--tests",
      description =
          "Test each pair for independence, exchangeability, radial symmetry and extreme-value dependence.")
  private boolean tests;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  protected int execute(Destination out) {
    if (checkerboard && tailRows != null) {
      throw new CopulaException("--checkerboard prints no tail estimates; leave out --tail-rows");
    } else if (checkerboard && tests) {
      throw new CopulaException("--checkerboard prints no tests; leave out --tests");
    }
    Table table = observationOptions.read(this, tableOptions, file);
    PseudoObservations data =
        DataArgument.observations(
            this, table, observationOptions.builder(table).allowPerfectDependence());
    SampleStatistics statistics = SampleStatistics.of(Sample.ofColumns(table.columns()), data);
    warn(checkerboard ? data.warnings() : statistics.warnings());
    int k = tailRows == null ? statistics.defaultTailRows() : tailRows;
    if (checkerboard) {
      writeCheckerboard(data, out);
    } else if (json) {
      JsonObject object = toJson(statistics, k);
      (tests ? object.put("tests", test(data).json()) : object).writeTo(out);
    } else {
      out.print(toText(statistics, k) + (tests ? "\n" + test(data).text() : ""));
    }
    return 0;
  }

  private PairTestTable test(PseudoObservations data) {
    List<PairTest> results = PairTest.ofAll(data, execution("Testing"));
    endProgress();
    return new PairTestTable(results, data.names());
  }

  private void writeCheckerboard(PseudoObservations data, Destination out) {
    Copula copula = copulas().checkerboard(data);
    if (json || ModelArgument.namesModelFile(outputName())) {
      out.print(SavedModel.of(copula).withNames(data.names()).toJson());
    } else {
      out.print(copula + "\n");
    }
  }

  private static JsonObject toJson(SampleStatistics statistics, int k) {
    return new JsonObject()
        .put("n", Math.round(statistics.data().totalWeight()))
        .put("dropped", statistics.data().dropped())
        .put("columns", statistics.data().names())
        .put("tau", statistics.tau())
        .put("rho", statistics.rho())
        .put("pearson", statistics.pearson())
        .put("lambda_lower", statistics.lowerTail(k))
        .put("lambda_upper", statistics.upperTail(k))
        .put("tail_estimator", "Schmidt-Stadtmueller")
        .put("tail_rows", k)
        .put("tail_threshold", k / statistics.data().totalWeight())
        .put("warnings", statistics.warnings());
  }

  private static String toText(SampleStatistics statistics, int k) {
    List<String> names = statistics.data().names();
    long n = Math.round(statistics.data().totalWeight());
    return String.join(
        "\n",
        n + " rows\n",
        matrix("Kendall's tau-b", statistics.tau(), names),
        matrix("Spearman's rho", statistics.rho(), names),
        matrix("Pearson", statistics.pearson(), names),
        matrix("Lower tail", statistics.lowerTail(k), names),
        matrix("Upper tail", statistics.upperTail(k), names),
        "Tails (Schmidt-Stadtmueller): the share of one column's "
            + k
            + " most extreme rows ("
            + NumberText.significant(100.0 * k / n, 3)
            + "%)\nthat are among the other's.\n");
  }

  private static String matrix(String title, double[][] values, List<String> names) {
    TextTable table = TextTable.of(Stream.concat(Stream.of(title), names.stream()).toList());
    for (int i = 0; i < values.length; i++) {
      Stream<String> cells = Arrays.stream(values[i]).mapToObj(x -> NumberText.fixed(x, 4));
      table.row(Stream.concat(Stream.of(names.get(i)), cells).toList());
    }
    return table.toString();
  }
}
