package org.copula4j.spi;

import java.util.List;
import java.util.Optional;

/**
 * A parametric family of margins, found by {@link java.util.ServiceLoader}. From the law alone the
 * engine reads and prints its text, fits it, inflates, rounds and saves it, and offers it to {@code
 * auto}. Margins have names of their own, apart from those of copulas.
 */
public interface MarginFamily {
  /** Returns the name: a lower-case letter, then lower-case letters, digits and underscores. */
  String name();

  /** Returns one line for listings. */
  String description();

  /** Returns the parameters in positional order, each a {@linkplain Parameter#number number}. */
  List<Parameter> parameters();

  /**
   * Returns the member with these values, each of which lies in its parameter's range.
   *
   * @throws org.copula4j.api.CopulaException if they do not go together
   */
  MarginLaw create(double... values);

  /**
   * Returns rough estimates of all parameters, from which a fit starts. Without them it tries each
   * parameter's {@linkplain Parameter#starts typical values}, and the data's centre and spread.
   *
   * @param sorted equally likely values of the data, from the least to the greatest
   */
  default Optional<double[]> start(double[] sorted) {
    return Optional.empty();
  }

  /** Returns the least {@link Definition#API_LEVEL} that this plugin works with. */
  default int requiredApiLevel() {
    return 2;
  }

  /**
   * Returns whether another margin of this name is used in place of this one; see {@link
   * Definition#yieldsName}.
   */
  default boolean yieldsName() {
    return false;
  }
}
