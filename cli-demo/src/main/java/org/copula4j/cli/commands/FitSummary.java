package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.Ranking;

/** A ranking as text for people. */
public final class FitSummary {
  private static final int MOST_PARAMETERS = 50;
  private static final int MOST_NAMES = 8;
  private static final int LONGEST_TEXT = 2500;

  private final Ranking ranking;
  private final boolean showsErrors;

  public FitSummary(Ranking ranking, boolean showsErrors) {
    this.ranking = ranking;
    this.showsErrors = showsErrors;
  }

  /** Returns the ranking, what was skipped, and the parameters of some of the fits. */
  public String text(List<Fit> detailed) {
    List<String> sections = new ArrayList<>(List.of(heading(ranking.best())));
    List<String> notes = new ArrayList<>();
    sections.add(table(notes));
    if (!notes.isEmpty()) {
      TextTable legend = TextTable.of("", "");
      for (int i = 0; i < notes.size(); i++) {
        legend.row(mark(i), notes.get(i));
      }
      sections.add(legend.toString());
    }
    if (!ranking.skipped().isEmpty()) {
      TextTable skipped = TextTable.of("skipped", "reason");
      ranking.skipped().forEach(model -> skipped.row(ModelLabel.of(model.model()), model.reason()));
      sections.add(skipped.toString());
    }
    detailed.forEach(fit -> sections.add(details(fit)));
    return String.join("\n", sections);
  }

  private static String heading(Fit fit) {
    List<String> names = fit.data().names();
    String method =
        switch (fit.estimator().method()) {
          case MPL -> fit.data().isRanked() ? "maximum pseudo-likelihood" : "maximum likelihood";
          case ITAU -> "inversion of Kendall's tau";
          case IRHO -> "inversion of Spearman's rho";
          case CHI2 -> "minimum chi-square";
        };
    String columns =
        names.size() > MOST_NAMES ? names.size() + " columns" : String.join(", ", names);
    return TextTable.of(fit.rows() + " rows of " + columns + ", fitted by " + method).toString();
  }

  /** Returns the table, and adds to the notes that its marks refer to. */
  private String table(List<String> notes) {
    TextTable table = TextTable.of("", "model", "k", "log-lik", "AIC", "behind", "BIC", "");
    int place = 0;
    for (Fit fit : ranking.fits()) {
      fit.notes().stream().filter(note -> !notes.contains(note)).forEachOrdered(notes::add);
      double best = ranking.best().aic();
      table.row(
          Integer.toString(++place),
          ModelLabel.of(fit.copula().toString()),
          Integer.toString(fit.freeParameters()),
          NumberText.fixed(fit.logLikelihood(), 2),
          NumberText.fixed(fit.aic(), 2),
          NumberText.fixed(fit.aic() == best ? 0 : fit.aic() - best, 2),
          NumberText.fixed(fit.bic(), 2),
          fit.notes().stream().map(n -> mark(notes.indexOf(n))).collect(Collectors.joining()));
    }
    return table.toString();
  }

  private static String mark(int index) {
    return "[" + (index + 1) + "]";
  }

  private String details(Fit fit) {
    String model = fit.copula().toString();
    String title = fit.equals(ranking.best()) && ranking.fits().size() > 1 ? "Best: " : "Model: ";
    StringBuilder text = new StringBuilder(title + fit.estimator() + "\n");
    List<FittedParameter> all = fit.parameters();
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
    return text.append(
            model.length() <= LONGEST_TEXT ? "\n" + model + "\n" : "--json has the model's text.\n")
        .toString();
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
    return table.toString();
  }

  private static String decimal(double value) {
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-3 && size < 1e5)
        ? NumberText.fixed(value, 5)
        : NumberText.significant(value, 3);
  }
}
