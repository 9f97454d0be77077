package org.copula4j.engine.fit.ranking;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.PartitionedData;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.engine.fit.advice.ChanceRidge;
import org.copula4j.engine.fit.advice.TailRivals;
import org.copula4j.engine.fit.estimator.ModelEstimator;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.tasks.Tasks;

/** The engine's {@link Ranking}. */
public record ModelRanking(List<Fit> fits, List<Skipped> skipped, List<Fit> withoutMaximum)
    implements Ranking {
  public ModelRanking {
    fits = List.copyOf(fits);
    skipped = List.copyOf(skipped);
    withoutMaximum = List.copyOf(withoutMaximum);
  }

  /** Fits the models side by side, reporting progress in models. */
  public static Ranking of(List<Estimator> models, PseudoObservations data, Execution execution) {
    return rank(
        models,
        data,
        execution,
        estimator ->
            estimator instanceof ModelEstimator own
                ? own.fitOrGiveReason(data)
                : estimator.fit(data));
  }

  public static Ranking of(List<Estimator> models, PartitionedData data, Execution execution) {
    return rank(
        models,
        data.subsample(),
        execution,
        estimator ->
            estimator instanceof ModelEstimator own
                ? own.fitOrGiveReason(data)
                : estimator.fit(data));
  }

  private static Ranking rank(
      List<Estimator> given,
      PseudoObservations rows,
      Execution execution,
      Function<Estimator, Fit> fitter) {
    // The trials show that the work is under way, but finish no model.
    List<Estimator> models =
        Screening.thin(
            given,
            rows,
            execution.reportingTo((done, total) -> execution.listener().advanced(0, given.size())));
    Execution inner = execution.reportingTo((done, total) -> {});
    List<Fit> fits = new ArrayList<>();
    List<Skipped> skipped = new ArrayList<>();
    List<Fit> withoutMaximum = new ArrayList<>();
    // The vine comes last among the candidates, and would leave other threads idle there.
    Tasks.inOrder(
        execution,
        models.size(),
        index ->
            attempt(Lists.reverse(models).get((int) index).on(inner), fitter, models.size() == 1),
        outcome -> {
          fits.addAll(0, outcome.fits());
          skipped.addAll(0, outcome.skipped());
          withoutMaximum.addAll(0, outcome.withoutMaximum());
        });
    if (fits.isEmpty()) {
      // With nothing to rank them against, an estimate and a warning serve better than a refusal.
      fits.addAll(withoutMaximum);
      withoutMaximum.forEach(fit -> skipped.remove(setApart(fit)));
    }
    fits.sort(Comparator.comparingDouble(Fit::aic));
    SearchedLead.of(fits)
        .flatMap(SearchedLead::mayBeChance)
        .filter(any -> ((ModelEstimator) fits.get(0).estimator()).isOffered())
        .ifPresent(
            reason -> skipped.add(new Skipped(fits.remove(0).estimator().toString(), reason)));
    return new ModelRanking(fits, skipped, withoutMaximum);
  }

  /** A model that is alone needs no likelihood to be ranked by. */
  private static Ranking attempt(
      Estimator estimator, Function<Estimator, Fit> fitter, boolean alone) {
    try {
      Fit fit = fitter.apply(estimator);
      if (!Measures.hasDensity(BuiltCopula.of(fit.copula()).model())) {
        if (!alone) {
          throw Problem.singular();
        }
      } else if (Double.isNaN(fit.logLikelihood())) {
        throw new CopulaException("its likelihood is undefined at the estimate");
      }
      return fit.whyNoMaximum().isPresent()
          ? new ModelRanking(List.of(), List.of(setApart(fit)), List.of(fit))
          : new ModelRanking(List.of(fit), List.of(), List.of());
    } catch (CopulaException e) {
      Skipped skipped = new Skipped(estimator.toString(), String.valueOf(e.getMessage()));
      return new ModelRanking(List.of(), List.of(skipped), List.of());
    }
  }

  private static Skipped setApart(Fit fit) {
    return new Skipped(
        fit.estimator().toString(),
        "its likelihood has no maximum: " + fit.whyNoMaximum().orElseThrow());
  }

  @Override
  public Optional<Fit> simplerTwin(Fit fit) {
    return Repeats.simplerTwin(fit, fits);
  }

  @Override
  public List<String> warnings() {
    if (fits.isEmpty()) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>(best().warnings());
    withoutMaximum.stream()
        .filter(fit -> !fits.contains(fit) && fit.aic() < best().aic())
        .filter(fit -> !fit.whyNoMaximum().equals(Optional.of(ChanceRidge.REASON)))
        .min(Comparator.comparingDouble(Fit::aic))
        .ifPresent(
            fit ->
                warnings.add(
                    Model.abbreviate(fit.estimator())
                        + " may suit the data better than any ranked model, but its likelihood has no"
                        + " maximum; fit it by the method itau, and test it"));
    SearchedLead.of(fits)
        .flatMap(SearchedLead::mayNotLast)
        .ifPresent(
            reason ->
                warnings.add(
                    "the vine may be no better: "
                        + reason
                        + "; compare by cross-validation (fit --folds 5)"));
    TailRivals.warning(fits).ifPresent(warnings::add);
    return List.copyOf(warnings);
  }

  @Override
  public Fit best() {
    if (fits.isEmpty()) {
      throw new CopulaException(
          skipped.isEmpty()
              ? "there is no model to fit; install a family's plugin"
              : skipped.size() > 1 && skipped.stream().map(Skipped::reason).distinct().count() == 1
                  ? "no model can be fitted: " + skipped.get(0).reason()
                  : skipped.stream()
                      .map(s -> Model.abbreviate(s.model()) + " cannot be fitted: " + s.reason())
                      .collect(Collectors.joining("\n")));
    }
    return fits.get(0);
  }
}
