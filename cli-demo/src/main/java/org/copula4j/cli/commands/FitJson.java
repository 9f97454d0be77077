package org.copula4j.cli.commands;

import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.RankingTable;
import org.copula4j.cli.output.VineEdges;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.Ranking;

/** A ranking for programs: every model, at full precision. */
public final class FitJson {
  private final Ranking ranking;
  private final HeldOutScores heldOut;
  private final boolean showsErrors;

  public FitJson(Ranking ranking, HeldOutScores heldOut, boolean showsErrors) {
    this.ranking = ranking;
    this.heldOut = heldOut;
    this.showsErrors = showsErrors;
  }

  public JsonObject object(long dropped) {
    Fit best = ranking.best();
    return new JsonObject()
        .put("n", best.rows())
        .put("dropped", dropped)
        .put("columns", best.data().names())
        .put("method", best.estimator().method().toString())
        .put("folds", heldOut.isPresent() ? heldOut.folds() : null)
        .put("notes", RankingTable.whyMethod(best).stream().toList())
        .put("warnings", ranking.warnings())
        .put("fits", ranking.fits().stream().map(this::entry).toList())
        .put("no_maximum", ranking.withoutMaximum().stream().map(this::entry).toList())
        .put(
            "skipped",
            ranking.skipped().stream()
                .map(s -> new JsonObject().put("model", s.model()).put("reason", s.reason()))
                .toList());
  }

  private JsonObject entry(Fit fit) {
    JsonObject entry =
        new JsonObject()
            .put("model", fit.copula().toString())
            .put("parameters", fit.parameters().stream().map(this::entry).toList())
            .put("effective_parameters", fit.effectiveParameters())
            .put("log_likelihood", RankingTable.score(fit::logLikelihood).orElse(null))
            .put("aic", RankingTable.score(fit::aic).orElse(null))
            .put("bic", RankingTable.score(fit::bic).orElse(null))
            .put("tau", RankingTable.mean(fit, Measure.KENDALL_TAU).orElse(null))
            .put("lambda_lower", RankingTable.mean(fit, Measure.LOWER_TAIL).orElse(null))
            .put("lambda_upper", RankingTable.mean(fit, Measure.UPPER_TAIL).orElse(null))
            .put(
                "repeats",
                ranking.simplerTwin(fit).map(twin -> twin.copula().toString()).orElse(null))
            .put("converged", fit.converged())
            .put("notes", fit.notes());
    VineEdges.of(fit).ifPresent(vine -> entry.put("edges", vine.json()));
    fit.whyNoMaximum().ifPresent(reason -> entry.put("reason", reason));
    if (heldOut.isPresent()) {
      entry.put("cv_log_likelihood", heldOut.scores().get(fit));
    }
    if (heldOut.failures().containsKey(fit)) {
      entry.put("no_cv_because", heldOut.failures().get(fit));
    }
    return entry;
  }

  private JsonObject entry(FittedParameter parameter) {
    OptionalDouble error = showsErrors ? parameter.standardError() : OptionalDouble.empty();
    JsonObject object =
        new JsonObject()
            .put("name", parameter.name())
            .put("value", parameter.value())
            .put("std_error", error.isPresent() ? error.getAsDouble() : null)
            .put("on_edge", parameter.isOnEdge());
    return error.isPresent()
        ? object
        : object.put(
            "no_std_error_because",
            showsErrors
                ? parameter.whyNoStandardError().orElseThrow()
                : "--no-std-errors was given");
  }
}
