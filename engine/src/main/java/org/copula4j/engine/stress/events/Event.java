package org.copula4j.engine.stress.events;

import java.util.Comparator;
import java.util.List;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.model.vine.LevelCode;

/**
 * A box in the unit cube, whose sides are {@link LevelCode}s. Each variable is free, within bounds,
 * or at a point. Immutable.
 */
public final class Event {
  private final double[] lower;
  private final double[] upper;

  private Event(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the whole cube. */
  public static Event certain(int dimension) {
    return new Event(
        Columns.filled(dimension, LevelCode.ZERO), Columns.filled(dimension, LevelCode.ONE));
  }

  /** Returns a copy with other bounds for one variable; equal ones are a point. */
  public Event with(int variable, double from, double to) {
    Event event = new Event(lower.clone(), upper.clone());
    event.lower[variable] = from;
    event.upper[variable] = to;
    return event;
  }

  int dimension() {
    return lower.length;
  }

  public double lower(int variable) {
    return lower[variable];
  }

  public double upper(int variable) {
    return upper[variable];
  }

  public boolean isPoint(int variable) {
    return lower[variable] == upper[variable];
  }

  public boolean isFree(int variable) {
    return lower[variable] == LevelCode.ZERO && upper[variable] == LevelCode.ONE;
  }

  /** Returns the variables that lie within bounds. */
  public List<Integer> bounded() {
    return Variables.first(dimension()).stream().filter(j -> !isFree(j) && !isPoint(j)).toList();
  }

  /**
   * Returns the variables that are not free: points first, then the tightest bounds, for which
   * weights vary least.
   */
  List<Integer> byRarity() {
    return Variables.first(dimension()).stream()
        .filter(j -> !isFree(j))
        .sorted(Comparator.comparingDouble(this::length))
        .toList();
  }

  /** Returns the event with its points alone. */
  Event points() {
    Event event = this;
    for (int j : bounded()) {
      event = event.with(j, LevelCode.ZERO, LevelCode.ONE);
    }
    return event;
  }

  /** Returns the probability of one variable's bounds. */
  public double length(int variable) {
    return lower[variable] > 0.5
        ? LevelCode.value(LevelCode.reflect(lower[variable]))
            - LevelCode.value(LevelCode.reflect(upper[variable]))
        : LevelCode.value(upper[variable]) - LevelCode.value(lower[variable]);
  }

  /** Returns the level of a code that is neither 0 nor 1. */
  public static Level level(double code) {
    return LevelCode.isPlain(code) ? Level.of(code) : Level.ofLogOdds(code);
  }
}
