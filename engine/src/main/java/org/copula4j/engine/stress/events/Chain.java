package org.copula4j.engine.stress.events;

import java.util.List;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.vine.VineFormula;

/**
 * A copula's variables in an order that reaches some wanted ones early, each with its law given
 * those before it.
 */
interface Chain {
  /** Stands in the order for a variable of a vine that is none of the copula's. */
  int HIDDEN = -1;

  /** Some rows on their way along the chain. All levels are {@link LevelCode}s. */
  interface Pass {
    /** Returns the rows' log-weights, for the caller to add to. */
    double[] logWeights();

    /**
     * Puts the next variable at a level, and weighs the rows by its density there, up to a
     * constant.
     */
    void put(double level);

    /** Returns the next variable's conditional cdf at a level. */
    double[] cdfAt(double level);

    /** Returns the next variable's levels, at which its conditional cdf has these values. */
    double[] draw(double[] cdf);

    /**
     * Returns the levels of all variables after the wanted ones, from a column of uniforms for
     * each.
     */
    List<double[]> drawRest(List<double[]> uniforms);
  }

  /** Takes the wanted variables with those that are put at a level first. */
  static Chain of(Model model, List<Integer> wanted) {
    return VineFormula.behind(model.formula())
        .<Chain>map(vine -> new VineChain(vine, wanted))
        .orElseGet(() -> new GraphChain(model, wanted));
  }

  List<Integer> order();

  /** Returns how many variables it takes to reach all wanted ones. */
  int reach();

  Pass start(int rows);
}
