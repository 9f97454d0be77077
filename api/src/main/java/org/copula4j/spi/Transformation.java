package org.copula4j.spi;

import java.util.List;
import java.util.Optional;

/** The service that adds a way of making a model from other models. */
public non-sealed interface Transformation extends Definition {
  /** Returns the transformed model: a {@link Generator} if it is Archimedean. */
  Dependence apply(Arguments arguments);

  /** Returns a simpler model that is the same copula, to be built in its place. */
  default Optional<Term<? extends Dependence>> simplify(Arguments arguments) {
    return Optional.empty();
  }

  /**
   * Returns the model texts that this transformation adds to a ranking of all families.
   *
   * @param families the {@link CopulaFamily#candidates} of the installed families
   */
  default List<String> candidates(List<String> families, int dimension) {
    return List.of();
  }
}
