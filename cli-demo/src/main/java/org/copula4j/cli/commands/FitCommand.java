package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.RankingTable;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.MarginFit;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.engine.volatility.Filter;
import org.copula4j.engine.volatility.FilteredReturns;
import org.copula4j.engine.volatility.Volatility;
import org.copula4j.tables.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fit",
    description = "Fit models to data, and rank them by AIC.",
    footer = {
      "%nExamples:",
      "  copula fit examples/eustocks.csv --returns log",
      "  copula fit examples/eustocks.csv --returns log --model 't(?matrix, ?)' --method itau",
      "  copula fit examples/eustocks.csv --returns log --margin student -o model.json",
      "  copula fit examples/eustocks.csv --returns log --filter garch -o tomorrow.json",
      "%nWith -o FILE.json, the best model is saved there, and the ranking is still printed."
    })
public final class FitCommand extends Subcommand {
  @Mixin private DataArgument file = new DataArgument();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "A model with ?, ?matrix or ?tree for what is to be fitted. Repeatable. Default: every"
              + " installed family, its survival form and, for a pair, its quarter turns.")
  private List<String> models = new ArrayList<>();

  @Mixin private MethodOptions estimation = new MethodOptions();
  @Mixin private MarginFitOptions margins = new MarginFitOptions();
  @Mixin private FilterOptions filtering = new FilterOptions();

  @Option(
      names = "--folds",
      paramLabel = "K",
      description =
          "Add each model's log-likelihood on held-out rows, from K-fold cross-validation.")
  private @Nullable Integer folds;

  @Option(
      names = "--vuong",
      description = "Add Vuong's test of the best model against each other one.")
  private boolean vuong;

  @Option(names = "--no-std-errors", description = "Leave out the standard errors, to save time.")
  private boolean noStdErrors;

  @Option(names = "--json", description = "Print JSON, with every parameter of every model.")
  private boolean json;

  @Override
  protected boolean opensOutputItself() {
    return ModelArgument.namesModelFile(outputName());
  }

  @Override
  protected int execute(Destination out) {
    estimation.check();
    if (folds != null && folds < 2) {
      throw new CopulaException("--folds must be at least 2, but is " + folds);
    }
    ModelList named = new ModelList(models);
    List<Estimator> given = named.estimators(copulas());
    boolean saving = opensOutputItself();
    if (saving) {
      // Finds an unwritable file before the work, and leaves nothing behind.
      Destination.open(outputName()).close();
    }
    Optional<Filter> filter = filtering.filter();
    Table table = named.select(this, filter.isPresent() ? file.series(this) : file.table(this));
    Optional<FilteredReturns> filtered =
        filter.map(chosen -> chosen.fit(Sample.ofColumns(table.columns()), table.names()));
    PseudoObservations data =
        filtered
            .map(
                returns ->
                    DataArgument.noteDropped(
                        this, table, returns.observations(file.builder(table))))
            .orElseGet(() -> file.observations(this, table));
    estimation.noteDefault(this, data);
    List<MarginEstimator> laws = margins.estimators(this, table, data, saving);
    List<MarginFit> fitted =
        MarginFitOptions.fit(
            laws,
            j -> filtered.isPresent() ? filtered.get().residuals().column(j) : table.columns()[j],
            data);
    List<Volatility> volatilities = filtered.map(FilteredReturns::volatilities).orElse(List.of());
    Ranking ranking = rank(data, given.isEmpty() ? copulas().candidates(data.dimension()) : given);
    Fit best = ranking.best();
    HeldOutScores heldOut = folds == null ? HeldOutScores.NONE : crossValidate(ranking, folds);
    if (saving) {
      save(best, laws, fitted, filtered);
    }
    List<String> warnings = new ArrayList<>(ranking.warnings());
    filtered.ifPresent(returns -> warnings.addAll(returns.warnings()));
    warnings.addAll(MarginFitOptions.warnings(fitted, data.names()));
    if (json) {
      JsonObject object =
          new FitJson(ranking, heldOut, !noStdErrors)
              .object(data.dropped())
              .put("warnings", warnings)
              .put("filters", FilterOptions.toJson(volatilities, data.names()))
              .put("margins", MarginFitOptions.toJson(fitted, data.names()));
      (vuong ? object.put("vuong", vuongTests(ranking).json()) : object).writeTo(out);
    } else {
      out.print(new FitSummary(ranking, heldOut, !given.isEmpty(), !noStdErrors).text());
      out.print(vuong ? vuongTests(ranking).text() : "");
      out.print(FilterOptions.text(volatilities, data.names()));
      out.print(MarginFitOptions.text(fitted, data.names()));
    }
    // After the table, so that they do not scroll away.
    out.flush();
    warn(warnings);
    return 0;
  }

  private VuongTable vuongTests(Ranking ranking) {
    return new VuongTable(new RankingTable(ranking, !models.isEmpty()).shown());
  }

  private HeldOutScores crossValidate(Ranking ranking, int count) {
    List<Fit> fits =
        json
            ? Stream.concat(ranking.fits().stream(), ranking.withoutMaximum().stream())
                .distinct()
                .toList()
            : new RankingTable(ranking, !models.isEmpty()).shown();
    HeldOutScores scores = HeldOutScores.of(fits, count, execution("Cross-validating"));
    endProgress();
    return scores;
  }

  private void save(
      Fit best,
      List<MarginEstimator> laws,
      List<MarginFit> fitted,
      Optional<FilteredReturns> filtered) {
    SavedModel model = SavedModel.of(best);
    if (!fitted.isEmpty()) {
      List<Margin> own = fitted.stream().map(MarginFit::margin).toList();
      model =
          model
              .withMargins(filtered.isPresent() ? filtered.get().nextDay(own) : own)
              .withEstimator(filtering.applyTo(JointEstimator.of(best.estimator(), laws)));
    }
    try (Destination destination = Destination.open(outputName())) {
      destination.print(model.toJson());
      destination.commit();
    }
    note("Saved the best model to " + outputName() + ".");
  }

  private Ranking rank(PseudoObservations data, List<Estimator> estimators) {
    boolean allErrors = !noStdErrors && (json || !models.isEmpty());
    Ranking ranking =
        copulas()
            .rank(
                data,
                estimators.stream()
                    .map(estimation::applyTo)
                    .map(estimator -> allErrors ? estimator.withStandardErrors() : estimator)
                    .toList(),
                execution("Fitting"));
    if (!noStdErrors && !ranking.fits().isEmpty()) {
      execution("Standard errors");
      ranking.best().parameters().forEach(FittedParameter::standardError);
    }
    endProgress();
    return ranking;
  }
}
