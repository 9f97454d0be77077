package org.copula4j.engine.fit.errors;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.copula4j.engine.fit.FittedParameter;

/**
 * The engine's {@link FittedParameter}.
 *
 * @param edge the rest of a sentence that starts with its name, if it is on an edge
 * @param error gives the standard error, or 0 if there is none
 * @param whyNone gives the reason for that
 */
public record EstimatedValue(
    String name,
    double value,
    Optional<String> edge,
    DoubleSupplier error,
    Supplier<String> whyNone)
    implements FittedParameter {
  @Override
  public boolean isOnEdge() {
    return edge.isPresent();
  }

  @Override
  public OptionalDouble standardError() {
    double found = isOnEdge() ? 0 : error.getAsDouble();
    return found > 0 && Double.isFinite(found) ? OptionalDouble.of(found) : OptionalDouble.empty();
  }

  @Override
  public Optional<String> whyNoStandardError() {
    return standardError().isPresent()
        ? Optional.empty()
        : Optional.of(edge.map(rest -> "it " + rest).orElseGet(whyNone));
  }

  @Override
  public String toString() {
    return name + " = " + value;
  }
}
