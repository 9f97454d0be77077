package org.copula4j.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;

/**
 * The mathematics of a model: a {@link Generator} or a {@link CopulaFormula}. Every method here is
 * an optional shortcut, for which the engine has a generic route. Later releases may add subtypes.
 */
public sealed interface Dependence permits Generator, CopulaFormula {
  /**
   * Returns what a theorem says about this model in the given dimension, supposing that the models
   * it is made from are copulas. Without an answer the engine searches numerically.
   */
  default Optional<Validity> validity(int dimension) {
    return Optional.empty();
  }

  /** Returns a measure of the first two variables in closed form. */
  default OptionalDouble closedForm(Measure measure) {
    return OptionalDouble.empty();
  }

  /** Returns the probability that the density does not account for. */
  default OptionalDouble singularMass(int dimension) {
    return OptionalDouble.empty();
  }

  /** Returns a faster formula for the log-density inside the cube. */
  default Optional<Real> fastLogDensity(List<Real> u) {
    return Optional.empty();
  }

  /** Returns a formula for one exact random row, if it beats the generic samplers. */
  default Optional<List<Real>> draw(Noise noise, int dimension) {
    return Optional.empty();
  }

  /** Returns this model's place in a family that is closed under power means. */
  default Optional<ClosedFamilyMember> closedFamily() {
    return Optional.empty();
  }

  /**
   * Returns the Pickands function of the first two variables, if theirs is an extreme-value copula.
   * The model may then be the second operand of {@code archimax}, and its measures are single
   * integrals.
   */
  default Optional<Pickands> asPickands() {
    return Optional.empty();
  }
}
