package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "eval",
    description = "Evaluate the cdf, density or survival function at points.",
    footer = "%nExample:%n  copula eval 'frank(5)' --at 0.3,0.7 --what cdf,density")
public final class EvalCommand extends Subcommand {
  /** A cdf that is less sure than this, as a numerical integral is, shows its error unasked. */
  private static final double NOTABLE_ERROR = 1e-9;

  private static final List<String> NAMES =
      List.of("cdf", "cdf_error", "density", "log_density", "survival");

  @Mixin private ModelArgument model = new ModelArgument();

  @Option(names = "--at", paramLabel = "U1,U2,...", description = "A point. Repeatable.")
  private List<String> at = new ArrayList<>();

  @Option(
      names = "--points",
      paramLabel = "FILE",
      description = "A table with one point in each row.")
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

  @Override
  protected int execute(Destination out) {
    if (at.isEmpty() == (file == null)) {
      throw new CopulaException("give the points either with --at 0.3,0.7 or with --points FILE");
    }
    Sample points = file == null ? UnitPoints.parse(at) : UnitPoints.of(read(tableOptions, file));
    Copula copula = model.copulaFor(copulas(), points.dimension());
    Map<String, double[]> results = evaluate(copula, points, names(copula));
    if (json) {
      JsonWriter.write(results, out);
    } else {
      out.print(table(points, results).toString());
    }
    return 0;
  }

  private List<String> names(Copula copula) {
    if (what.isEmpty()) {
      return copula.singularMass() > 0 ? List.of("cdf") : List.of("cdf", "density", "log_density");
    }
    List<String> names =
        what.stream().map(name -> name.strip().toLowerCase(Locale.ROOT).replace('-', '_')).toList();
    for (String name : names) {
      if (!NAMES.contains(name)) {
        throw new CopulaException(
            "--what " + name + " is unknown; choose from " + String.join(", ", NAMES));
      }
    }
    return names;
  }

  private Map<String, double[]> evaluate(Copula copula, Sample points, List<String> names) {
    Map<String, double[]> results = new LinkedHashMap<>();
    names.forEach(name -> results.put(name, new double[points.size()]));
    double[] errors = new double[points.size()];
    boolean needsCdf = names.contains("cdf") || names.contains("cdf_error");
    Execution.ProgressListener progress = execution("Evaluating").listener();
    for (int row = 0; row < points.size(); row++) {
      double[] u = points.row(row);
      Estimate cdf = needsCdf ? copula.cdfEstimate(u) : new Estimate(0, 0);
      errors[row] = cdf.error();
      for (Map.Entry<String, double[]> result : results.entrySet()) {
        result.getValue()[row] =
            switch (result.getKey()) {
              case "cdf" -> cdf.value();
              case "cdf_error" -> cdf.error();
              case "density" -> copula.density(u);
              case "log_density" -> copula.logDensity(u);
              default -> copula.survival(u);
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

  private static TextTable table(Sample points, Map<String, double[]> results) {
    List<String> headings = new ArrayList<>(SampleCommand.unitNames(points.dimension()));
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
