package org.copula4j.cli.commands;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.OptionalInt;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.Replicate;
import org.copula4j.engine.gof.TestResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "gof",
    description = "Test whether a model fits data.",
    footer = {
      "%nExamples:",
      "  copula gof examples/eustocks.csv --returns log --columns DAX,CAC --model 'gumbel(?)'",
      "  copula gof examples/eustocks.csv --returns log --columns DAX,CAC --model 't(?, ?)'"
          + " --test chi2 --grid 5x5"
    })
public final class GofCommand extends Subcommand {
  /** A model with a table runs to pages; the JSON has all of it. */
  private static final int LONGEST_MODEL = 400;

  @Mixin private DataArgument file = new DataArgument();

  @Option(
      names = "--model",
      required = true,
      paramLabel = "MODEL",
      description = "The hypothesis, with ? for what is to be fitted.")
  private String model = "";

  @Mixin private TestOptions options = new TestOptions();

  @Option(
      names = "--replicates",
      paramLabel = "N",
      description =
          "The size of the bootstrap. Default: 1000, or none where the chi-square law holds.")
  private @Nullable Integer replicates;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  protected int execute(Destination out) {
    ModelArgument hypothesis = ModelArgument.of(model, null);
    GoodnessOfFit test = options.of(copulas(), hypothesis, replicates);
    PseudoObservations data = file.observations(this, hypothesis.select(this, file.table(this)));
    long seed = test.usesBootstrap(data) ? seed() : 0;
    TestResult result = workers().test(this, test.on(execution("Testing")), data, seed);
    endProgress();
    if (test.estimator().chosenMethod().isEmpty() && result.fit().isPresent()) {
      MethodOptions.noteIntervals(this, data);
    }
    result.notes().forEach(this::remark);
    warn(result.warnings());
    if (json) {
      toJson(result, data).writeTo(out);
    } else {
      out.print(toText(result, data));
    }
    return 0;
  }

  private static JsonObject toJson(TestResult result, PseudoObservations data) {
    OptionalInt df = result.degreesOfFreedom();
    return new JsonObject()
        .put("test", result.kind().toString())
        .put("model", result.copula().toString())
        .put("method", result.fit().map(fit -> fit.estimator().method().toString()).orElse(null))
        .put("n", Math.round(data.totalWeight()))
        .put("statistic", result.statistic())
        .put("df", df.isPresent() ? df.getAsInt() : null)
        .put("p_value", result.pValue())
        .put("replicates", result.replicates().size())
        .put("failed", failed(result.replicates()))
        .put("notes", result.notes())
        .put("warnings", result.warnings());
  }

  static long failed(List<Replicate> replicates) {
    return replicates.stream().filter(replicate -> replicate.failure().isPresent()).count();
  }

  private static String toText(TestResult result, PseudoObservations data) {
    int count = result.replicates().size();
    TextTable table =
        TextTable.of("", "")
            .row("Test", result.kind() + ", on " + Math.round(data.totalWeight()) + " rows")
            .row("Model", Ascii.truncate(result.copula().toString(), LONGEST_MODEL, "..."));
    result.fit().ifPresent(fit -> table.row("Fitted by", fit.estimator().method().toString()));
    table.row("Statistic", NumberText.significant(result.statistic(), 6));
    result.degreesOfFreedom().ifPresent(df -> table.row("Degrees of freedom", "" + df));
    String source =
        count == 0
            ? "chi-square law"
            : (result.pValue() * (count + 1) < 1.5 ? "the least possible with " : "")
                + count
                + " bootstrap replicates";
    return table
        .row("p-value", NumberText.significant(result.pValue(), 3) + " (" + source + ")")
        .toString();
  }
}
