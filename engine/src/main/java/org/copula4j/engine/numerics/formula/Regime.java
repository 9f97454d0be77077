package org.copula4j.engine.numerics.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.copula4j.spi.Argument;
import org.jspecify.annotations.Nullable;

/**
 * All that some code has learnt about the numbers of a model: an interval for each, and any further
 * facts. For other values that agree with it, that code would have done just the same.
 */
public final class Regime {
  /** Ambient, since a plugin reads a coefficient with nothing of the engine's at hand. */
  private static final ThreadLocal<@Nullable Regime> WATCHING = new ThreadLocal<>();

  private final IdentityHashMap<Argument.Scalar, Range> ranges = new IdentityHashMap<>(2);
  private final List<Object> facts = new ArrayList<>();

  /** A closed interval. */
  record Range(double lower, double upper) {
    static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    Range intersect(Range other) {
      return new Range(Math.max(lower, other.lower), Math.min(upper, other.upper));
    }
  }

  /** Runs code on this thread, and narrows this regime by what it reads. */
  public <T> T watch(Supplier<T> code) {
    return run(this, code);
  }

  /** Runs code whose findings reach no formula, unless they are then passed to {@link #note}. */
  public static <T> T unwatched(Supplier<T> code) {
    return run(null, code);
  }

  private static <T> T run(@Nullable Regime regime, Supplier<T> code) {
    Regime outer = WATCHING.get();
    WATCHING.set(regime);
    try {
      return code.get();
    } finally {
      WATCHING.set(outer);
    }
  }

  /** Tells the regime of a model that is being assembled of a finding that shapes its formulas. */
  public static void note(Object fact) {
    Regime regime = WATCHING.get();
    if (regime != null) {
      regime.facts.add(fact);
    }
  }

  static void narrow(Argument.Scalar number, double lower, double upper) {
    Regime regime = WATCHING.get();
    if (regime != null) {
      regime.ranges.merge(number, new Range(lower, upper), Range::intersect);
    }
  }

  /** Narrows this regime by another. */
  public void add(Regime other) {
    other.ranges.forEach((number, range) -> ranges.merge(number, range, Range::intersect));
    facts.addAll(other.facts);
  }

  public List<Object> facts() {
    return Collections.unmodifiableList(facts);
  }

  Range rangeOf(Argument.Scalar number) {
    return ranges.getOrDefault(number, Range.ALL);
  }
}
