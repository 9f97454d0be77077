package org.copula4j.cli.plot;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.engine.data.PseudoObservations;

/**
 * What is plotted: models, data, or both, of one dimension.
 *
 * @param names those of the variables, or none
 * @param draws the rows to draw from a model
 * @param seed asked for only if rows are drawn
 */
public record Subject(
    List<Copula> models,
    List<String> names,
    Optional<PseudoObservations> data,
    int draws,
    LongSupplier seed) {
  /** More dots than this hide each other, and make an SVG file slow to show. */
  public static final int MOST_DOTS = 20_000;

  public int dimension() {
    return data.map(PseudoObservations::dimension).orElseGet(() -> models.get(0).dimension());
  }

  public String name(int variable) {
    return names.isEmpty() ? "U" + (variable + 1) : names.get(variable);
  }

  /** Returns the two variables that text such as {@code DAX,CAC} or {@code 1,3} names. */
  public List<Integer> pair(String text) {
    // A name may hold commas itself, so each comma is tried as the separator.
    for (int comma = text.indexOf(','); comma >= 0; comma = text.indexOf(',', comma + 1)) {
      int first = variable(text.substring(0, comma).strip());
      int second = variable(text.substring(comma + 1).strip());
      if (first >= 0 && second >= 0 && first != second) {
        return List.of(first, second);
      }
    }
    String known =
        IntStream.range(0, dimension()).mapToObj(this::name).collect(Collectors.joining(", "));
    throw new CopulaException(
        "--pair "
            + text
            + " does not name two different variables; give two numbers from 1 to "
            + dimension()
            + ", or two of "
            + PlainText.of(known, 200));
  }

  private int variable(String word) {
    return Stream.<IntPredicate>of(
            j -> name(j).equals(word),
            j -> name(j).equalsIgnoreCase(word),
            j -> word.equals("" + (j + 1)))
        .flatMapToInt(matches -> IntStream.range(0, dimension()).filter(matches))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the copula of some variables of a model. */
  static Copula margin(Copula model, List<Integer> variables) {
    int[] chosen = variables.stream().mapToInt(i -> i).toArray();
    boolean whole = Arrays.equals(chosen, IntStream.range(0, model.dimension()).toArray());
    return whole ? model : model.margin(chosen);
  }

  /** Returns as many draws as data has observations. */
  public static int usualDraws(PseudoObservations data) {
    return (int) Math.min(Integer.MAX_VALUE, Math.round(data.totalWeight()));
  }

  /** Returns at most so many rows of some columns of the data. */
  Cloud observed(List<Integer> variables, int most, AxisScale scale) {
    return Cloud.observed(data.orElseThrow(), variables, most, scale);
  }

  /** Returns at most so many draws of some variables of a model. */
  Cloud drawn(Copula model, List<Integer> variables, int most, AxisScale scale) {
    int rows = Math.min(most, draws);
    long chosen = seed.getAsLong();
    Sample sample = margin(model, variables).simulation(chosen).take(rows, Execution.sequential());
    Optional<PseudoObservations> tied =
        data.filter(table -> variables.stream().anyMatch(j -> Cloud.isVisiblyTied(table, j)));
    return new Cloud(
        IntStream.range(0, variables.size())
            .mapToObj(
                k ->
                    tied.map(table -> Cloud.tiedLike(table, variables.get(k), sample.column(k)))
                        .orElseGet(() -> sample.column(k)))
            .map(scale::positions)
            .toList(),
        Collections.nCopies(variables.size(), new int[rows]),
        ModelLabel.of(model),
        (rows < draws ? Thinning.count(rows) + " of " : "")
            + Thinning.count(draws)
            + " draws, seed "
            + chosen,
        tied.isPresent() ? List.of("draws tied and jittered like the data") : List.of(),
        Style.BLUE);
  }
}
