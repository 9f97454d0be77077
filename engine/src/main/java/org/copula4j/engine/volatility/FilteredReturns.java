package org.copula4j.engine.volatility;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.margin.Margin;

/** A table of returns with a {@link Filter} fitted to each column. Immutable. */
public final class FilteredReturns {
  private final List<String> names;
  private final List<FilteredSeries> columns;
  private final Sample residuals;

  private FilteredReturns(List<String> names, List<FilteredSeries> columns) {
    this.names = List.copyOf(names);
    this.columns = columns;
    this.residuals =
        Sample.ofColumns(columns.stream().map(FilteredSeries::residuals).toArray(double[][]::new));
  }

  static FilteredReturns of(List<String> names, IntFunction<FilteredSeries> column) {
    List<FilteredSeries> columns = new ArrayList<>();
    for (String name : names) {
      try {
        columns.add(column.apply(columns.size()));
      } catch (CopulaException e) {
        throw new CopulaException("column '" + name + "': " + e.getMessage(), e);
      }
    }
    return new FilteredReturns(names, columns);
  }

  /** Returns each column's parameters and next standard deviation. */
  public List<Volatility> volatilities() {
    return columns.stream().map(FilteredSeries::volatility).toList();
  }

  /** Returns z = (r - mean) / s for each day and column, and NaN where the return is missing. */
  public Sample residuals() {
    return residuals;
  }

  /**
   * Ranks the residuals.
   *
   * @param options say what to do with gaps; they are given the columns' names
   * @throws CopulaException if they hold weights or censoring, or say that the scale is uniform
   */
  public PseudoObservations observations(PseudoObservations.Builder options) {
    PseudoObservations data = options.names(names).build(residuals);
    if (data.isWeighted() || data.isCensored() || !data.isRanked()) {
      throw new CopulaException(
          "a filter needs one exact return for each day; leave out weights and censoring");
    }
    return data;
  }

  /**
   * Returns the laws of the next day's returns, given one law of residuals for each column.
   *
   * @throws CopulaException if their number is another, or one is itself a {@link NextDayMargin}
   */
  public List<NextDayMargin> nextDay(List<? extends Margin> ofResiduals) {
    if (ofResiduals.size() != columns.size()) {
      throw new CopulaException(
          "there are " + ofResiduals.size() + " margins for " + columns.size() + " columns");
    }
    return Streams.zip(volatilities().stream(), ofResiduals.stream(), Volatility::nextDay).toList();
  }

  /**
   * Returns one replicate of a residual bootstrap. Series are built from the residuals of the given
   * days and filtered anew. Their parameters then forecast the day after the real series.
   *
   * @param days rows of the table, from 0, as drawn with replacement
   * @throws CopulaException if the filter does not fit a new series
   */
  public FilteredReturns resampled(int... days) {
    return of(names, j -> columns.get(j).resampled(days));
  }

  /** Returns the reasons to distrust the filters; none if all is well. */
  public List<String> warnings() {
    return IntStream.range(0, columns.size())
        .boxed()
        .flatMap(
            j ->
                columns.get(j).warnings().stream()
                    .map(text -> "in column '" + names.get(j) + "', " + text))
        .toList();
  }

  @Override
  public String toString() {
    return residuals.size() + " filtered returns of " + names;
  }
}
