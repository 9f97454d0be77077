package org.copula4j.engine.fit.vine;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PairKernel;
import org.copula4j.engine.model.transform.copula.FlipTransformation;
import org.copula4j.engine.model.transform.copula.SurvivalTransformation;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Term;

/**
 * A reflection of a pair. A turned family is fitted as the plain one to turned data, which shares
 * its formulas.
 */
enum Turn {
  NONE(false, false),
  HALF(true, true),
  FIRST(true, false),
  SECOND(false, true);

  /** Formulas are shared among calls of the very same definitions. */
  private static final Definition SURVIVAL = new SurvivalTransformation();

  private static final Definition FLIP = new FlipTransformation();

  private final boolean first;
  private final boolean second;

  Turn(boolean first, boolean second) {
    this.first = first;
    this.second = second;
  }

  boolean flips(int side) {
    return side == 0 ? first : second;
  }

  /** Returns -1 if the turn changes the sign of dependence, and else 1. */
  int sign() {
    return first == second ? 1 : -1;
  }

  Term<?> of(Term<?> pair) {
    return switch (this) {
      case NONE -> pair;
      case HALF -> Term.of(SURVIVAL, pair);
      case FIRST, SECOND -> Term.of(FLIP, pair, List.of(first ? 1 : 2));
    };
  }

  /**
   * Returns the turns that give other copulas than those before, even with a parameter mirrored in
   * its range.
   */
  static List<Turn> distinct(Problem problem) {
    double[] z = problem.genericPoint();
    List<Model> members = new ArrayList<>(List.of(problem.model(z)));
    for (int i = 0; i < z.length; i++) {
      problem
          .plausible(
              Objective.with(z, i, problem.axes.get(i).lower + problem.axes.get(i).upper - z[i]))
          .ifPresent(members::add);
    }
    List<Turn> kept = new ArrayList<>();
    for (Turn turn : values()) {
      double[] own = turn.fingerprint(members.get(0));
      if (kept.stream()
          .noneMatch(
              earlier ->
                  members.stream()
                      .anyMatch(
                          member ->
                              MathArrays.distance1(own, earlier.fingerprint(member)) < 1e-10))) {
        kept.add(turn);
      }
    }
    return kept;
  }

  private double[] fingerprint(Model model) {
    return new PairKernel(model)
        .logDensity(
            first ? new double[] {0.89, 0.17} : new double[] {0.11, 0.83},
            second ? new double[] {0.77, 0.64} : new double[] {0.23, 0.36});
  }
}
