package org.copula4j.engine.margin;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.data.ranks.Levels;
import org.copula4j.engine.data.ranks.Steps;
import org.copula4j.engine.data.steps.DataSteps;
import org.copula4j.engine.model.Variables;

/** A column's values with their weights and censoring, for fitting a margin. Immutable. */
final class ObservedColumn {
  /** Up to this sum, whole weights become repeated values, and so give exactly their results. */
  private static final int MOST_REPEATED = 10_000_000;

  /** Otherwise each level is represented by about so many evenly spaced quantiles. */
  private static final int QUANTILES_PER_LEVEL = 10;

  private static final int LEAST_QUANTILES = 10_000;

  /** Equally likely values, in order, whose law is the column's Kaplan-Meier estimate. */
  final double[] sorted;

  /** Present unless the sorted values are the data itself. */
  private final Optional<Steps> steps;

  private ObservedColumn(double[] sorted, Optional<Steps> steps) {
    this.sorted = sorted;
    this.steps = steps;
  }

  static ObservedColumn of(double[] values) {
    return new ObservedColumn(EmpiricalMargin.sortedCopy(values), Optional.empty());
  }

  static ObservedColumn of(double[] source, PseudoObservations data, int column) {
    Variables.require(column, data.dimension());
    if (source.length <= data.sourceRow(data.size() - 1)) {
      throw new CopulaException(
          "the pseudo-observations were not made of these " + source.length + " values");
    }
    double[] values =
        IntStream.range(0, data.size()).mapToDouble(i -> source[data.sourceRow(i)]).toArray();
    ObservedColumn recorded = of(Arrays.stream(values).filter(x -> !Double.isNaN(x)).toArray());
    if (!data.isWeighted() && !data.isCensored()) {
      return recorded;
    }
    BitSet left = DataSteps.rowsOf(ValueKind.LEFT_CENSORED, data, column);
    BitSet right = DataSteps.rowsOf(ValueKind.RIGHT_CENSORED, data, column);
    Steps steps = new Steps(new Levels(values), data::weight, left, right, /* estimated= */ true);
    double total = StatUtils.sum(steps.levels.sums(data::weight));
    boolean repeats =
        left.isEmpty()
            && right.isEmpty()
            && total <= MOST_REPEATED
            && IntStream.range(0, data.size()).allMatch(i -> data.weight(i) % 1 == 0);
    double count =
        repeats
            ? total
            : Math.min(
                MOST_REPEATED,
                Math.max(LEAST_QUANTILES, (double) QUANTILES_PER_LEVEL * steps.levels.count()));
    return new ObservedColumn(
        quantiles(steps, (int) count), repeats ? Optional.empty() : Optional.of(steps));
  }

  /** What is censored beyond all exact values is put at the outermost recorded one. */
  private static double[] quantiles(Steps steps, int count) {
    double[] sorted = new double[count];
    for (int i = 0, level = 0; i < count; i++) {
      while (level + 1 < steps.levels.count() && steps.edge(level + 1) < (i + 0.5) / count) {
        level++;
      }
      sorted[i] = steps.levels.values[level] + 0.0;
    }
    return sorted;
  }

  /** Returns whether a fit to the sorted values is the fit to the column. */
  boolean isPlain() {
    return steps.isEmpty();
  }

  /** Returns the sorted values, with the outermost recorded ones, which bound a support. */
  double[] spanning() {
    return steps
        .map(
            s ->
                Doubles.concat(
                    new double[] {s.levels.values[0]},
                    sorted,
                    new double[] {s.levels.values[s.levels.count() - 1]}))
        .orElse(sorted);
  }

  /** Returns the probability that is censored beyond all exact values. */
  double unplaced() {
    return steps.map(s -> s.edge(0) + 1 - s.edge(s.levels.count())).orElse(0.0);
  }

  /**
   * Returns a margin's log-likelihood, given what an exact value adds to it.
   *
   * @throws CopulaException naming a value that is impossible
   */
  double logLikelihood(Margin margin, DoubleUnaryOperator exact) {
    double sum = 0;
    if (steps.isEmpty()) {
      double term = 0;
      for (int i = 0; i < sorted.length; i++) {
        term = i > 0 && sorted[i] == sorted[i - 1] ? term : term(1, exact, sorted[i]);
        sum += term;
      }
      return sum;
    }
    Steps own = steps.get();
    DoubleUnaryOperator below = x -> margin.logCdf(margin.isDiscrete() ? Math.nextDown(x) : x);
    for (int level = 0; level < own.levels.count(); level++) {
      double x = own.levels.values[level];
      sum +=
          term(own.exactWeight(level), exact, x)
              + term(own.censoredWeight(level, /* onTheRight= */ true), margin::logSurvival, x)
              + term(own.censoredWeight(level, /* onTheRight= */ false), below, x);
    }
    return sum;
  }

  private static double term(double weight, DoubleUnaryOperator log, double x) {
    double term = weight == 0 ? 0 : weight * log.applyAsDouble(x);
    if (!Double.isFinite(term)) {
      throw new CopulaException(MarginFamily.print(x) + " is outside its support");
    }
    return term;
  }
}
