package org.copula4j.engine.margin;

import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.copula4j.engine.margin.fit.Fitted;
import org.copula4j.engine.margin.fit.MarginTest;
import org.copula4j.engine.margin.fit.ObservedColumn;

/** A margin fitted to one column of data. Immutable. */
public final class MarginFit {
  /** A margin that was asked for by name draws a warning below this p-value. */
  private static final double WARNING_LEVEL = 0.001;

  /**
   * A point of a QQ plot: the data's and the margin's quantile at a level. If the margin is right,
   * the data's lies from {@code lower} to {@code upper} 95 times in 100; censoring makes that band
   * too narrow.
   *
   * @param level the probability
   * @param observed the data's quantile
   * @param fitted the margin's quantile
   * @param lower the lower end of the band
   * @param upper its upper end
   */
  public record Quantile(
      double level, double observed, double fitted, double lower, double upper) {}

  private final Fitted fitted;
  private final ObservedColumn column;
  private final Supplier<Optional<MarginTest>> test;
  private final Supplier<List<String>> remarks;

  MarginFit(Fitted fitted, ObservedColumn column, Supplier<List<String>> remarks) {
    this.fitted = fitted;
    this.column = column;
    this.remarks = Suppliers.memoize(remarks::get);
    this.test =
        Suppliers.memoize(
            () ->
                fitted.logLikelihood().isPresent()
                    ? Optional.of(MarginTest.of(fitted, column))
                    : Optional.empty());
  }

  /** Returns the fitted margin. */
  public Margin margin() {
    return new LawMargin(fitted.margin());
  }

  /**
   * Returns k, the number of parameters that were estimated; 0 for a margin that follows the data.
   */
  public int freeParameters() {
    return fitted.freeParameters();
  }

  /**
   * Returns the log-likelihood; a margin that follows the data, such as an empirical one, has none.
   */
  public OptionalDouble logLikelihood() {
    return fitted.logLikelihood();
  }

  /** Returns Akaike's criterion, 2k - 2 ln L, if there is a likelihood. */
  public OptionalDouble aic() {
    return logLikelihood().stream().map(value -> 2.0 * freeParameters() - 2 * value).findFirst();
  }

  /**
   * Returns the p-value of a test of the margin's body and tails against the data, if there is a
   * likelihood.
   */
  public OptionalDouble pValue() {
    return test.get().stream().mapToDouble(MarginTest::pValue).findFirst();
  }

  /**
   * Returns the points of a QQ plot, by rising level: a few hundred at most, and none beyond what
   * censoring shows.
   */
  public List<Quantile> quantiles() {
    return QuantilePlot.of(margin(), column);
  }

  /** Returns the reasons to distrust this margin; none if all is well. */
  public List<String> warnings() {
    Stream<String> rejection =
        test.get().filter(result -> result.pValue() < WARNING_LEVEL).stream()
            .map(
                result ->
                    "the margin does not fit, as " + result.finding() + "; try auto or gpd_tails");
    return Streams.concat(fitted.warnings().stream(), rejection, remarks.get().stream()).toList();
  }

  @Override
  public String toString() {
    return margin().toString();
  }
}
