package org.copula4j.engine.fit.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.PartitionedData;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.engine.fit.estimator.ModelEstimator;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.tasks.Tasks;

/** The engine's {@link Ranking}. */
public record ModelRanking(List<Fit> fits, List<Skipped> skipped) implements Ranking {
  public ModelRanking {
    fits = List.copyOf(fits);
    skipped = List.copyOf(skipped);
  }

  /** Fits the models side by side, reporting progress in models. */
  public static Ranking of(List<Estimator> models, PseudoObservations data, Execution execution) {
    return rank(
        models,
        execution,
        estimator ->
            estimator instanceof ModelEstimator own
                ? own.fitOrGiveReason(data)
                : estimator.fit(data));
  }

  public static Ranking of(List<Estimator> models, PartitionedData data, Execution execution) {
    return rank(
        models,
        execution,
        estimator ->
            estimator instanceof ModelEstimator own
                ? own.fitOrGiveReason(data)
                : estimator.fit(data));
  }

  private static Ranking rank(
      List<Estimator> models, Execution execution, Function<Estimator, Fit> fitter) {
    Execution inner = execution.reportingTo((done, total) -> {});
    List<Fit> fits = new ArrayList<>();
    List<Skipped> skipped = new ArrayList<>();
    Tasks.inOrder(
        execution,
        models.size(),
        index -> attempt(models.get((int) index).on(inner), fitter),
        outcome -> {
          fits.addAll(outcome.fits());
          skipped.addAll(outcome.skipped());
        });
    fits.sort(Comparator.comparingDouble(Fit::aic));
    return new ModelRanking(fits, skipped);
  }

  private static Ranking attempt(Estimator estimator, Function<Estimator, Fit> fitter) {
    try {
      Fit fit = fitter.apply(estimator);
      if (!Measures.hasDensity(BuiltCopula.of(fit.copula()).model())) {
        throw Problem.singular();
      } else if (Double.isNaN(fit.logLikelihood())) {
        throw new CopulaException("its likelihood is undefined at the estimate");
      }
      return new ModelRanking(List.of(fit), List.of());
    } catch (CopulaException e) {
      Skipped skipped = new Skipped(estimator.toString(), String.valueOf(e.getMessage()));
      return new ModelRanking(List.of(), List.of(skipped));
    }
  }

  @Override
  public Fit best() {
    if (fits.isEmpty()) {
      throw new CopulaException(
          skipped.isEmpty()
              ? "there is no model to fit; install a family's plugin"
              : skipped.stream()
                  .map(s -> Model.abbreviate(s.model()) + " cannot be fitted: " + s.reason())
                  .collect(Collectors.joining("\n")));
    }
    return fits.get(0);
  }
}
