package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.JsonWriter;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.cli.table.TableOptions;
import org.copula4j.engine.joint.JointDistribution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "eval",
    description = "Evaluate the cdf, density or survival function at points.",
    footer = {
      "%nPoints are on the unit scale unless --margin is given, also for a saved model.",
      "%nExamples:",
      "  copula eval 'frank(5)' --at 0.3,0.7 --what cdf,density",
      "  copula eval 'frank(5)' --margin 'normal(0, 1)' --margin 'poisson(3)' --at 1.5,2"
    })
public final class EvalCommand extends Subcommand {
  /** A cdf that is less sure than this, as a numerical integral is, shows its error unasked. */
  private static final double NOTABLE_ERROR = 1e-9;

  private static final List<String> NAMES =
      List.of("cdf", "cdf_error", "density", "log_density", "survival");

  @Mixin private ModelArgument model = new ModelArgument();
  @Mixin private MarginOptions margins = new MarginOptions();

  @Option(names = "--at", paramLabel = "U1,U2,...", description = "A point. Repeatable.")
  private List<String> at = new ArrayList<>();

  @Option(
      names = "--points",
      paramLabel = "FILE",
      description =
          "A table with one point in each row. Its columns are matched to a saved model's by name.")
  private @Nullable String file;

  @Option(
      names = "--what",
      split = ",",
      paramLabel = "NAME",
      description =
          "Any of cdf, cdf_error, density, log_density, survival. Default: cdf, and the density and"
              + " its logarithm if there is one.")
  private List<String> what = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON: one array for each name.")
  private boolean json;

  @Mixin private TableOptions tableOptions = new TableOptions();

  /** The functions of a copula or of a joint distribution. */
  private record Law(
      Function<double[], Estimate> cdf,
      ToDoubleFunction<double[]> survival,
      ToDoubleFunction<double[]> logDensity,
      BooleanSupplier hasDensity,
      List<String> variables) {
    static Law of(Copula c, List<String> saved) {
      List<String> names = saved.isEmpty() ? SampleCommand.unitNames(c.dimension()) : saved;
      return new Law(
          c::cdfEstimate, c::survival, c::logDensity, () -> c.singularMass() <= 0, names);
    }

    static Law of(JointDistribution j) {
      return new Law(j::cdfEstimate, j::survival, j::logDensity, j::hasDensity, j.names());
    }
  }

  @Override
  protected int execute(Destination out) {
    if (at.isEmpty() == (file == null)) {
      throw new CopulaException("give the points either with --at 0.3,0.7 or with --points FILE");
    }
    boolean unit = !margins.areGiven();
    if (unit && margins.comeFromFile(model)) {
      note("The points are on the unit scale; add --margin saved for the data's own.");
    }
    Sample points =
        file == null
            ? UnitPoints.parse(at, unit)
            : UnitPoints.of(model.select(this, read(tableOptions, file)), unit);
    Copula copula = model.copulaFor(copulas(), points.dimension());
    Law law =
        unit ? Law.of(copula, model.names()) : Law.of(margins.applyTo(copula, model).orElseThrow());
    Map<String, double[]> results = evaluate(law, points, names(law));
    if (json) {
      JsonWriter.write(results, out);
    } else {
      out.print(table(law, points, results).toString());
    }
    return 0;
  }

  private List<String> names(Law law) {
    if (what.isEmpty()) {
      return law.hasDensity().getAsBoolean()
          ? List.of("cdf", "density", "log_density")
          : List.of("cdf");
    }
    List<String> names = OptionValues.fieldNames(what);
    for (String name : names) {
      if (!NAMES.contains(name)) {
        throw new CopulaException(
            "--what " + name + " is unknown; choose from " + String.join(", ", NAMES));
      }
    }
    return names;
  }

  private Map<String, double[]> evaluate(Law law, Sample points, List<String> names) {
    Map<String, double[]> results = new LinkedHashMap<>();
    names.forEach(name -> results.put(name, new double[points.size()]));
    double[] errors = new double[points.size()];
    boolean needsCdf = names.contains("cdf") || names.contains("cdf_error");
    Execution.ProgressListener progress = execution("Evaluating").listener();
    for (int row = 0; row < points.size(); row++) {
      double[] u = points.row(row);
      Estimate cdf = needsCdf ? law.cdf().apply(u) : new Estimate(0, 0);
      errors[row] = cdf.error();
      for (Map.Entry<String, double[]> result : results.entrySet()) {
        result.getValue()[row] =
            switch (result.getKey()) {
              case "cdf" -> cdf.value();
              case "cdf_error" -> cdf.error();
              case "density" -> StrictMath.exp(law.logDensity().applyAsDouble(u));
              case "log_density" -> law.logDensity().applyAsDouble(u);
              default -> law.survival().applyAsDouble(u);
            };
      }
      progress.advanced(row + 1L, points.size());
    }
    endProgress();
    if (Arrays.stream(errors).anyMatch(error -> error > NOTABLE_ERROR)) {
      results.put("cdf_error", errors);
    }
    return results;
  }

  private static TextTable table(Law law, Sample points, Map<String, double[]> results) {
    List<String> headings = new ArrayList<>(law.variables());
    headings.addAll(results.keySet());
    TextTable table = TextTable.of(headings);
    for (int row = 0; row < points.size(); row++) {
      List<String> cells = new ArrayList<>();
      Arrays.stream(points.row(row)).forEach(u -> cells.add(NumberText.exact(u)));
      for (double[] column : results.values()) {
        cells.add(NumberText.significant(column[row], 12));
      }
      table.row(cells);
    }
    return table;
  }
}
