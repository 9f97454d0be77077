package org.copula4j.benchmarks.protocol;

import com.google.common.collect.ImmutableList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A model under test.
 *
 * @param family its name in the protocol
 * @param parameters its numbers, separated by commas
 * @param text the same model in the model language
 */
public record Subject(String family, String parameters, String text) {
  /** Kendall's tau is near 0.5. No number is whole, as that opens shortcuts in pow and in t. */
  public static final ImmutableList<Subject> MAIN_FAMILIES =
      ImmutableList.of(
          of("clayton", "2.1"),
          of("gumbel", "2.05"),
          of("frank", "5.8"),
          of("joe", "2.9"),
          of("gaussian", "0.71"),
          of("t", "0.71,4.3"));

  public static Subject of(String family, String parameters) {
    return new Subject(family, parameters, family + "(" + parameters.replace(",", ", ") + ")");
  }

  public static Subject main(String family) {
    return MAIN_FAMILIES.stream()
        .filter(subject -> subject.family.equals(family))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(family + " is not a main family"));
  }

  /** Returns a model that only copula4j is asked about. */
  public static Subject ownOnly(String text) {
    return new Subject("other", "", text);
  }

  /** Returns two equal groups of variables of this model, joined by a weaker one of its family. */
  public Subject nestedIn(String rootParameter, int dimension) {
    String groups = group(1, dimension / 2) + ", " + group(dimension / 2 + 1, dimension);
    return new Subject(
        "nested-" + family,
        rootParameter + "," + parameters,
        "nested(" + of(family, rootParameter).text + ", " + groups + ")");
  }

  private String group(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(", ", "nested(" + text + ", ", ")"));
  }

  /** Returns the model text with every parameter left to be fitted. */
  public String unknown() {
    return parameters.isEmpty()
        ? text.replaceAll("=[0-9.]+", "=?")
        : of(family, parameters.replaceAll("[^,]+", "?")).text;
  }
}
