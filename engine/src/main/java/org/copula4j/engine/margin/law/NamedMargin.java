package org.copula4j.engine.margin.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.kernels.Kernels;
import org.copula4j.spi.Argument;
import org.copula4j.spi.MarginLaw;
import org.jspecify.annotations.Nullable;

/**
 * A margin that prints as text which reads back. It checks its arguments, and its text is its
 * identity.
 */
public abstract class NamedMargin implements MarginLaw {
  static final double INFINITY = Double.POSITIVE_INFINITY;
  static final double LOG_ROOT_TWO_PI = 0.9189385332046728;

  private static final int CHUNK = 512;

  /** Computes a column of quantiles; it may overwrite its input, and NaN asks for the slow way. */
  @FunctionalInterface
  interface ColumnFormula {
    void apply(Kernels kernels, double[] u, double[] out, int n);
  }

  /** Returns the quantile at which P(X <= x) = p and P(X > x) = q; the smaller one is exact. */
  abstract double invert(double p, double q);

  @Override
  public final double quantile(double p) {
    return invert(requireProbability(p), 1 - p);
  }

  @Override
  public final double upperQuantile(double q) {
    return invert(1 - requireProbability(q), q);
  }

  @Override
  public double cdf(double x) {
    return StrictMath.exp(logCdf(x));
  }

  @Override
  public double survival(double x) {
    return StrictMath.exp(logSurvival(x));
  }

  final void toQuantiles(double[] values, int count, ColumnFormula formula) {
    double[] u = new double[CHUNK];
    double[] out = new double[CHUNK];
    for (int from = 0; from < count; from += CHUNK) {
      int n = Math.min(CHUNK, count - from);
      System.arraycopy(values, from, u, 0, n);
      formula.apply(Kernels.current(), u, out, n);
      for (int i = 0; i < n; i++) {
        values[from + i] = Double.isNaN(out[i]) ? quantile(values[from + i]) : out[i];
      }
    }
  }

  /** Returns ln(a / b), also where the ratio is beyond the range of a double. */
  static double logRatio(double a, double b) {
    return isNormal(a / b) ? StrictMath.log(a / b) : StrictMath.log(a) - StrictMath.log(b);
  }

  static boolean isNormal(double x) {
    return x >= Double.MIN_NORMAL && x < INFINITY;
  }

  /** Returns -ln q, given p = 1 - q as well. */
  static double hazard(double p, double q) {
    return p < q ? -StrictMath.log1p(-p) : -StrictMath.log(q);
  }

  /** Returns ln(1 - e^y) for y <= 0. */
  public static double logComplement(double y) {
    return y > -0.7 ? StrictMath.log(-StrictMath.expm1(y)) : StrictMath.log1p(-StrictMath.exp(y));
  }

  /** Returns ln(e^a + e^b). */
  static double logSum(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger)
        ? larger
        : larger + StrictMath.log1p(StrictMath.exp(Math.min(a, b) - larger));
  }

  /** Returns how many of some sorted values are at most x. */
  public static int countUpTo(double[] sorted, double x) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public static String print(double value) {
    return new Argument.Scalar(value).toString();
  }

  static String text(String name, double... p) {
    return name + joined(p, "(", ")");
  }

  static String list(double... values) {
    return joined(values, "[", "]");
  }

  private static String joined(double[] values, String opening, String closing) {
    return Arrays.stream(values)
        .mapToObj(NamedMargin::print)
        .collect(Collectors.joining(", ", opening, closing));
  }

  /** Returns the margin that this one is made from, if any. */
  public Optional<MarginLaw> base() {
    return Optional.empty();
  }

  /** Returns a margin, then the one that it is made from, and so on. */
  public static List<MarginLaw> layers(MarginLaw margin) {
    return Stream.iterate(
            Optional.of(LawHolder.unwrapped(margin)),
            Optional::isPresent,
            layer ->
                layer.orElseThrow() instanceof NamedMargin named ? named.base() : Optional.empty())
        .map(Optional::orElseThrow)
        .toList();
  }

  /** Returns the name that a margin's text starts with. */
  public static String nameOf(MarginLaw margin) {
    String text = margin.toString();
    return text.substring(0, Math.max(0, text.indexOf('(')));
  }

  /** Returns whether all of a margin is the engine's own, so that its tails need no probing. */
  public static boolean isBuiltIn(MarginLaw margin) {
    return layers(margin).stream()
        .allMatch(layer -> layer instanceof NamedMargin && !(layer instanceof PluginMargin));
  }

  private static double requireProbability(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new CopulaException("a probability must be in [0, 1], but is " + p);
    }
    return p;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof NamedMargin margin
        && getClass() == margin.getClass()
        && toString().equals(margin.toString())
        && base().equals(margin.base());
  }

  @Override
  public final int hashCode() {
    return toString().hashCode();
  }

  @Override
  public abstract String toString();
}
