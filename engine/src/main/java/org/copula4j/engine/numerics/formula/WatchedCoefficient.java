package org.copula4j.engine.numerics.formula;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Real;
import org.jspecify.annotations.Nullable;

/** The engine's {@link Coefficient}: it reports each look at its value to the {@link Regime}. */
public final class WatchedCoefficient implements Coefficient {
  private final Argument.Scalar number;

  /** Takes a number in a term, whose identity tells it from the term's other numbers. */
  public WatchedCoefficient(Argument.Scalar number) {
    this.number = number;
  }

  /**
   * Returns whether a number may stay open in a formula. A whole one may not: as an exponent it
   * allows a negative base, and as 0 or 1 it often makes the formula simpler.
   */
  public static boolean mayStayOpen(Argument.Scalar number) {
    return number.value() != Math.rint(number.value());
  }

  /** Returns the index of a number among the open ones, which it joins if it is new. */
  public static int place(Argument.Scalar number, List<Argument.Scalar> open) {
    if (indexOf(number, open) < 0) {
      open.add(number);
    }
    return indexOf(number, open);
  }

  /** Returns the index of a number among the open ones, or -1. */
  @SuppressWarnings("ReferenceEquality") // Two parameters may well have one value.
  public static int indexOf(Argument.Scalar number, List<Argument.Scalar> open) {
    return Iterables.indexOf(open, other -> other == number);
  }

  @Override
  public Real in(Real any) {
    Optional<? extends Real> open =
        any instanceof Node node ? node.graph.parameter(number) : Optional.empty();
    return open.isPresent() ? open.get() : any.constant(value());
  }

  @Override
  public double value() {
    Regime.narrow(number, number.value(), number.value());
    return number.value();
  }

  @Override
  public boolean isBelow(double bound) {
    boolean below = number.value() < bound;
    splitAfter(Math.nextDown(bound), below);
    return below;
  }

  @Override
  public boolean isAbove(double bound) {
    boolean above = number.value() > bound;
    splitAfter(bound, !above);
    return above;
  }

  private void splitAfter(double last, boolean isLow) {
    Regime.narrow(
        number,
        isLow ? Double.NEGATIVE_INFINITY : Math.nextUp(last),
        isLow ? last : Double.POSITIVE_INFINITY);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A number equals itself at every value.
  public boolean equals(@Nullable Object other) {
    return other instanceof WatchedCoefficient that
        && (number == that.number || value() == that.value());
  }

  @Override
  public int hashCode() {
    return number.hashCode();
  }

  @Override
  public String toString() {
    return new Argument.Scalar(value()).toString();
  }
}
