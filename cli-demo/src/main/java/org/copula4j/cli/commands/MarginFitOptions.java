package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.MarginLabel;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.MarginFit;
import org.copula4j.tables.Table;
import picocli.CommandLine.Option;

/** The margins that {@code fit} estimates beside the copula. */
final class MarginFitOptions {
  /** So many values fit in a model file, however long their digits. */
  private static final int MOST_SAVED_VALUES = 1_500_000;

  private static final String EMPIRICAL = "empirical";
  private static final String AUTO = "auto";

  @Option(
      names = "--margin",
      paramLabel = "MARGIN",
      description =
          "A margin to fit: auto (a tested choice), a family's name, a call such as 'student(4, ?, ?)', 'lmoments(gev)' or 'zero_inflated(gamma)', empirical, smoothed, gpd_tails, or none. Give one for each column, or one for all. Default: auto in a report, and else empirical where margins are needed.")
  private List<String> texts = new ArrayList<>();

  /** Returns the option as arguments that would repeat it. */
  List<String> arguments() {
    return texts.stream().flatMap(text -> Stream.of("--margin", text)).toList();
  }

  /**
   * Returns an estimator for each column, one for all, or none. A column of labels always has its
   * categories.
   */
  List<MarginEstimator> estimators(
      Subcommand command, Table table, PseudoObservations data, boolean saving) {
    return withCategories(estimators(command, data, saving), table);
  }

  /** Returns the estimators of the option, or else auto. */
  List<MarginEstimator> estimatorsOrAuto(Subcommand command, Table table, PseudoObservations data) {
    return withCategories(
        texts.isEmpty() && data.isRanked()
            ? List.of(command.copulas().marginEstimator(AUTO))
            : estimators(command, data, /* saving= */ false),
        table);
  }

  private static List<MarginEstimator> withCategories(List<MarginEstimator> given, Table table) {
    int d = table.names().size();
    if (given.isEmpty() || IntStream.range(0, d).allMatch(j -> table.labels(j).isEmpty())) {
      return given;
    }
    List<MarginEstimator> all = new ArrayList<>();
    for (int j = 0; j < d; j++) {
      MarginEstimator own = given.get(j % given.size());
      if (given.size() > 1
          && !table.labels(j).isEmpty()
          && !List.of(AUTO, EMPIRICAL, "categorical")
              .contains(own.toString().toLowerCase(Locale.ROOT))) {
        throw new CopulaException(
            "--margin number "
                + (j + 1)
                + " is for column '"
                + table.names().get(j)
                + "', which holds labels; give categorical for it");
      }
      all.add(table.labels(j).isEmpty() ? own : MarginEstimator.categorical(table.labels(j)));
    }
    return all;
  }

  /** Returns an estimator for each column of numbers, one for all, or none. */
  List<MarginEstimator> estimators(Subcommand command, PseudoObservations data, boolean saving) {
    if (MarginOptions.saysNone(texts) || (texts.isEmpty() && !(saving && data.isRanked()))) {
      return List.of();
    }
    int d = data.dimension();
    if (texts.size() > 1 && texts.size() != d) {
      throw new CopulaException(
          "the data has "
              + d
              + " columns, but there are "
              + texts.size()
              + " margins; give one for each, or one for all");
    }
    List<String> chosen = texts.isEmpty() ? List.of(byDefault(command, data)) : texts;
    return IntStream.range(0, chosen.size())
        .mapToObj(j -> MarginOptions.parse(chosen, j, command.copulas()::marginEstimator))
        .toList();
  }

  /** Fits a margin to each column, on the rows that the copula is fitted to; or to none. */
  static List<MarginFit> fit(
      List<MarginEstimator> estimators, IntFunction<double[]> columns, PseudoObservations data) {
    List<MarginFit> fits = new ArrayList<>();
    for (int j = 0; j < data.dimension() && !estimators.isEmpty(); j++) {

      try {
        fits.add(estimators.get(j % estimators.size()).fit(columns.apply(j), data, j));
      } catch (CopulaException e) {
        throw new CopulaException("column '" + data.names().get(j) + "': " + e.getMessage(), e);
      }
    }
    return fits;
  }

  private static String byDefault(Subcommand command, PseudoObservations data) {
    int points = MOST_SAVED_VALUES / data.dimension();
    if (data.totalWeight() > points) {
      command.note("Each saved margin keeps " + points + " evenly spaced values of its column.");
    }
    return EMPIRICAL + "(points=" + points + ")";
  }

  static List<String> warnings(List<MarginFit> fits, List<String> names) {
    return IntStream.range(0, fits.size())
        .boxed()
        .flatMap(
            j ->
                fits.get(j).warnings().stream()
                    .map(text -> "in column '" + names.get(j) + "', " + text))
        .toList();
  }

  static String text(List<MarginFit> fits, List<String> names) {
    if (fits.stream().allMatch(fit -> label(fit).equals(EMPIRICAL))) {
      return fits.isEmpty() ? "" : "\nThe margins are empirical.\n";
    }
    TextTable table = TextTable.of("column", "margin", "log-likelihood", "AIC", "p-value");
    for (int j = 0; j < fits.size(); j++) {
      MarginFit fit = fits.get(j);
      table.row(
          names.get(j),
          MarginLabel.of(fit.margin()),
          shown(fit.logLikelihood()),
          shown(fit.aic()),
          MarginLabel.pValue(fit));
    }
    return "\n" + table.wrapped();
  }

  static List<JsonObject> toJson(List<MarginFit> fits, List<String> names) {
    List<JsonObject> objects = new ArrayList<>();
    for (MarginFit fit : fits) {
      JsonObject object =
          new JsonObject().put("column", names.get(objects.size())).put("margin", label(fit));
      fit.logLikelihood().ifPresent(value -> object.put("log_likelihood", value));
      fit.aic().ifPresent(value -> object.put("aic", value));
      fit.pValue().ifPresent(value -> object.put("p_value", value));
      objects.add(object);
    }
    return objects;
  }

  private static String label(MarginFit fit) {
    String text = fit.margin().toString();
    return text.startsWith(EMPIRICAL + "(") ? EMPIRICAL : text;
  }

  private static String shown(OptionalDouble value) {
    return value.isPresent() ? NumberText.fixed(value.getAsDouble(), 2) : "";
  }
}
