package org.copula4j.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The service that adds a family of copulas to the model language. */
public non-sealed interface CopulaFamily extends Definition {
  /**
   * Returns the member for arguments that lie in their ranges. If it is no copula in the dimension
   * asked for, return it all the same and let {@link Dependence#validity} say so.
   */
  Dependence create(Arguments arguments);

  /**
   * Returns the model texts that a ranking of all families fits to data of a dimension. By default
   * that is this family with every parameter unknown, if they are all numbers or correlations.
   * Above two dimensions, a correlation is tried as a full matrix and as one common number.
   */
  default List<String> candidates(int dimension) {
    List<String> unknowns = new ArrayList<>();
    for (Parameter parameter : parameters()) {
      switch (parameter.kind()) {
        case NUMBER -> unknowns.add("?");
        case CORRELATION -> unknowns.add(dimension > 2 ? "?matrix" : "?");
        default -> {
          return List.of();
        }
      }
    }
    String full = unknowns.isEmpty() ? name() : name() + "(" + String.join(", ", unknowns) + ")";
    return unknowns.contains("?matrix")
        ? List.of(full, full.replace("?matrix", "?"))
        : List.of(full);
  }

  /**
   * Returns the family's own estimator, which then fills in the unknowns in place of the engine's
   * search. A {@code TABLE} of such a family may be {@code ?} too. Needs API level 2.
   */
  default Optional<FamilyEstimator> estimator() {
    return Optional.empty();
  }
}
