package org.copula4j.spi;

import java.util.List;

/** The service that adds a way of drawing rows, chosen by name or by {@code auto}. */
public interface Sampler {
  /** Returns the name, as in {@code --method}. */
  String name();

  /** Returns one line for listings. */
  String description();

  /**
   * Returns the rough cost of a row; {@code auto} tries the cheapest sampler first. Frailty
   * sampling has 10, conditional sampling 100. The default, infinity, means on request only.
   */
  default double cost(Dependence model, int dimension) {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the formula of one random row.
   *
   * @throws org.copula4j.api.CopulaException saying why, if the method does not apply
   */
  List<Real> draw(Target target, Noise noise);

  /** Returns the least {@link Definition#API_LEVEL} that this plugin works with. */
  default int requiredApiLevel() {
    return 1;
  }

  /** Returns whether another sampler of this name wins; see {@link Definition#yieldsName}. */
  default boolean yieldsName() {
    return false;
  }

  /** The model to draw from. Only the engine implements this interface, and it may gain methods. */
  interface Target {
    /** Returns the model as its family or transformation made it. */
    Dependence dependence();

    /** Returns the model as a whole copula, which has the dimension. */
    CopulaFormula copula();

    /** Returns the means to compute numbers beforehand, as for a table. */
    Evaluator evaluator();
  }
}
