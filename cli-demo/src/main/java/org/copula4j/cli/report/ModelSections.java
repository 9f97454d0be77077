package org.copula4j.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.plot.Thinning;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.engine.gof.TestResult;

/** The ranking, the best model's parameters, and the tests. */
record ModelSections(Analysis analysis, List<Trial> trials) {
  private static final int MOST_PARAMETERS = 30;
  private static final double LEVEL = 0.05;

  void writeTo(Html html) {
    ranking(html);
    best(html);
    tests(html);
  }

  private void ranking(Html html) {
    Ranking ranking = analysis.ranking();
    html.element("h2 id=\"ranking\"", "Ranking");
    html.element(
        "p",
        "Fitted by maximum pseudo-likelihood, lowest AIC first. k counts the free parameters.");
    List<String> notes = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Fit fit : ranking.fits()) {
      rows.add(
          List.of(
              "" + (rows.size() + 1),
              ModelLabel.of(fit.copula()) + marks(fit.notes(), notes),
              "" + fit.freeParameters(),
              NumberText.fixed(fit.logLikelihood(), 2),
              NumberText.fixed(fit.aic(), 2),
              NumberText.fixed(fit.aic() - ranking.best().aic(), 2),
              NumberText.fixed(fit.bic(), 2)));
    }
    html.table(List.of("Rank", "Model", "k", "Log-likelihood", "AIC", "Behind", "BIC"), 2, rows);
    html.notes(
        Stream.concat(
                legend(notes),
                ranking.skipped().stream()
                    .map(s -> "Skipped " + ModelLabel.of(s.model()) + ": " + s.reason() + "."))
            .toList());
  }

  private void best(Html html) {
    Fit best = analysis.ranking().best();
    html.element("h3", "The best model: " + ModelLabel.of(best.estimator().term().toString()));
    List<FittedParameter> parameters = best.parameters();
    if (parameters.size() > MOST_PARAMETERS) {
      html.element(
          "p",
          "Skipped: the standard errors of its "
              + parameters.size()
              + " parameters. The command fit --json gives them.");
    } else if (!parameters.isEmpty()) {
      List<String> notes = new ArrayList<>();
      List<List<String>> rows = new ArrayList<>();
      for (FittedParameter parameter : parameters) {
        OptionalDouble error = parameter.standardError();
        rows.add(
            List.of(
                parameter.name(),
                NumberText.significant(parameter.value(), 5),
                error.isPresent()
                    ? NumberText.significant(error.getAsDouble(), 3)
                    : "none" + marks(parameter.whyNoStandardError().stream().toList(), notes)));
      }
      html.table(List.of("Parameter", "Estimate", "Standard error"), 1, rows);
      html.notes(legend(notes).toList());
    }
    html.element("p", "As text for the other commands:");
    html.element("pre", best.copula().toString());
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
    List<String> notes = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Trial trial : trials) {
      Optional<TestResult> result = trial.result();
      rows.add(
          List.of(
              ModelLabel.of(trial.model()) + marks(trial.notes(), notes),
              trial.columns(),
              result.map(r -> NumberText.significant(r.statistic(), 4)).orElse(""),
              result.map(r -> "" + r.replicates().size()).orElse(""),
              result.map(r -> NumberText.significant(r.pValue(), 2)).orElse(""),
              result.map(ModelSections::verdict).orElse("not tested")));
    }
    html.table(
        List.of("Model", "Columns", "Statistic", "Replicates", "p-value", "At 5 %"), 2, rows);
    List<String> lines = new ArrayList<>(legend(notes).toList());
    lines.add("With N replicates, no p-value is below 1 / (N + 1).");
    if (analysis.data().size() > Trial.MOST_ROWS) {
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

  private static String verdict(TestResult result) {
    if (LEVEL * (result.replicates().size() + 1) < 1) {
      return "too few replicates";
    }
    return result.pValue() <= LEVEL ? "rejected" : "not rejected";
  }

  /** Returns the marks of some notes, and adds those that are new to the list. */
  private static String marks(List<String> own, List<String> all) {
    own.stream().filter(note -> !all.contains(note)).forEach(all::add);
    return own.stream()
        .map(note -> " [" + (all.indexOf(note) + 1) + "]")
        .collect(Collectors.joining());
  }

  private static Stream<String> legend(List<String> notes) {
    return IntStream.range(0, notes.size())
        .mapToObj(k -> "[" + (k + 1) + "] " + notes.get(k) + ".");
  }
}
