package org.copula4j.benchmarks.worker;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.vine.Vine;

/**
 * The rows of the group {@code vines}: three trees of mixed families on a binary tree of variables.
 */
public final class SimulatedVine {
  private static final ImmutableList<ImmutableList<String>> FAMILIES =
      ImmutableList.of(
          ImmutableList.of(
              "t(0.71, 4.3)",
              "survival(gumbel(2.05))",
              "bb1(0.5, 1.45)",
              "frank(5.8)",
              "flip(clayton(1.3), [1])"),
          ImmutableList.of("gaussian(0.31)", "clayton(0.45)", "t(0.25, 7.5)"),
          ImmutableList.of("frank(1.1)", "joe(1.15)"));

  private SimulatedVine() {}

  /** Returns ranks on the unit scale. In tree k, each variable meets its ancestor k steps up. */
  public static Sample ranks(Copulas copulas, int dimension, int rows) {
    Vine.Builder vine = Vine.builder();
    for (int tree = 0; tree < FAMILIES.size(); tree++) {
      List<String> families = FAMILIES.get(tree);
      for (int j = 2 << tree; j <= dimension; j++) {
        vine.pair(j - 1, (j >> (tree + 1)) - 1, copulas.term(families.get(j % families.size())));
      }
      vine.nextTree();
    }
    return PseudoObservations.of(
            copulas.build(vine.build()).simulation(1).take(rows, Execution.sequential()))
        .points();
  }
}
