package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.copula4j.cli.output.Footnotes;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.RankingTable;
import org.copula4j.cli.output.TextTable;
import org.copula4j.cli.output.VineEdges;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.Ranking;

/** A ranking as text for people. */
public final class FitSummary {
  private static final int MOST_PARAMETERS = 30;
  private static final int MOST_NAMES = 8;

  private final Ranking ranking;
  private final HeldOutScores heldOut;
  private final RankingTable rows;
  private final boolean modelsWereNamed;
  private final boolean showsErrors;

  public FitSummary(
      Ranking ranking, HeldOutScores heldOut, boolean modelsWereNamed, boolean showsErrors) {
    this.ranking = ranking;
    this.heldOut = heldOut;
    this.rows = new RankingTable(ranking, modelsWereNamed);
    this.modelsWereNamed = modelsWereNamed;
    this.showsErrors = showsErrors;
  }

  /** Returns the ranking, what is not in it, and the parameters of the best or each named model. */
  public String text() {
    List<String> sections = new ArrayList<>(List.of(heading(ranking.best())));
    Footnotes notes = new Footnotes();
    sections.add(table(notes));
    sections.add(
        Stream.of(rows.legend().stream(), heldOutLegend(), notes.lines().stream())
            .flatMap(lines -> lines)
            .map(TextTable::paragraph)
            .collect(Collectors.joining()));
    if (!rows.apart().isEmpty()) {
      TextTable apart =
          TextTable.of("no maximum", "why its likelihood has none, and its AIC means nothing");
      rows.apart()
          .forEach(fit -> apart.row(ModelLabel.of(fit.copula()), fit.whyNoMaximum().orElseThrow()));
      sections.add(apart.wrapped());
    }
    if (!rows.unfitted().isEmpty()) {
      TextTable skipped = TextTable.of("skipped", "reason");
      rows.unfitted().forEach(model -> skipped.row(ModelLabel.of(model.model()), model.reason()));
      sections.add(skipped.wrapped());
    }
    (modelsWereNamed ? ranking.fits() : List.of(ranking.best()))
        .forEach(fit -> sections.add(details(fit)));
    return String.join("\n", sections);
  }

  private static String heading(Fit fit) {
    List<String> names = fit.data().names();
    String columns =
        names.size() > MOST_NAMES ? names.size() + " columns" : String.join(", ", names);
    return TextTable.paragraph(
        fit.rows() + " rows of " + columns + ", fitted by " + RankingTable.method(fit));
  }

  private String table(Footnotes notes) {
    List<String> headings =
        new ArrayList<>(
            List.of("", "model", "k", "log-lik", "AIC", "behind", "tau", "lower", "upper"));
    if (heldOut.isPresent()) {
      headings.add("held out");
    }
    TextTable table = TextTable.of(headings);
    for (Fit fit : rows.shown()) {
      List<String> cells = new ArrayList<>(rows.cells(fit, notes));
      if (heldOut.isPresent()) {
        Double score = heldOut.scores().get(fit);
        cells.add(score == null ? "-" : NumberText.fixed(score, 2));
        cells.set(
            1, cells.get(1) + notes.marks(Stream.ofNullable(heldOut.failures().get(fit)).toList()));
      }
      table.row(cells);
    }
    return table.wrapped();
  }

  private Stream<String> heldOutLegend() {
    return heldOut.scores().entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(
            top ->
                "Held out: the log-likelihood by "
                    + heldOut.folds()
                    + "-fold cross-validation. It is highest for "
                    + ModelLabel.of(top.getKey().estimator().toString())
                    + ".")
        .stream();
  }

  private String details(Fit fit) {
    String title = fit.equals(ranking.best()) && ranking.fits().size() > 1 ? "Best: " : "Model: ";
    StringBuilder text =
        new StringBuilder(
            TextTable.paragraph(
                title
                    + ModelLabel.of(fit.estimator().toString())
                    + RankingTable.score(fit::bic)
                        .map(bic -> ", with a BIC of " + NumberText.fixed(bic, 2))
                        .orElse("")));
    Optional<VineEdges> edges = VineEdges.of(fit);
    edges.ifPresent(
        vine ->
            text.append(
                vine.text(VineEdges.USUAL_ROWS, showsErrors ? fit.parameters() : List.of())));
    List<FittedParameter> all = edges.isPresent() ? List.of() : fit.parameters();
    // A large matrix makes way for the few parameters beside it.
    List<FittedParameter> shown =
        all.size() <= MOST_PARAMETERS
            ? all
            : all.stream().filter(p -> !p.name().matches(".*\\[\\d+,\\d+]")).toList();
    if (!shown.isEmpty()) {
      text.append(parameters(shown));
    }
    if (shown.size() < all.size()) {
      text.append("--json lists the ").append(all.size() - shown.size()).append(" correlations.\n");
    }
    return text
        + "\n"
        + ModelLabel.toCopy(fit.copula())
            .orElse(
                "--json has the model's text, and -o FILE.json saves the best for the other commands.")
        + "\n";
  }

  private String parameters(List<FittedParameter> shown) {
    TextTable table = TextTable.of("parameter", "estimate", showsErrors ? "std error" : "", "");
    for (FittedParameter parameter : shown) {
      OptionalDouble error = showsErrors ? parameter.standardError() : OptionalDouble.empty();
      table.row(
          parameter.name(),
          decimal(parameter.value()),
          error.isPresent() ? decimal(error.getAsDouble()) : showsErrors ? "-" : "",
          showsErrors ? parameter.whyNoStandardError().orElse("") : "");
    }
    return table.wrapped();
  }

  private static String decimal(double value) {
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-3 && size < 1e5)
        ? NumberText.fixed(value, 5)
        : NumberText.significant(value, 3);
  }
}
