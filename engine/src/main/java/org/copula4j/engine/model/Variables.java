package org.copula4j.engine.model;

import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/** Lists of variables, and the margins that they pick. */
public final class Variables {
  private Variables() {}

  public static List<Integer> first(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  public static <T> List<T> pick(List<T> values, List<Integer> variables) {
    return variables.stream().map(values::get).toList();
  }

  /** Returns a margin, or the copula itself for all its variables in order. */
  public static CopulaFormula margin(CopulaFormula copula, List<Integer> variables) {
    boolean whole =
        variables.size() == copula.dimension() && variables.equals(first(variables.size()));
    return whole ? copula : copula.margin(variables);
  }

  /**
   * Returns a partial derivative of the margin on any number of variables, even none.
   *
   * @param u a point of the whole copula
   * @param axes some of the kept variables
   */
  public static Real marginalPartial(
      CopulaFormula copula, List<Integer> kept, List<Real> u, List<Integer> axes) {
    if (kept.size() < 2) {
      return kept.size() == axes.size() ? u.get(0).constant(1) : u.get(kept.get(0));
    }
    return margin(copula, kept).partial(pick(u, kept), axes.stream().map(kept::indexOf).toList());
  }

  /** Refuses a variable that a model lacks; the message numbers it from 1. */
  public static void require(int variable, int dimension) {
    if (variable < 0 || variable >= dimension) {
      throw new CopulaException(
          "there is no variable "
              + (variable + 1L)
              + ": the model has the variables 1 to "
              + dimension);
    }
  }
}
