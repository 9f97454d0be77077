package org.copula4j.engine.margin.fit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.copula4j.spi.MarginLaw;

/**
 * A recipe's result.
 *
 * @param logLikelihood absent if the margin is nonparametric, or leaves a value outside its support
 */
public record Fitted(
    MarginLaw margin, int freeParameters, OptionalDouble logLikelihood, List<String> warnings) {
  static Fitted nonparametric(MarginLaw margin, List<String> warnings) {
    return new Fitted(margin, 0, OptionalDouble.empty(), warnings);
  }

  /** Returns the result for a margin that is made from this one, with so many more parameters. */
  Fitted within(MarginLaw outer, int more, ObservedColumn column) {
    return logLikelihood.isEmpty()
        ? nonparametric(outer, warnings)
        : new Fitted(
            outer,
            freeParameters + more,
            DoubleStream.of(column.logLikelihood(outer)).filter(Double::isFinite).findFirst(),
            warnings);
  }

  Fitted warning(String clause) {
    return new Fitted(
        margin,
        freeParameters,
        logLikelihood,
        Stream.concat(Stream.of(clause), warnings.stream()).toList());
  }
}
