package org.copula4j.cli.commands;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.engine.aggregation.VarBounds;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.risk.Risk;
import org.copula4j.engine.volatility.NextDayMargin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "risk",
    description = "Simulate the value at risk and expected shortfall of a weighted sum.",
    footer = {
      "%nThe sum is a loss: its upper tail is the bad one. For returns, negate the weights.",
      "%nExamples:",
      "  copula risk 'gumbel(2)' --dim 3 --margin 'lognormal(0, 1)' -n 1e7 --level 0.95,0.99",
      "  copula risk model.json -n 1e6 --weights=-0.25,-0.25,-0.25,-0.25",
      "  copula risk model.json -n 1e5 --weights=-0.25 --given 'DAX<=-0.03'",
      "  copula risk model.json -n 1e5 --bootstrap 200 --data claims.csv"
    })
public final class RiskCommand extends Subcommand {
  private static final double DEFAULT_LEVEL = 0.99;
  private static final int DIGITS = 6;

  @Mixin private ModelArgument model = new ModelArgument();
  @Mixin private MarginOptions margins = new MarginOptions();

  @Option(names = "-n", required = true, paramLabel = "N", description = "The number of scenarios.")
  private long scenarios;

  @Option(
      names = "--level",
      split = ",",
      paramLabel = "P",
      description = "One or more levels between 0 and 1. Default: 0.99.")
  private List<Double> levels = new ArrayList<>();

  @Mixin private WeightOptions weights = new WeightOptions();
  @Mixin private GivenOptions given = new GivenOptions();

  @Option(
      names = "--bounds",
      description =
          "Add the least and the greatest VaR that any copula can give with these margins.")
  private boolean bounds;

  @Option(names = "--json", description = "Print JSON: the first level, and all in \"levels\".")
  private boolean json;

  @Mixin private BootstrapOptions bootstrap = new BootstrapOptions();

  @Override
  protected int execute(Destination out) {

    if (bootstrap.hasData() && !bootstrap.isWanted()) {
      throw new CopulaException("--data is for --bootstrap; give that too, or leave it out");
    }
    Copula copula =
        model.copula(copulas(), Math.max(margins.leastDimension(), weights.leastDimension()));
    JointDistribution joint =
        margins
            .applyTo(copula, model)
            .orElseThrow(
                () ->
                    new CopulaException(
                        "risk needs margins; add --margin 'normal(0, 1)' or the like, or give a"
                            + " model file that has them"));
    Portfolio portfolio = Portfolio.of(joint, weights.of(joint.names())).given(given.texts());
    double[] wanted = levels.isEmpty() ? new double[] {DEFAULT_LEVEL} : Doubles.toArray(levels);
    List<VarBounds> ranges =
        bounds
            ? Arrays.stream(wanted)
                .mapToObj(level -> VarBounds.of(portfolio, level, execution("Rearranging")))
                .toList()
            : List.of();
    GivenOptions.report(this, portfolio.stress());
    List<Risk> risks = workers().risks(this, portfolio, scenarios, seed(), wanted);
    Optional<RiskIntervals> intervals =
        RiskIntervals.of(
            this,
            bootstrap,
            model,
            joint,
            refit -> Portfolio.of(refit, portfolio.weights()).given(given.texts()),
            risks);

    endProgress();
    risks.stream().flatMap(risk -> risk.notes().stream()).distinct().forEach(this::note);
    if (joint.margins().get(0) instanceof NextDayMargin) {
      remark("the model is filtered, so the figures are for the day after its data");
    }
    List<String> warnings = portfolio.warnings(Doubles.max(wanted));
    warn(warnings);
    if (json) {
      JsonObject first =
          GivenOptions.addTo(toJson(risks, ranges, intervals, 0), portfolio.stress());
      intervals
          .map(known -> known.describeIn(first))
          .orElse(first)
          .put(
              "warnings",
              Stream.concat(
                      warnings.stream(),
                      intervals.stream().flatMap(known -> known.warnings().stream()))
                  .toList())
          .put("model", copula.toString())
          .put("n", scenarios)
          .put("seed", seed())
          .put("columns", joint.names())
          .put("weights", portfolio.weights())
          .put(
              "levels",
              IntStream.range(0, risks.size())
                  .mapToObj(k -> toJson(risks, ranges, intervals, k))
                  .toList())
          .writeTo(out);
    } else {
      out.print(
          figures(risks)
              + intervals.map(RiskIntervals::text).orElse("")
              + BoundsTable.text(ranges)
              + parts(portfolio, risks));
    }
    return 0;
  }

  private static JsonObject toJson(
      List<Risk> risks, List<VarBounds> ranges, Optional<RiskIntervals> intervals, int level) {
    JsonObject plain = toJson(risks.get(level));
    JsonObject object = intervals.map(known -> known.addTo(plain, level)).orElse(plain);
    return ranges.isEmpty() ? object : BoundsTable.addTo(object, ranges.get(level));
  }

  private static JsonObject toJson(Risk risk) {
    return new JsonObject()
        .put("level", risk.level())
        .put("var", risk.valueAtRisk())
        .put("var_std_error", risk.valueAtRiskStandardError())
        .put("es", risk.expectedShortfall())
        .put("es_std_error", risk.expectedShortfallStandardError())
        .put("contributions", risk.contributions().isEmpty() ? null : risk.contributions())
        .put("shares", risk.shares().isEmpty() ? null : risk.shares())
        .put("notes", risk.notes());
  }

  private static String figures(List<Risk> risks) {
    TextTable table = TextTable.of("level", "VaR", "std. error", "shortfall", "std. error");
    for (Risk risk : risks) {
      table.row(
          NumberText.exact(risk.level()),
          NumberText.significant(risk.valueAtRisk(), DIGITS),
          NumberText.significant(risk.valueAtRiskStandardError(), 2),
          NumberText.significant(risk.expectedShortfall(), DIGITS),
          NumberText.significant(risk.expectedShortfallStandardError(), 2));
    }
    return table.toString();
  }

  private static String parts(Portfolio portfolio, List<Risk> risks) {
    List<Risk> shared = risks.stream().filter(risk -> !risk.shares().isEmpty()).toList();
    List<String> headings = new ArrayList<>(List.of("variable", "weight"));
    for (Risk risk : shared) {
      headings.addAll(List.of("shortfall at " + NumberText.exact(risk.level()), "share"));
    }
    TextTable table = TextTable.of(headings);
    double[] weights = portfolio.weights();
    for (int j = 0; j < weights.length; j++) {
      List<String> cells = new ArrayList<>();
      cells.add(portfolio.distribution().names().get(j));
      cells.add(NumberText.significant(weights[j], DIGITS));
      for (Risk risk : shared) {
        cells.add(NumberText.significant(risk.contributions().get(j), DIGITS));
        cells.add(NumberText.fixed(100 * risk.shares().get(j), 1) + "%");
      }
      table.row(cells);
    }
    return shared.isEmpty() ? "" : "\n" + table;
  }
}
