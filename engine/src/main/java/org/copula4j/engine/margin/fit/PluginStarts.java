package org.copula4j.engine.margin.fit;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.engine.margin.law.PluginMargin;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MarginFamily;
import org.copula4j.spi.Parameter;

/** Where the fit of a plugin's family may start. */
final class PluginStarts {
  private static final int MOST = 625;

  private PluginStarts() {}

  /**
   * Returns the family's own guess, then combinations of typical values and of the data's centre
   * and spread.
   */
  static List<double[]> of(MarginFamily family, double[] given, double[] x) {
    List<double[]> starts = new ArrayList<>();
    try {
      family
          .start(x.clone())
          .ifPresent(
              own ->
                  starts.add(
                      IntStream.range(0, given.length)
                          .mapToDouble(i -> Double.isNaN(given[i]) ? own[i] : given[i])
                          .toArray()));
    } catch (RuntimeException | LinkageError e) {
      throw PluginMargin.failure(family.name(), e);
    }
    List<List<Double>> choices = new ArrayList<>();
    long combinations = 1;
    for (Parameter parameter : family.parameters()) {
      double fixed = given[choices.size()];
      List<Double> values = Double.isNaN(fixed) ? guesses(parameter, x) : List.of(fixed);
      values = combinations * values.size() > MOST ? values.subList(0, 1) : values;
      combinations *= values.size();
      choices.add(values);
    }
    Lists.cartesianProduct(choices).forEach(p -> starts.add(Doubles.toArray(p)));
    return starts;
  }

  private static List<Double> guesses(Parameter parameter, double[] x) {
    Interval range = parameter.range();
    double least = x[0];
    double greatest = x[x.length - 1];
    double quartiles = x[x.length - 1 - x.length / 4] - x[x.length / 4];
    double spread = quartiles > 0 ? quartiles : greatest - least;
    double median = x[x.length / 2];
    double inside =
        Double.isFinite(range.lower()) && Double.isFinite(range.upper())
            ? (range.lower() + range.upper()) / 2
            : Double.isFinite(range.lower())
                ? range.lower() + 1
                : Double.isFinite(range.upper()) ? range.upper() - 1 : 0;
    Stream<Double> own =
        parameter.starts().isEmpty() ? Stream.of(inside) : parameter.starts().stream();
    Stream<Double> ofData =
        range.lower() < 0
            ? Stream.of(median, StrictMath.log(median), least - spread, greatest + spread)
            : Stream.of(spread, median, 1 / spread, greatest + spread);
    List<Double> values = Stream.concat(own, ofData).filter(range::contains).distinct().toList();
    return values.isEmpty() ? List.of(inside) : values;
  }
}
