package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.plot.Fonts;
import org.copula4j.cli.report.Analysis;
import org.copula4j.cli.report.MarginSection;
import org.copula4j.cli.report.ReportPage;
import org.copula4j.cli.report.ShellLine;
import org.copula4j.cli.report.Subsets;
import org.copula4j.cli.report.Trial;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.tables.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = "Write one HTML page on data: verdict, warnings, plots, ranking and tests.",
    footer = {"%nExample:", "  copula report examples/eustocks.csv --returns log -o report.html"})
public final class ReportCommand extends Subcommand {
  @Mixin private DataArgument file = new DataArgument();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "A model to rank, with ? for what is to be fitted. Repeatable. Default: as for fit.")
  private List<String> models = new ArrayList<>();

  @Mixin private MethodOptions estimation = new MethodOptions();
  @Mixin private MarginFitOptions margins = new MarginFitOptions();

  @Option(
      names = "--replicates",
      paramLabel = "N",
      description = "The size of each test's bootstrap; 0 leaves out the tests. Default: 200.")
  private int replicates = 200;

  @Option(
      names = "--max-rows",
      paramLabel = "N",
      description =
          "Fit a random subset of at most so many rows. Default: 200000 over the number of columns.")
  private @Nullable Integer mostRows;

  @Override
  protected int execute(Destination out) {
    if (outputName().matches("(?is).*\\.(?!html?$)[a-z]\\w*")) {
      throw new CopulaException("a report is an HTML page; name it so, as in -o report.html");
    }
    if (replicates < 0 || replicates > GoodnessOfFit.maxReplicates()) {
      throw new CopulaException(
          "--replicates must be from 0 to "
              + GoodnessOfFit.maxReplicates()
              + ", but is "
              + replicates);
    }
    if (mostRows != null && mostRows < PseudoObservations.minRows()) {
      throw new CopulaException(
          "--max-rows must be at least " + PseudoObservations.minRows() + ", but is " + mostRows);
    }
    estimation.check();
    Fonts.require();
    ModelList named = new ModelList(models);
    List<Estimator> given = named.estimators(copulas());
    Table table = named.select(this, file.table(this));
    PseudoObservations all = file.observations(this, table);
    MarginSection laws =
        new MarginSection(
            table, all, margins.estimatorsOrAuto(this, table, all), !margins.arguments().isEmpty());
    int most = mostRows != null ? mostRows : Subsets.usualRows(all.dimension());
    PseudoObservations data = Subsets.toFit(all, most);
    boolean thinned = !data.equals(all);
    if (thinned) {
      note(
          "Using "
              + most
              + " of "
              + Math.round(all.totalWeight())
              + " rows; --max-rows takes more.");
    }
    estimation.noteDefault(this, data);
    List<Estimator> estimators = given.isEmpty() ? copulas().candidates(data.dimension()) : given;
    Ranking ranking =
        copulas()
            .rank(
                data, estimators.stream().map(estimation::applyTo).toList(), execution("Fitting"));
    Analysis analysis = new Analysis(table, all, ranking, !given.isEmpty());
    List<Trial> trials =
        replicates == 0
            ? List.of()
            : Trial.all(
                copulas(),
                analysis,
                seed(),
                test ->
                    estimation.applyTo(test).withReplicates(replicates).on(execution("Testing")));
    ReportPage page =
        new ReportPage(analysis, trials, laws, seed(), commandLine(thinned ? most : 0));
    warn(page.warnings());
    endProgress();
    out.print(page.html());
    return 0;
  }

  private String commandLine(int thinnedRows) {
    List<String> words = new ArrayList<>(List.of("copula", "report"));
    words.addAll(file.arguments());
    models.forEach(model -> words.addAll(List.of("--model", model)));
    words.addAll(estimation.arguments());
    words.addAll(margins.arguments());
    pluginDirectories().forEach(path -> words.addAll(List.of("--plugins", path.toString())));
    if (mostRows != null || thinnedRows > 0) {
      words.addAll(List.of("--max-rows", "" + (mostRows != null ? mostRows : thinnedRows)));
    }
    words.addAll(List.of("--replicates", "" + replicates, "--seed", "" + seed()));
    if (!outputName().isEmpty()) {
      words.addAll(List.of("-o", outputName()));
    }
    return ShellLine.of(words);
  }
}
