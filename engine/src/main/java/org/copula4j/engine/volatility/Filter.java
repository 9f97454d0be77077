package org.copula4j.engine.volatility;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.jspecify.annotations.Nullable;

/**
 * A way to write a series of returns as r = mean + s z, where the variance of a day is s² = omega +
 * alpha (last r - mean)² + beta (last s)². The residuals z are then close to independent draws, as
 * a copula and its margins need. Immutable; it prints as text that {@link #parse} reads.
 */
public final class Filter {
  private static final double USUAL_DECAY = 0.94;
  private static final int LEAST_FOR_GARCH = 50;
  private static final int LEAST_FOR_EWMA = 10;
  private static final Pattern EWMA =
      Pattern.compile("ewma(?:\\s*\\(\\s*(?:decay\\s*=\\s*)?([-+.\\de]*)\\s*\\))?");

  /** Empty for GARCH, which estimates all its numbers. */
  private final OptionalDouble decay;

  private Filter(OptionalDouble decay) {
    this.decay = decay;
  }

  /** Returns GARCH(1, 1) with a constant mean, fitted by Gaussian quasi-likelihood. */
  public static Filter garch() {
    return new Filter(OptionalDouble.empty());
  }

  /**
   * Returns the exponentially weighted moving average of squared returns: mean and omega are 0,
   * beta is the decay and alpha is 1 - decay. Nothing is estimated.
   *
   * @param decay strictly between 0 and 1; 0.94 is usual for daily returns
   */
  public static Filter ewma(double decay) {
    if (!(decay > 0 && decay < 1)) {
      throw new CopulaException(
          "the decay of ewma must lie strictly between 0 and 1, but is " + decay);
    }
    return new Filter(OptionalDouble.of(decay));
  }

  /**
   * Reads {@code garch}, {@code ewma}, or a call such as {@code ewma(0.97)}.
   *
   * @throws CopulaException for any other text
   */
  public static Filter parse(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    Matcher ewma = EWMA.matcher(plain);
    if (plain.matches("garch(\\s*\\(\\s*1\\s*,\\s*1\\s*\\))?")) {
      return garch();
    } else if (ewma.matches()) {
      Double decay =
          ewma.group(1) == null ? Double.valueOf(USUAL_DECAY) : Doubles.tryParse(ewma.group(1));
      if (decay != null) {
        return ewma(decay);
      }
    }
    throw new CopulaException(
        "the filter '" + text + "' is unknown; give garch, ewma, or a decay as in ewma(0.97)");
  }

  FilteredSeries fit(double[] returns) {
    double[] known = Arrays.stream(returns).filter(r -> !Double.isNaN(r)).toArray();
    int least = decay.isPresent() ? LEAST_FOR_EWMA : LEAST_FOR_GARCH;
    if (known.length < least) {
      throw new CopulaException(
          this + " needs at least " + least + " returns, but there are " + known.length);
    } else if (Doubles.min(known) == Doubles.max(known)) {
      throw new CopulaException(
          "all returns are equal, so there is no volatility; leave the column out");
    }
    double mean = decay.isPresent() ? 0 : StatUtils.mean(known);
    double variance = Arrays.stream(known).map(r -> (r - mean) * (r - mean)).sum() / known.length;
    if (!(variance > 1e-280 && variance < 1e280)) {
      throw new CopulaException(
          "the squares of the returns do not fit in a double; take other units");
    }
    double[] series = returns.clone();
    if (decay.isPresent()) {
      double beta = decay.getAsDouble();
      return new FilteredSeries(
          this, new Recursion(0, 0, 1 - beta, beta, variance), series, series);
    }
    return new FilteredSeries(
        this, GarchLikelihood.maximise(series, mean, variance), series, series);
  }

  /**
   * Fits the filter to each column of a table.
   *
   * @param returns oldest first; NaN marks a day without a value, over which the variance moves as
   *     it is expected to
   * @param names one for each column
   * @throws CopulaException if a column is constant, too short, or has an infinite value
   */
  public FilteredReturns fit(Sample returns, List<String> names) {
    if (names.size() != returns.dimension()) {
      throw new CopulaException(
          "there are " + names.size() + " names for " + returns.dimension() + " columns");
    }
    return FilteredReturns.of(names, j -> fit(returns.column(j)));
  }

  boolean isEstimated() {
    return decay.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Filter filter && decay.equals(filter.decay);
  }

  @Override
  public int hashCode() {
    return decay.hashCode();
  }

  @Override
  public String toString() {
    return decay.isPresent() ? "ewma(" + decay.getAsDouble() + ")" : "garch";
  }
}
