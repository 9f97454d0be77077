package org.copula4j.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.engine.describe.Description;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.fit.Ranking;

/** The rows of a ranking as people read them, on a terminal or in the report. */
public final class RankingTable {
  private static final List<Measure> MEASURES =
      List.of(Measure.KENDALL_TAU, Measure.LOWER_TAIL, Measure.UPPER_TAIL);

  private final Ranking ranking;
  private final List<Fit> shown;

  /** Takes a ranking; of the default candidates, those that repeat a simpler one are left out. */
  public RankingTable(Ranking ranking, boolean modelsWereNamed) {
    this.ranking = ranking;
    this.shown =
        ranking.fits().stream()
            .filter(fit -> modelsWereNamed || ranking.simplerTwin(fit).isEmpty())
            .toList();
  }

  public List<Fit> shown() {
    return shown;
  }

  /** Returns the place, model, k, log-likelihood, AIC, its gap to the best, tau and both tails. */
  public List<String> cells(Fit fit, Footnotes notes) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                Integer.toString(shown.indexOf(fit) + 1),
                ModelLabel.of(fit.copula()) + notes.marks(fit.notes()),
                NumberText.fixed(
                    fit.effectiveParameters(), fit.effectiveParameters() % 1 == 0 ? 0 : 1),
                shown(score(fit::logLikelihood)),
                shown(score(fit::aic)),
                shown(score(() -> behind(ranking, fit)))));
    MEASURES.forEach(measure -> cells.add(cell(fit, measure)));
    return cells;
  }

  public static String cell(Fit fit, Measure measure) {
    return shown(mean(fit, measure));
  }

  private static String shown(Optional<Double> figure) {
    return figure.map(value -> NumberText.fixed(value, 2)).orElse("-");
  }

  /** Returns how far a fit's AIC is behind the best. */
  public static double behind(Ranking ranking, Fit fit) {
    return fit.equals(ranking.best()) || fit.aic() == ranking.best().aic()
        ? 0
        : fit.aic() - ranking.best().aic();
  }

  /** Returns a figure of a fit, if it has one: a model with a singular part has no likelihood. */
  public static Optional<Double> score(DoubleSupplier figure) {
    try {
      return Optional.of(figure.getAsDouble());
    } catch (CopulaException e) {
      return Optional.empty();
    }
  }

  /**
   * Returns a measure's mean over the pairs, or over a vine's first tree; one that cannot be
   * determined spoils no ranking.
   */
  public static Optional<Double> mean(Fit fit, Measure measure) {
    return score(() -> Description.of(fit.copula()).meanOverFirstTree(measure));
  }

  /** Returns sentences on what the columns mean and which rows are missing. */
  public List<String> legend() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Kendall's tau and the lower and upper tail coefficients are the model's"
            + (ranking.best().copula().dimension() > 2 ? ", as means over the pairs." : "."));
    if (ranking.best().copula().dimension() > 2
        && shown.stream().anyMatch(fit -> Description.of(fit.copula()).hasRoughMeasures())) {
      lines.add(
          "A vine's are means over its first tree, so they do not compare with the others."
              + " AIC does not count the search for a vine; fit --folds 5 does.");
    }
    if (score(ranking.best()::aic).isEmpty()) {
      lines.add("The model has a singular part, so it has no likelihood.");
    }
    int repeats = ranking.fits().size() - shown.size();
    if (repeats > 0) {
      lines.add(
          "Left out: "
              + (repeats == 1 ? "1 fit that repeats" : repeats + " fits that repeat")
              + " a simpler model. fit --json lists all.");
    }
    return lines;
  }

  /** Returns the fits that are not ranked, as their likelihood has no maximum. */
  public List<Fit> apart() {
    return ranking.withoutMaximum().stream().filter(fit -> !ranking.fits().contains(fit)).toList();
  }

  /** Returns the models that could not be fitted at all. */
  public List<Ranking.Skipped> unfitted() {
    List<String> fitted = apart().stream().map(fit -> fit.estimator().toString()).toList();
    return ranking.skipped().stream().filter(model -> !fitted.contains(model.model())).toList();
  }

  /** Returns how a fit was made, to follow "fitted by". */
  public static String method(Fit fit) {
    return switch (fit.estimator().method()) {
      case MPL -> fit.data().isRanked() ? "maximum pseudo-likelihood" : "maximum likelihood";
      case ITAU -> "inversion of Kendall's tau";
      case IRHO -> "inversion of Spearman's rho";
      case CHI2 -> "minimum chi-square";
      case INTERVAL -> "the likelihood of intervals";
    };
  }

  /** Returns why the data calls for the likelihood of intervals, if that was used. */
  public static Optional<String> whyMethod(Fit fit) {
    return fit.data()
        .whyIntervals()
        .filter(why -> fit.estimator().method() == Method.INTERVAL)
        .map(why -> why + ", so the method is interval");
  }
}
