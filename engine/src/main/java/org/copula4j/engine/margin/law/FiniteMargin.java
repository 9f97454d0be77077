package org.copula4j.engine.margin.law;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.ranks.Levels;
import org.copula4j.spi.MarginLaw;

/** A table of values with their probabilities. The values of categories are 0, 1, 2 and so on. */
public final class FiniteMargin extends NamedMargin {
  public static final String DISCRETE = "discrete";
  public static final String CATEGORICAL = "categorical";

  private final double[] values;
  private final double[] given;
  private final List<String> labels;

  /** The probabilities of the first k values, and of the last k. */
  private final double[] head;

  private final double[] tail;
  private final double total;

  private FiniteMargin(double[] values, double[] probabilities, List<String> labels) {
    this.values = values;
    this.given = probabilities.clone();
    this.labels = List.copyOf(labels);
    if (values.length == 0 || given.length != values.length) {
      throw new CopulaException(
          "there are "
              + given.length
              + " probabilities for "
              + values.length
              + (labels.isEmpty() ? " values" : " labels")
              + "; give one for each");
    }
    double[] sums = Levels.runningSums(given);
    this.total = sums[given.length];
    if (!(Math.abs(total - 1) < 1e-6) || Arrays.stream(given).anyMatch(p -> p < 0)) {
      throw new CopulaException(
          "the probabilities must sum to 1 and not be negative, but the least is "
              + print(Doubles.min(given))
              + " and the sum "
              + print(total));
    }
    double[] reversed = given.clone();
    Doubles.reverse(reversed);
    this.head = Arrays.stream(sums).map(sum -> sum / total).toArray();
    this.tail =
        Arrays.stream(Levels.runningSums(reversed)).map(sum -> Math.min(1, sum / total)).toArray();
    tail[given.length] = 1;
  }

  public static FiniteMargin discrete(double[] values, double[] probabilities) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i]) || (i > 0 && values[i] <= values[i - 1])) {
        throw new CopulaException(
            "the values of discrete must be finite and rise, but number "
                + (i + 1)
                + " is "
                + print(values[i]));
      }
    }
    return new FiniteMargin(
        Arrays.stream(values).map(x -> x + 0.0).toArray(), probabilities, List.of());
  }

  public static FiniteMargin categorical(List<String> labels, double[] probabilities) {
    if (Set.copyOf(labels).size() < labels.size()) {
      throw new CopulaException("a label of categorical is given twice; give each once");
    }
    return new FiniteMargin(
        IntStream.range(0, labels.size()).asDoubleStream().toArray(), probabilities, labels);
  }

  /** Returns a list of labels as text; a quotation mark in one is doubled. */
  public static String quoted(List<String> labels) {
    return labels.stream()
        .map(label -> '"' + label.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** Returns the base of another margin, which has no use for labels. */
  static MarginLaw requireNumbers(MarginLaw base, String outer) {
    MarginLaw law = LawHolder.unwrapped(base);
    if (law instanceof FiniteMargin table && !table.labels.isEmpty()) {
      throw new CopulaException(outer + " needs a margin of numbers, not one of categories");
    }
    return law;
  }

  /** Returns the categories; none for a table of numbers. */
  public List<String> labels() {
    return labels;
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  public double cdf(double x) {
    return head[countUpTo(values, x)];
  }

  @Override
  public double survival(double x) {
    return tail[values.length - countUpTo(values, x)];
  }

  @Override
  public double logCdf(double x) {
    return -hazard(survival(x), cdf(x));
  }

  @Override
  public double logSurvival(double x) {
    return -hazard(cdf(x), survival(x));
  }

  @Override
  public double logDensity(double x) {
    int k = countUpTo(values, x) - 1;
    return k >= 0 && values[k] == x ? StrictMath.log(given[k] / total) : -INFINITY;
  }

  @Override
  double invert(
      double p,
      double
          q) { // The sums from the two ends differ by rounding, and either may be what the caller
    // gave.
    int k =
        p < q
            ? countUpTo(head, p * (1 - 1e-14)) - 1
            : values.length - countUpTo(tail, q > 1e-12 ? q + 1e-15 : q);
    return values[Math.max(0, Math.min(values.length - 1, k))];
  }

  @Override
  public double mean() {
    return IntStream.range(0, values.length).mapToDouble(k -> given[k] / total * values[k]).sum();
  }

  @Override
  public double variance() {
    double mean = mean();
    return IntStream.range(0, values.length)
        .mapToDouble(k -> given[k] / total * (values[k] - mean) * (values[k] - mean))
        .sum();
  }

  @Override
  public String toString() {
    String first =
        labels.isEmpty() ? DISCRETE + "(" + list(values) : CATEGORICAL + "(" + quoted(labels);
    return first + ", " + list(given) + ")";
  }
}
