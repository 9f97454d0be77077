package org.copula4j.engine.margin.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.law.EmpiricalMargin;
import org.copula4j.engine.margin.law.FiniteMargin;
import org.copula4j.engine.margin.law.NamedMargin;

/** The margins that list the values of a column. */
final class Frequencies {
  private Frequencies() {}

  /** Keeps at most so many evenly spaced order statistics. */
  static Fitted empirical(ObservedColumn column, double points) {
    double[] x = column.sorted();
    double[] kept = new double[(int) Math.min(points, x.length)];
    Arrays.setAll(kept, i -> x[(int) ((2L * i + 1) * x.length / (2L * kept.length))]);
    return Fitted.nonparametric(
        new EmpiricalMargin(kept), unplaced(column.unplaced(), "empirical"));
  }

  static Fitted discrete(ObservedColumn column) {
    return Fitted.nonparametric(
        FiniteMargin.discrete(column.values, shares(column)),
        unplaced(column.unplaced(), FiniteMargin.DISCRETE));
  }

  static Fitted categorical(ObservedColumn column, List<String> labels) {
    double[] shares = shares(column);
    double[] probabilities = new double[labels.size()];
    for (int level = 0; level < shares.length; level++) {
      double code = column.values[level];
      if (code < 0 || code >= labels.size() || code % 1 != 0) {
        throw new CopulaException(
            NamedMargin.print(code)
                + " is outside its support, the numbers of "
                + labels.size()
                + " labels from 0");
      }
      probabilities[(int) code] = shares[level];
    }
    return Fitted.nonparametric(FiniteMargin.categorical(labels, probabilities), List.of());
  }

  private static double[] shares(ObservedColumn column) {
    int count = column.values.length;
    boolean censored = column.isCensored();
    return IntStream.range(0, count)
        .mapToDouble(
            k ->
                censored
                    ? (k + 1 == count ? 1 : column.edges[k + 1]) - (k == 0 ? 0 : column.edges[k])
                    : column.exact[k] / column.total)
        .toArray();
  }

  /** Returns the warning on a probability that a margin had no exact value for. */
  static List<String> unplaced(double probability, String margin) {
    return probability < 1e-9
        ? List.of()
        : List.of(
            Figures.percent(probability)
                + " of the probability is censored beyond all exact values; the "
                + margin
                + " margin puts it at the outermost recorded value, which understates that tail; fit a parametric margin");
  }
}
