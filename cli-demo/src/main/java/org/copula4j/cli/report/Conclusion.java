package org.copula4j.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.RankingTable;
import org.copula4j.engine.fit.Fit;

/** What the ranking and the tests say together, in a few sentences. */
record Conclusion(Analysis analysis, List<Trial> trials) {
  /** Returns the first sentence, which never names the best model without its test's result. */
  String headline() {
    Fit best = analysis.ranking().best();
    int ranked = analysis.ranking().fits().size();
    String subject =
        ModelLabel.of(best.copula())
            + (ranked > 1 ? " ranks first of " + ranked + " models" : " is the only model ranked");
    if (isRejected(best)) {
      return subject + ", but its test rejects it.";
    }
    boolean inPart = decisive(best).noneMatch(trial -> trial.columns().equals(Trial.ALL_COLUMNS));
    String test =
        inPart
            ? ", and a test on a few of the columns does not reject it."
            : ", and its test does not reject it.";
    return subject + (passes(best) ? test : ", and is untested.");
  }

  /** Returns the evidence, and what follows from it. */
  String details() {
    List<Fit> leaders = analysis.leaders();
    Fit best = leaders.get(0);
    List<String> sentences = new ArrayList<>();
    if (decisive(best).findAny().isPresent()) {
      sentences.add(
          decisive(best)
              .map(
                  trial ->
                      NumberText.significant(trial.result().orElseThrow().pValue(), 2)
                          + " on "
                          + trial.columns())
              .collect(Collectors.joining(", and ", "The p-value is ", ".")));
    }
    if (leaders.size() > 1) {
      sentences.add(
          "It leads "
              + ModelLabel.of(leaders.get(1).copula())
              + " by "
              + gap(leaders.get(1))
              + " in AIC.");
    }
    if (isRejected(best)) {
      sentences.add(
          leaders.stream()
              .filter(this::passes)
              .findFirst()
              .map(
                  fit ->
                      ModelLabel.of(fit.copula()) + ", " + gap(fit) + " behind, is not rejected.")
              .orElse(
                  "No model that was tested passes: take this one as an approximation, and see in the plots where it misses."));
    }
    return String.join(" ", sentences);
  }

  boolean isRejected(Fit fit) {
    return decisive(fit).anyMatch(Trial::rejects);
  }

  private boolean passes(Fit fit) {
    return decisive(fit).findAny().isPresent() && !isRejected(fit);
  }

  private Stream<Trial> decisive(Fit fit) {
    return trials.stream().filter(trial -> trial.fit().equals(fit) && trial.isDecisive());
  }

  private String gap(Fit fit) {
    return NumberText.fixed(RankingTable.behind(analysis.ranking(), fit), 1);
  }
}
