package org.copula4j.cli.output;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.vine.Vine;

/**
 * The dependent pairs of a vine with their measures, as text, JSON, plots and the report list them.
 */
public final class VineEdges {
  public static final String LEGEND =
      "Tau and the lower and upper tail coefficients are those of each pair's copula, given the variables listed.";

  /** A whole vine of 15 variables, or the first tree of 100. */
  public static final int USUAL_ROWS = 105;

  private static final List<Measure> MEASURES =
      List.of(Measure.KENDALL_TAU, Measure.LOWER_TAIL, Measure.UPPER_TAIL);
  private static final int WIDEST_GIVEN = 18;
  private static final Pattern OWNER = Pattern.compile("\\[(\\d+),(\\d+)]$");

  private final Vine vine;
  private final List<String> names;
  private final IdentityHashMap<Vine.Pair, Optional<Double>> taus = new IdentityHashMap<>();

  private VineEdges(Vine vine, List<String> names) {
    this.vine = vine;
    this.names = names;
  }

  /** Returns nothing unless the model is a vine. Without names, the variables go by number. */
  public static Optional<VineEdges> of(Copula model, List<String> names) {
    return Vine.of(model)
        .map(
            vine ->
                new VineEdges(
                    vine,
                    names.isEmpty()
                        ? IntStream.rangeClosed(1, model.dimension())
                            .mapToObj(Integer::toString)
                            .toList()
                        : names));
  }

  public static Optional<VineEdges> of(Fit fit) {
    return of(fit.copula(), fit.data().names());
  }

  public Vine vine() {
    return vine;
  }

  public List<String> names() {
    return names;
  }

  /** Returns the pairs of a tree that are not independent, the strongest first. */
  public List<Vine.Pair> dependent(int tree) {
    return vine.pairs().stream()
        .filter(pair -> pair.tree() == tree && pair.copula().isPresent())
        .sorted(Comparator.comparingDouble(pair -> -Math.abs(tau(pair).orElse(0.0))))
        .toList();
  }

  public Optional<Double> tau(Vine.Pair pair) {
    return taus.computeIfAbsent(pair, any -> measure(pair, Measure.KENDALL_TAU));
  }

  /** One measure that cannot be determined spoils no list. */
  private static Optional<Double> measure(Vine.Pair pair, Measure measure) {
    try {
      return Optional.of(pair.copula().map(copula -> copula.measure(measure, 0, 1)).orElse(0.0));
    } catch (CopulaException undetermined) {
      return Optional.empty();
    }
  }

  private Optional<Double> known(Vine.Pair pair, Measure measure) {
    return measure == Measure.KENDALL_TAU ? tau(pair) : measure(pair, measure);
  }

  /** Returns the two names of a pair. */
  public String name(Vine.Pair pair) {
    return names.get(pair.first()) + ", " + names.get(pair.second());
  }

  /** Returns the names of the conditioning set, or the first few and a count. */
  public String given(Vine.Pair pair) {
    List<String> all = pair.given().stream().map(names::get).toList();
    String whole = String.join(", ", all);
    return all.size() < 2 || whole.length() <= WIDEST_GIVEN
        ? whole
        : all.get(0) + " and " + (all.size() - 1) + " more";
  }

  /** Returns the calls of a pair's copula without their numbers, as in "survival gumbel". */
  public static String family(Vine.Pair pair) {
    return pair.copula()
        .map(
            copula ->
                Pattern.compile("\"[^\"]*\"|\\b([a-z]\\w*+)(?!=)")
                    .matcher(copula.toString())
                    .results()
                    .map(word -> word.group(1))
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(" ")))
        .orElse("independence");
  }

  /** Returns the headings of {@link #rows}. */
  public static List<String> headings(boolean withErrors) {
    return withErrors
        ? List.of("tree", "pair", "given", "copula", "std errors", "tau", "lower", "upper")
        : List.of("tree", "pair", "given", "copula", "tau", "lower", "upper");
  }

  /**
   * Returns at most so many rows, tree by tree. A fit's parameters, if any, add their standard
   * errors.
   */
  public List<List<String>> rows(int most, List<FittedParameter> parameters) {
    ListMultimap<String, FittedParameter> byPair =
        Multimaps.index(
            parameters,
            parameter -> {
              Matcher owner = OWNER.matcher(parameter.name());
              return owner.find() ? owner.group() : "";
            });
    List<List<String>> rows = new ArrayList<>();
    for (int tree = 0, depth = vine.depth(); tree < depth && rows.size() < most; tree++) {
      for (Vine.Pair pair : Iterables.limit(dependent(tree), most - rows.size())) {
        List<String> cells =
            new ArrayList<>(
                List.of(
                    "" + (tree + 1),
                    name(pair),
                    given(pair),
                    ModelLabel.of(pair.copula().orElseThrow())));
        if (!parameters.isEmpty()) {
          cells.add(
              byPair.get("[" + (pair.first() + 1) + "," + (pair.second() + 1) + "]").stream()
                  .map(FittedParameter::standardError)
                  .map(
                      error ->
                          error.isPresent() ? NumberText.significant(error.getAsDouble(), 2) : "-")
                  .collect(Collectors.joining(", ")));
        }
        MEASURES.forEach(
            measure ->
                cells.add(
                    known(pair, measure).map(value -> NumberText.fixed(value, 2)).orElse("-")));
        rows.add(cells);
      }
    }
    return rows;
  }

  /** Returns sentences on the columns, and on what a list of so many rows leaves out. */
  public List<String> legend(int most, List<FittedParameter> parameters) {
    long dependent = vine.pairs().stream().filter(pair -> pair.copula().isPresent()).count();
    long all = (long) names.size() * (names.size() - 1) / 2;
    List<String> lines =
        new ArrayList<>(List.of(dependent == 0 ? "All variables are independent." : LEGEND));
    if (dependent > 0 && dependent < all) {
      lines.add("All other edges are independent.");
    }
    if (dependent > most) {
      lines.add(
          "Shown: "
              + most
              + " of "
              + dependent
              + " dependent pairs in "
              + vine.depth()
              + (vine.depth() == 1 ? " tree" : " trees")
              + ". describe --what edges lists all, as does --json.");
    }
    parameters.stream()
        .filter(parameter -> parameter.standardError().isEmpty())
        .findFirst()
        .ifPresent(
            first ->
                lines.add(
                    "A dash is a missing standard error, as of "
                        + first.name()
                        + ": "
                        + first.whyNoStandardError().orElse("")
                        + "."));
    return lines;
  }

  /** Returns the table with its legend. */
  public String text(int most, List<FittedParameter> parameters) {
    TextTable table = TextTable.of(headings(!parameters.isEmpty()));
    List<List<String>> rows = rows(most, parameters);
    rows.forEach(table::row);
    return (rows.isEmpty() ? "" : table.wrapped() + "\n")
        + TextTable.paragraph(String.join(" ", legend(most, parameters)));
  }

  /** Returns all edges in the order of the model's text, with variables numbered from 1. */
  public List<JsonObject> json() {
    return vine.pairs().stream()
        .map(
            pair ->
                new JsonObject()
                    .put("tree", pair.tree() + 1)
                    .put("variables", List.of(pair.first() + 1, pair.second() + 1))
                    .put("given", pair.given().stream().map(j -> j + 1).toList())
                    .put("columns", List.of(names.get(pair.first()), names.get(pair.second())))
                    .put("given_columns", pair.given().stream().map(names::get).toList())
                    .put("family", family(pair))
                    .put("model", pair.copula().map(Copula::toString).orElse(null))
                    .put("tau", tau(pair).orElse(null))
                    .put("lambda_lower", measure(pair, Measure.LOWER_TAIL).orElse(null))
                    .put("lambda_upper", measure(pair, Measure.UPPER_TAIL).orElse(null)))
        .toList();
  }
}
