package org.copula4j.cli.report;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.cli.output.Footnotes;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.RankingTable;
import org.copula4j.cli.output.VineEdges;
import org.copula4j.cli.plot.AxisScale;
import org.copula4j.cli.plot.Thinning;
import org.copula4j.cli.plot.VinePlots;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.gof.TestResult;
import org.copula4j.engine.vine.Vine;

/** The ranking, the best model's parameters, and the tests. */
record ModelSections(Analysis analysis, List<Trial> trials) {
  private static final int MOST_PARAMETERS = 30;
  private static final int MODELS_IN_VIEW = 10;
  private static final int PAIRS_IN_VIEW = 20;
  private static final int MOST_VINE_PARAMETERS = 300;

  void writeTo(Html html) {
    ranking(html);
    best(html);
    vine(html);
    tests(html);
  }

  private void ranking(Html html) {
    RankingTable table = analysis.rows();
    html.element("h2 id=\"ranking\"", "Ranking");
    html.element(
        "p",
        "Fitted by "
            + RankingTable.method(analysis.ranking().best())
            + ", lowest AIC first. k counts the free parameters.");
    Footnotes notes = new Footnotes();
    html.table(
        List.of(
            "Rank",
            "Model",
            "k",
            "Log-likelihood",
            "AIC",
            "Behind",
            "Tau",
            "Lower tail",
            "Upper tail"),
        2,
        table.shown().stream().map(fit -> table.cells(fit, notes)).toList(),
        MODELS_IN_VIEW,
        "models");
    List<String> lines = new ArrayList<>(table.legend());
    RankingTable.whyMethod(analysis.ranking().best())
        .ifPresent(why -> lines.add(0, "Note: " + why + "."));
    lines.addAll(notes.lines());
    table
        .apart()
        .forEach(
            fit ->
                lines.add(
                    "Not ranked, as its likelihood has no maximum: "
                        + ModelLabel.of(fit.copula())
                        + "; "
                        + fit.whyNoMaximum().orElseThrow()
                        + "."));
    table
        .unfitted()
        .forEach(
            model ->
                lines.add("Skipped " + ModelLabel.of(model.model()) + ": " + model.reason() + "."));
    html.notes(lines);
  }

  private void best(Html html) {
    Fit best = analysis.ranking().best();
    html.element("h3", "The best model: " + ModelLabel.of(best.estimator().term().toString()));
    List<FittedParameter> parameters =
        Vine.of(best.copula()).isPresent() ? List.of() : best.parameters();
    if (parameters.size() > MOST_PARAMETERS) {
      html.element(
          "p",
          "Skipped: its "
              + Thinning.count(parameters.size())
              + " parameters and their standard errors. The command fit --json gives them.");
    } else if (!parameters.isEmpty()) {
      Footnotes notes = new Footnotes();
      List<List<String>> rows = new ArrayList<>();
      for (FittedParameter parameter : parameters) {
        OptionalDouble error = parameter.standardError();
        rows.add(
            List.of(
                parameter.name(),
                NumberText.significant(parameter.value(), 5),
                error.isPresent()
                    ? NumberText.significant(error.getAsDouble(), 3)
                    : "none" + notes.marks(parameter.whyNoStandardError().stream().toList())));
      }
      html.table(List.of("Parameter", "Estimate", "Standard error"), 1, rows);
      html.notes(notes.lines());
    }
    ModelLabel.toCopy(best.copula())
        .ifPresentOrElse(
            text -> html.element("p", "As text for the other commands:").element("pre", text),
            () ->
                html.element(
                    "p", "The command fit -o model.json saves it for the other commands."));
  }

  /** Shows the best vine, even if another model leads, as its first tree maps the columns. */
  private void vine(Html html) {
    for (Fit fit : analysis.rows().shown()) {
      Optional<VineEdges> found = VineEdges.of(fit);
      if (found.isPresent()) {
        VineEdges edges = found.get();
        List<FittedParameter> parameters =
            fit.parameters().size() <= MOST_VINE_PARAMETERS ? fit.parameters() : List.of();
        html.element(
            "h2 id=\"vine\"", "The vine, at rank " + (analysis.rows().shown().indexOf(fit) + 1));
        html.figure(
            () -> VinePlots.trees(edges, List.of()),
            "The first tree joins the columns directly. Each later tree holds the dependence that is left, given the columns between.");
        html.table(
            VineEdges.headings(!parameters.isEmpty()).stream()
                .map(word -> Ascii.toUpperCase(word.substring(0, 1)) + word.substring(1))
                .toList(),
            4,
            edges.rows(VineEdges.USUAL_ROWS, parameters),
            PAIRS_IN_VIEW,
            "pairs");
        html.notes(edges.legend(VineEdges.USUAL_ROWS, parameters));
        html.figure(
            () -> VinePlots.contours(edges, List.of(), AxisScale.NORMAL),
            "Circles would mean independence, and ellipses a Gaussian pair. A pointed corner is a dependent tail.");
        return;
      }
    }
  }

  private void tests(Html html) {
    html.element("h2 id=\"tests\"", "Tests");
    if (trials.isEmpty()) {
      html.element("p", "Skipped, as --replicates is 0.");
      return;
    }
    html.element(
        "p",
        "A ranking only says which model is least bad. The Cramér-von Mises test asks whether the"
            + " data could have come from it: a small p-value says no. Each model is fitted anew"
            + " to the columns tested, and rows are taken to be independent of each other.");
    Footnotes notes = new Footnotes();
    List<List<String>> rows = new ArrayList<>();
    for (Trial trial : trials) {
      Optional<TestResult> result = trial.result();
      rows.add(
          List.of(
              ModelLabel.of(trial.fit().estimator().toString()) + notes.marks(trial.notes()),
              trial.columns(),
              result.map(r -> NumberText.significant(r.statistic(), 4)).orElse(""),
              result.map(r -> "" + r.replicates().size()).orElse(""),
              result.map(r -> NumberText.significant(r.pValue(), 2)).orElse(""),
              outcome(trial)));
    }
    html.table(
        List.of("Model", "Columns", "Statistic", "Replicates", "p-value", "At 5 %"), 2, rows);
    List<String> lines = new ArrayList<>(notes.lines());
    lines.add("With N replicates, no p-value is below 1 / (N + 1).");
    if (analysis.data().totalWeight() > Trial.MOST_ROWS) {
      lines.add(
          "Thinned: the tests use a random "
              + Thinning.count(Trial.MOST_ROWS)
              + " rows. The command gof uses all.");
    }
    if (analysis.closeColumns().size() < analysis.data().dimension()) {
      lines.add(
          "Thinned: the tests keep to the most dependent pair and the columns closest to it.");
    }
    html.notes(lines);
  }

  private static String outcome(Trial trial) {
    if (!trial.isDecisive()) {
      return trial.result().isPresent() ? "too few replicates" : "not tested";
    }
    return trial.rejects() ? "rejected" : "not rejected";
  }
}
