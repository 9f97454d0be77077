package org.copula4j.spi;

import java.util.Arrays;
import java.util.List;

/** A parameter of a {@link Definition}. */
public final class Parameter {
  /** What a parameter takes. Later releases may add kinds. */
  public enum Kind {
    /** A number in a range. */
    NUMBER,
    /** A list of numbers that are not negative and sum to 1. */
    WEIGHTS,
    /** A list of distinct variables, written from 1. */
    VARIABLES,
    /** One correlation for all pairs, or a matrix. */
    CORRELATION,
    /** A quoted formula. */
    FORMULA,
    /** Any further named numbers. */
    CONSTANTS,
    /** An Archimedean model. */
    GENERATOR,
    /** Any model. */
    COPULA,
    /** All remaining arguments, each a model. */
    COPULAS,
    /** All remaining arguments, each a variable or a model over some of the variables. */
    BRANCHES,
    /** A map. */
    MAP,
    /** A shape. */
    SHAPE,
    /** Rows of finite numbers, all of one length. */
    TABLE,
    /** A list of numbers, each in a range. */
    NUMBERS,
    /** All remaining arguments, of any kind; the definition checks them itself. */
    PARTS,
    /** Any further named arguments, of any kind; the definition checks them itself. */
    OPTIONS
  }

  private final String name;
  private final Kind kind;
  private final Interval range;
  private final List<Double> starts;
  private final boolean reportsValidRange;

  private Parameter(
      String name, Kind kind, Interval range, List<Double> starts, boolean reportsValidRange) {
    this.name = name;
    this.kind = kind;
    this.range = range;
    this.starts = starts;
    this.reportsValidRange = reportsValidRange;
  }

  /** Returns a number with its whole mathematical range in two dimensions. */
  public static Parameter number(String name, Interval range) {
    return new Parameter(name, Kind.NUMBER, range, List.of(), false);
  }

  /** Returns a list of numbers, each with this range; see {@link Arguments#coefficients}. */
  public static Parameter numbers(String name, Interval range) {
    return new Parameter(name, Kind.NUMBERS, range, List.of(), false);
  }

  /** Returns a parameter of any kind. */
  public static Parameter of(String name, Kind kind) {
    Interval range =
        switch (kind) {
          case CORRELATION -> Interval.open(-1, 1);
          case WEIGHTS -> Interval.closed(0, 1);
          default -> Interval.all();
        };
    return new Parameter(name, kind, range, List.of(), false);
  }

  /** Returns a copy with typical values, from which estimators start. */
  public Parameter startingAt(double... values) {
    return new Parameter(
        name, kind, range, Arrays.stream(values).boxed().toList(), reportsValidRange);
  }

  /**
   * Returns a copy that is marked as valid in only a part of its range, which depends on the other
   * arguments. A description of the model then finds that part by bisection.
   */
  public Parameter reportingValidRange() {
    return new Parameter(name, kind, range, starts, true);
  }

  /** Returns whether the parameter is marked by {@link #reportingValidRange}. */
  public boolean reportsValidRange() {
    return reportsValidRange;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the kind. */
  public Kind kind() {
    return kind;
  }

  /** Returns the range of the number, or of each number, weight or correlation in a list. */
  public Interval range() {
    return range;
  }

  /** Returns the typical values, which may be none. */
  public List<Double> starts() {
    return starts;
  }

  @Override
  public String toString() {
    return kind == Kind.NUMBER || kind == Kind.NUMBERS ? name + " in " + range : name;
  }
}
