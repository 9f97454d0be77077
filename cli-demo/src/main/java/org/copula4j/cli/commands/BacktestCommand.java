package org.copula4j.cli.commands;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.cli.plot.BacktestPanel;
import org.copula4j.cli.table.TableOptions;
import org.copula4j.engine.backtest.Backtest;
import org.copula4j.engine.backtest.BacktestResult;
import org.copula4j.engine.backtest.Breaches;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.volatility.Filter;
import org.copula4j.tables.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "backtest",
    description = "Forecast each day's value at risk from the days before, and test the breaches.",
    footer = {
      "%nThe weighted sum is a loss, so the weights of assets that you hold are negative.",
      "%nExample:",
      "  copula backtest examples/eustocks.csv --returns log --model 't(?matrix, ?)' --filter garch --window 1000 --weights=-0.25 -o backtest.svg",
      "%nWith -o FILE.svg or FILE.png, the plot goes there, and the result is still printed."
    })
public final class BacktestCommand extends Subcommand {
  private static final double NOTABLE_P = 0.05;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A table with one row for each day; - is standard input.")
  private String file = "";

  @Option(
      names = "--model",
      required = true,
      paramLabel = "MODEL",
      description = "A model with ?, ?matrix or ?tree for what is fitted to each window.")
  private String model = "";

  @Option(
      names = "--window",
      required = true,
      paramLabel = "N",
      description = "The number of days that each fit sees.")
  private int window;

  @Mixin private WeightOptions weights = new WeightOptions();

  @Option(
      names = "--level",
      paramLabel = "P",
      description = "The level of the value at risk. Default: 0.99.")
  private double level = 0.99;

  @Mixin private FilterOptions filtering = new FilterOptions();
  @Mixin private MarginFitOptions margins = new MarginFitOptions();
  @Mixin private MethodOptions estimation = new MethodOptions();

  @Option(
      names = "--refit",
      paramLabel = "DAYS",
      description = "Fit only every so many days; the volatility still moves daily. Default: 1.")
  private int refit = 1;

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "The scenarios for each day. Default: 200 / (1 - P), and at least 10,000.")
  private @Nullable Long scenarios;

  @Option(names = "--json", description = "Print JSON, with each day's forecast and loss.")
  private boolean json;

  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected boolean opensOutputItself() {
    return PictureFile.isNamed(outputName());
  }

  @Override
  protected int execute(Destination out) {
    estimation.check();
    if (opensOutputItself()) {
      new PictureFile(outputName()).check();
    }
    ModelList named = new ModelList(List.of(model));
    Estimator copula = estimation.applyTo(named.estimators(copulas()).get(0));
    tableOptions.requireTimeOrder();
    Table table = named.select(this, read(tableOptions, file));
    List<MarginEstimator> laws =
        margins.estimators(
            this,
            DataArgument.observations(this, table, PseudoObservations.builder()),
            /* saving= */ true);
    if (laws.isEmpty()) {
      throw new CopulaException("a backtest needs margins; leave out --margin none");
    }
    JointEstimator estimator = filtering.applyTo(JointEstimator.of(copula, laws));
    Backtest plan = Backtest.of(estimator, window, level).refittingEvery(refit);
    plan = scenarios == null ? plan : plan.withScenarios(scenarios);
    double[] chosen = weights.of(table.names());
    if (Doubles.min(chosen) >= 0) {
      remark(
          "no weight is negative, so large values count as losses; for returns of assets that you hold, negate the weights");
    }
    if (ModelArgument.namesModelFile(model)) {
      remark(
          "a saved copula is not fitted again, and may have seen the days that it forecasts; give its text with ?");
    }
    BacktestResult result =
        plan.run(
            Sample.ofColumns(table.columns()),
            table.names(),
            chosen,
            seed(),
            execution("Backtesting"));
    endProgress();
    if (result.skipped() > 0) {
      note("Left out " + result.skipped() + " days with a missing value.");
    }
    String label = copula.term() + estimator.filter().map(filter -> " after " + filter).orElse("");
    if (opensOutputItself()) {
      new PictureFile(outputName()).write(BacktestPanel.of(result, label));
    }
    if (json) {
      toJson(result, table)
          .put("model", copula.term().toString())
          .put("filter", estimator.filter().map(Filter::toString).orElse(null))
          .put("window", window)
          .put("refit", refit)
          .put("n", plan.scenarios())
          .put("seed", seed())
          .put("columns", table.names())
          .put("weights", chosen)
          .writeTo(out);
    } else {
      out.print(
          TextTable.paragraph(
                  "VaR at "
                      + NumberText.exact(level)
                      + " of "
                      + label
                      + ", fitted to the "
                      + window
                      + " days before")
              + "\n"
              + text(result.breaches()));
    }
    out.flush();
    warn(result.warnings());
    return 0;
  }

  private static JsonObject toJson(BacktestResult result, Table table) {
    Breaches breaches = result.breaches();
    return new JsonObject()
        .put("level", breaches.level())
        .put("days", breaches.days())
        .put("skipped", result.skipped())
        .put("breaches", breaches.count())
        .put("expected", breaches.expected())
        .put("kupiec_p", breaches.kupiecPValue())
        .put("christoffersen_p", breaches.christoffersenPValue())
        .put("conditional_coverage_p", breaches.conditionalCoveragePValue())
        .put("warnings", result.warnings())
        .put("line", Arrays.stream(result.rows()).mapToObj(table::line).toList())
        .put("loss", result.losses())
        .put("var", result.valuesAtRisk())
        .put("es", result.expectedShortfalls());
  }

  private static String text(Breaches breaches) {
    TextTable table =
        TextTable.of("days", "breaches", "expected", "Kupiec p", "Christoffersen p", "both p")
            .row(
                Integer.toString(breaches.days()),
                Integer.toString(breaches.count()),
                NumberText.fixed(breaches.expected(), 1),
                NumberText.significant(breaches.kupiecPValue(), 2),
                NumberText.significant(breaches.christoffersenPValue(), 2),
                NumberText.significant(breaches.conditionalCoveragePValue(), 2));
    String count =
        breaches.kupiecPValue() >= NOTABLE_P
            ? "the number of breaches is within chance"
            : breaches.count() > breaches.expected()
                ? "there are too many breaches"
                : "there are too few breaches";
    String order =
        breaches.christoffersenPValue() >= NOTABLE_P
            ? "breaches on successive days are within chance"
            : "a breach changes the chance of one on the next day";
    return table + "\n" + TextTable.paragraph("At the 5% level: " + count + "; " + order + ".");
  }
}
