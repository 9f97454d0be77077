package org.copula4j.spi;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** A name in the model language, with its parameters. Later releases may add subtypes. */
public sealed interface Definition permits CopulaFamily, Transformation, MapFamily, ShapeFamily {
  /** The version of these interfaces. It rises whenever a release adds to them. */
  int API_LEVEL = 2;

  /** Returns the name: a lower-case letter, then lower-case letters, digits and underscores. */
  String name();

  /** Returns one line for listings. */
  String description();

  /** Returns the parameters in positional order. */
  List<Parameter> parameters();

  /**
   * Returns the values of a numeric parameter that can give a copula in a dimension, where that is
   * narrower than its range. Estimators search no further.
   */
  default Interval searchRange(Parameter parameter, int dimension) {
    return parameter.range();
  }

  /**
   * Returns the dimension that a call fixes by itself. Without an answer it is that of a matrix or
   * a model among the arguments, if they have one.
   */
  default OptionalInt dimension(Term<?> call) {
    return OptionalInt.empty();
  }

  /**
   * Returns named intervals for a description of the model, such as bounds that a theorem puts on
   * its measures. Asked only of a model's outermost call.
   */
  default Map<String, Interval> ranges(Arguments arguments) {
    return Map.of();
  }

  /**
   * Returns whether one compiled formula may serve many values of the numbers in a call, those of
   * its operands included. The engine sees which values a model reads while it is created and while
   * its formulas run. So the promise is that formulas take no number from {@link Arguments#term}
   * and none that another method left in a field, and that a {@link Procedure} reads no {@link
   * Coefficient} as it runs. Take the numbers by {@link Arguments#coefficient}.
   */
  default boolean bindsLate() {
    return false;
  }

  /** Returns the least {@link #API_LEVEL} that this plugin works with. */
  default int requiredApiLevel() {
    return bindsLate() ? 2 : 1;
  }

  /**
   * Returns whether another plugin of this name is used in place of this one, wherever either is
   * found. Every name bundled after release 1.0.0 says so, since users may have taken it first.
   * Model files record which of the two they mean. Your own plugins leave this false.
   */
  default boolean yieldsName() {
    return false;
  }
}
