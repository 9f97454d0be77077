package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.api.Measure;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.engine.describe.Description;
import org.jspecify.annotations.Nullable;

/**
 * A measure of all pairs of a vine. Its text shows no digit beyond the one that an error touches.
 */
final class RoughMatrix {
  private static final int EXACT_DECIMALS = 4;

  private final int size;

  /** By the two variables, the smaller first. A pair that is not determined is absent. */
  private final Map<List<Integer>, Estimate> pairs = new HashMap<>();

  private final List<String> refusals = new ArrayList<>();

  private RoughMatrix(int size) {
    this.size = size;
  }

  static RoughMatrix of(Description description, Measure measure, int size) {
    RoughMatrix matrix = new RoughMatrix(size);
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        try {
          matrix.pairs.put(List.of(i, j), description.estimate(measure, i, j));
        } catch (CopulaException undetermined) {
          matrix.refusals.add(String.valueOf(undetermined.getMessage()));
        }
      }
    }
    return matrix;
  }

  int size() {
    return size;
  }

  /** Returns whether the pairs differ, so that a table says more than the span. */
  boolean varies() {
    return !pairs.isEmpty()
        && (!refusals.isEmpty()
            || pairs.values().stream().map(RoughMatrix::shown).distinct().count() > 1);
  }

  private Optional<Estimate> at(int i, int j) {
    return Optional.ofNullable(
        i == j ? new Estimate(1, 0) : pairs.get(List.of(Math.min(i, j), Math.max(i, j))));
  }

  /** Returns how many pairs are not determined, and why the first is not. */
  Optional<String> whyGaps() {
    return refusals.stream()
        .findFirst()
        .map(
            first ->
                (refusals.size() == 1 ? "1 pair: " : refusals.size() + " pairs; the first: ")
                    + first);
  }

  /** Returns the rows of the values or the errors, or the one number of two variables. */
  @Nullable Object json(Function<Estimate, Double> part) {
    return size == 2
        ? at(0, 1).map(part).orElse(null)
        : IntStream.range(0, size)
            .mapToObj(
                i ->
                    IntStream.range(0, size)
                        .mapToObj(j -> at(i, j).map(part).orElse(null))
                        .toList())
            .toList();
  }

  /** Returns the least and the greatest value, and the largest error. */
  String span() {
    if (pairs.isEmpty()) {
      return "not determined";
    }
    Comparator<Estimate> rising =
        Comparator.comparingDouble(Estimate::value).thenComparingDouble(Estimate::error);
    String least = shown(Collections.min(pairs.values(), rising));
    String greatest = shown(Collections.max(pairs.values(), rising));
    double error = pairs.values().stream().mapToDouble(Estimate::error).max().orElseThrow();
    return (least.equals(greatest)
            ? least + (size > 2 && refusals.isEmpty() ? " for every pair" : "")
            : least + " to " + greatest)
        + (error > 0
            ? "; off the first tree, with errors up to " + NumberText.significant(error, 1)
            : "")
        + (refusals.isEmpty() ? "" : "; some not determined");
  }

  /** Returns the matrix, with a dash for each gap. */
  String table(String title, List<String> names) {
    List<String> headings = new ArrayList<>(List.of(title));
    IntStream.range(0, size)
        .forEach(j -> headings.add(names.isEmpty() ? Integer.toString(j + 1) : names.get(j)));
    TextTable table = TextTable.of(headings);
    for (int i = 0; i < size; i++) {
      List<String> cells = new ArrayList<>(List.of(headings.get(i + 1)));
      for (int j = 0; j < size; j++) {
        cells.add(i == j ? "1" : at(i, j).map(RoughMatrix::shown).orElse("-"));
      }
      table.row(cells);
    }
    return table.toString();
  }

  private static String shown(Estimate estimate) {
    double sure = Math.ceil(-StrictMath.log10(estimate.error()));
    return NumberText.fixed(estimate.value(), (int) Math.max(1, Math.min(EXACT_DECIMALS, sure)));
  }
}
