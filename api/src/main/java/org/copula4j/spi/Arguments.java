package org.copula4j.spi;

import java.util.List;
import java.util.Map;

/**
 * The values given for the parameters of a {@link Definition}, checked against their kinds and
 * ranges. Only the engine implements this interface, and it may gain methods.
 */
public interface Arguments {
  /** Returns the dimension in which the model is being built. */
  int dimension();

  /** Returns the call as written, for messages. */
  Term<?> term();

  /** Returns a {@code NUMBER}. */
  double number(String name);

  /** Returns a {@code NUMBER}, a named constant or a common correlation, for use in formulas. */
  default Coefficient coefficient(String name) {
    return Coefficient.of(number(name));
  }

  /** Returns {@code WEIGHTS} or {@code NUMBERS}, for use in formulas. */
  default List<Coefficient> coefficients(String name) {
    return weights(name).stream().map(Coefficient::of).toList();
  }

  /** Returns {@code WEIGHTS}. */
  List<Double> weights(String name);

  /** Returns {@code VARIABLES}, or the variables among {@code BRANCHES}, numbered from 0. */
  List<Integer> variables(String name);

  /** Returns a {@code CORRELATION}, which may fail to be positive definite. */
  Correlation correlation(String name);

  /** Returns the rows of a {@code TABLE}. */
  double[][] table(String name);

  /** Returns the text of a {@code FORMULA}. */
  String text(String name);

  /** Returns the named numbers given for {@code CONSTANTS}, in order. */
  Map<String, Double> constants();

  /** Returns a {@code GENERATOR}, which need not be valid by itself. */
  Generator generator(String name);

  /**
   * Returns a {@code COPULA}. Its {@link Dependence#draw} and {@link Dependence#singularMass}
   * always have an answer.
   */
  CopulaFormula copula(String name);

  /** Returns a {@code COPULA} in the dimension that it fixes itself, or else in the given one. */
  CopulaFormula copula(String name, int dimension);

  /** Returns {@code COPULAS}; see {@link #copula}. */
  List<CopulaFormula> copulas(String name);

  /** Returns a {@code COPULA} as its family or transformation made it. */
  Dependence dependence(String name);

  /** Returns the models among {@code BRANCHES}, which need not be valid by themselves. */
  List<Dependence> branches(String name);

  /** Returns a {@code MAP}. */
  MonotoneMap map(String name);

  /** Returns a {@code SHAPE}. */
  Shape shape(String name);

  /** Returns the means to compute numbers from formulas. */
  Evaluator evaluator();
}
