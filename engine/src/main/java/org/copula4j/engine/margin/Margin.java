package org.copula4j.engine.margin;

import java.util.List;
import org.copula4j.spi.MarginLaw;

/**
 * The law of one variable. {@link Margins} has the built-in ones; implement this interface for
 * another, or provide a {@link org.copula4j.spi.MarginFamily} to name, fit and save it as well.
 *
 * <p>An implementation must be immutable and thread-safe, and accept every x, also an infinite one.
 * The default methods lose digits far out in a tail, so override them where that matters.
 */
public interface Margin extends MarginLaw {
  @Override
  double cdf(double x);

  @Override
  double quantile(double p);

  @Override
  double logDensity(double x);

  @Override
  double mean();

  @Override
  double variance();

  /** Returns the categories that the values 0, 1, ... stand for; none if the values are numbers. */
  default List<String> labels() {
    return List.of();
  }
}
