package org.copula4j.engine.gof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.gof.shape.Contrasts;
import org.copula4j.engine.gof.shape.RankedPair;
import org.copula4j.engine.gof.shape.SquareSum;
import org.copula4j.engine.numerics.tasks.Tasks;

/**
 * The test of a {@link Hypothesis} on two columns, from their ranks in the rows that have both. It
 * allows for ties, takes weights as counts, and draws no random numbers. Immutable.
 */
public final class PairTest {
  private static final int FEWEST_ROWS = 20;

  private final Hypothesis hypothesis;
  private final List<Integer> columns;
  private final long rows;
  private final OptionalDouble statistic;
  private final OptionalDouble pValue;
  private final Optional<String> whyNoPValue;

  private PairTest(
      Hypothesis hypothesis, List<Integer> columns, RankedPair pair, boolean censored) {
    this.hypothesis = hypothesis;
    this.columns = columns;
    this.rows = Math.round(pair.total());
    Optional<SquareSum> sum =
        censored || rows < FEWEST_ROWS
            ? Optional.empty()
            : statistic(hypothesis, pair).filter(s -> !s.isDegenerate());
    this.statistic = sum.stream().mapToDouble(SquareSum::statistic).findFirst();
    this.pValue = sum.stream().mapToDouble(SquareSum::pValue).findFirst();
    if (sum.isPresent()) {
      whyNoPValue = Optional.empty();
    } else if (censored) {
      whyNoPValue = Optional.of("censored values have no ranks; fit models and compare them");
    } else if (rows < FEWEST_ROWS) {
      whyNoPValue = Optional.of("the test needs " + FEWEST_ROWS + " rows that have both values");
    } else {
      whyNoPValue =
          Optional.of(
              "ties or perfect dependence hide the copula where the test would look; fit models and compare them");
    }
  }

  private static Optional<SquareSum> statistic(Hypothesis hypothesis, RankedPair pair) {
    return switch (hypothesis) {
      case INDEPENDENCE -> Contrasts.independence(pair);
      case EXCHANGEABILITY -> Contrasts.exchangeability(pair);
      case RADIAL_SYMMETRY -> Contrasts.radialSymmetry(pair);
      case EXTREME_VALUE -> Contrasts.maxStability(pair);
    };
  }

  /**
   * Tests a hypothesis on two different columns, numbered from 0.
   *
   * @return a result also where the data allows no test; see {@link #whyNoPValue}
   * @throws org.copula4j.api.CopulaException if the columns are the same, or one is out of range
   */
  public static PairTest of(Hypothesis hypothesis, PseudoObservations data, int first, int second) {
    return of(List.of(hypothesis), data, List.of(first, second)).get(0);
  }

  private static List<PairTest> of(
      List<Hypothesis> hypotheses, PseudoObservations data, List<Integer> columns) {
    PseudoObservations both = data.columns(columns);
    RankedPair pair = new RankedPair(both);
    return hypotheses.stream()
        .map(hypothesis -> new PairTest(hypothesis, columns, pair, both.isCensored()))
        .toList();
  }

  /**
   * Tests every hypothesis on every pair of columns, pair by pair. Progress is reported in pairs.
   */
  public static List<PairTest> ofAll(PseudoObservations data, Execution execution) {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int first = 0; first < data.dimension(); first++) {
      for (int second = first + 1; second < data.dimension(); second++) {
        pairs.add(List.of(first, second));
      }
    }
    List<PairTest> tests = new ArrayList<>();
    Tasks.inOrder(
        execution,
        pairs.size(),
        k -> of(List.of(Hypothesis.values()), data, pairs.get((int) k)),
        tests::addAll);
    return List.copyOf(tests);
  }

  /** Returns what was tested. */
  public Hypothesis hypothesis() {
    return hypothesis;
  }

  /** Returns the two columns. */
  public List<Integer> columns() {
    return columns;
  }

  /** Returns the number of observations that have both values. */
  public long rows() {
    return rows;
  }

  /**
   * Returns n times the weighted mean square of the departures from the hypothesis; see {@link
   * #whyNoPValue}.
   */
  public OptionalDouble statistic() {
    return statistic;
  }

  /**
   * Returns the chance of so large a statistic under the hypothesis, by its limiting law; see
   * {@link #whyNoPValue}.
   */
  public OptionalDouble pValue() {
    return pValue;
  }

  /** Returns the reason if the data allows no test: it is censored, too short or too coarse. */
  public Optional<String> whyNoPValue() {
    return whyNoPValue;
  }

  @Override
  public String toString() {
    return hypothesis
        + " of "
        + columns
        + ": "
        + whyNoPValue.orElseGet(() -> "p = " + pValue.orElseThrow());
  }
}
