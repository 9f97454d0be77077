package org.copula4j.engine.margin;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.fit.CategoryScores;

/**
 * Puts the categories of a table in the order that a copula needs, from how they go with the other
 * columns.
 */
public final class Categories {
  private static final ImmutableSet<List<String>> TRUTH_VALUES =
      ImmutableSet.of(
          List.of("false", "true"),
          List.of("f", "t"),
          List.of("no", "yes"),
          List.of("n", "y"),
          List.of("falsch", "wahr"),
          List.of("nein", "ja"));

  /** The rarer categories of one column do not help to order another. */
  private static final int MOST_INDICATORS = 50;

  private Categories() {}

  /**
   * Returns each column's labels in the order that depends most on the other columns. It rises with
   * the column of numbers that is closest to it. False and no stay before true and yes.
   *
   * @param columns the values as [variable][row], with NaN for a gap
   * @param labels for each column what its values 0, 1, ... stand for; none for a column of numbers
   * @param weights how often each row occurs
   * @return one list for each column, which is empty for a column of numbers
   * @throws CopulaException if the sizes disagree, a value has no label, or a weight is negative
   */
  public static List<List<String>> order(
      double[][] columns, List<List<String>> labels, double[] weights) {
    requireCodes(columns, labels, weights.length);
    if (!Arrays.stream(weights).allMatch(w -> w >= 0 && w < Double.POSITIVE_INFINITY)) {
      throw new CopulaException(
          "a weight is negative or not finite; give how often each row occurs");
    }
    IntToDoubleFunction weight = i -> weights[i];
    // The columns of numbers, and then those of categories as each is ordered.
    List<double[]> guides = new ArrayList<>();
    IntStream.range(0, columns.length)
        .filter(j -> labels.get(j).isEmpty())
        .forEach(j -> guides.add(CategoryScores.normalScores(columns[j], weight)));
    int numeric = guides.size();
    List<List<String>> ordered = new ArrayList<>(labels);
    for (int j = 0; j < columns.length; j++) {
      List<String> own = labels.get(j);
      double[] codes = columns[j];
      if (own.isEmpty()) {
        continue;
      }
      CategoryScores scaling = new CategoryScores(codes, own.size(), weight);
      List<double[]> profiles =
          guides.stream().map(guide -> scaling.profile(i -> guide[i])).toList();
      profiles.subList(0, numeric).forEach(scaling::add);
      for (int other = 0; other < columns.length; other++) {
        if (other != j) {
          addIndicators(scaling, columns[other], labels.get(other).size(), weights);
        }
      }
      double[] scores =
          truthValues(own)
              .orElseGet(
                  () -> scaling.scores(numeric > 0 ? profiles.subList(0, numeric) : profiles));
      ordered.set(
          j,
          IntStream.range(0, own.size())
              .boxed()
              .sorted(
                  Comparator.comparingDouble((Integer c) -> scores[c] + 0.0)
                      .thenComparing(own::get))
              .map(own::get)
              .toList());
      guides.add(
          Arrays.stream(codes)
              .map(
                  code ->
                      Double.isNaN(code) ? code : scores[(int) code] * Math.sqrt(weights.length))
              .toArray());
    }
    return List.copyOf(ordered);
  }

  /**
   * Scales the indicators as correspondence analysis does, so that a column counts like one of
   * numbers.
   */
  private static void addIndicators(
      CategoryScores scaling, double[] codes, int count, double[] weights) {
    if (count == 0) {
      return;
    }
    double[] totals = new double[count];
    IntStream.range(0, codes.length)
        .filter(i -> !Double.isNaN(codes[i]))
        .forEach(i -> totals[(int) codes[i]] += weights[i]);
    double all = StatUtils.sum(totals);
    IntStream.range(0, count)
        .boxed()
        .filter(c -> totals[c] > 0)
        .sorted(Comparator.comparingDouble(c -> -totals[c]))
        .limit(MOST_INDICATORS)
        .forEach(
            c -> {
              double[] profile =
                  scaling.profile(i -> Double.isNaN(codes[i]) ? Double.NaN : codes[i] == c ? 1 : 0);
              scaling.add(
                  Arrays.stream(profile)
                      .map(x -> x * Math.sqrt(Math.max(0, 1 - totals[c] / all)))
                      .toArray());
            });
  }

  private static Optional<double[]> truthValues(List<String> labels) {
    List<String> words = labels.stream().map(label -> label.toLowerCase(Locale.ROOT)).toList();
    return TRUTH_VALUES.stream()
        .filter(pair -> pair.containsAll(words))
        .findFirst()
        .map(pair -> words.stream().mapToDouble(pair::indexOf).toArray());
  }

  private static void requireCodes(double[][] columns, List<List<String>> labels, int rows) {
    if (labels.size() != columns.length
        || Arrays.stream(columns).anyMatch(column -> column.length != rows)) {
      throw new CopulaException(
          "the columns, their labels and the weights differ in number; give a list of labels for each column, and a weight for each row");
    }
    for (int j = 0; j < columns.length; j++) {
      int count = labels.get(j).size();
      if (count > 0
          && Arrays.stream(columns[j])
              .anyMatch(
                  code -> !Double.isNaN(code) && (code < 0 || code >= count || code % 1 != 0))) {
        throw new CopulaException(
            "column "
                + (j + 1)
                + " has "
                + count
                + " labels, so its values must be whole numbers from 0 to "
                + (count - 1));
      }
    }
  }
}
