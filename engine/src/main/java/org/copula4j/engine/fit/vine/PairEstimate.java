package org.copula4j.engine.fit.vine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.api.Execution;
import org.copula4j.engine.fit.criteria.PseudoLikelihood;
import org.copula4j.engine.fit.unknowns.OwnEstimates;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.ValidEstimate;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.boxes.BoxLikelihood;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.numerics.optimise.Axis;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Search;
import org.copula4j.spi.FamilyEstimator;
import org.copula4j.spi.Term;

/**
 * A fitted pair.
 *
 * @param optimum its position among the family's parameters, with the log-likelihood
 * @param term the unturned member
 * @param parameters the k of AIC
 */
record PairEstimate(
    PairFamily family, Turn turn, Optimum optimum, Term<?> term, double parameters) {
  private static final double NEAR = 1.5;
  private static final double TOWARDS_A_LIMIT = 4;

  static PairEstimate at(PairFamily family, Turn turn, Optimum optimum) {
    return new PairEstimate(
        family,
        turn,
        optimum,
        family.problem.orElseThrow().unknowns.term(optimum.z),
        optimum.z.length);
  }

  /** Fits a family in a turn; empty if no member allows all the rows. */
  static Optional<PairEstimate> fit(
      PairFamily family, Turn turn, Boxes turned, Optional<double[]> start, Execution execution) {
    if (family.problem.isEmpty()) {
      FamilyEstimator.Result own = OwnEstimates.estimate(family.term, turned);
      double likelihood =
          BoxLikelihood.forSearch(family.assembler.assemble(own.term(), 2)).sum(turned, execution);
      return Optional.of(
          new PairEstimate(
              family,
              turn,
              new Optimum(new double[0], likelihood, true),
              own.term(),
              own.effectiveParameters()));
    }
    Problem problem = family.problem.get();
    Objective objective = PseudoLikelihood.objective(problem, turned, execution);
    Search search = new Search(problem.axes, objective, Search.TOLERANCE);
    return start
        .flatMap(z -> search.from(z, 1 / Math.sqrt(turned.totalWeight())))
        .or(() -> search.fromStarts(objective))
        .map(optimum -> at(family, turn, optimum));
  }

  /** Returns the estimate after the full check of validity. */
  PairEstimate valid() {
    return family
        .problem
        .map(problem -> at(family, turn, ValidEstimate.toValid(problem, optimum).optimum()))
        .orElse(this);
  }

  PairEstimate movedTo(double[] z) {
    return at(family, turn, optimum.movedTo(z, optimum.value));
  }

  Term<?> turnedTerm() {
    return turn.of(term);
  }

  Model model() {
    return family.assembler.assemble(turnedTerm(), 2);
  }

  /**
   * Climbs from a quick fit to the peak beside it. Empty if there is none, as on a ridge that
   * narrows without end.
   */
  static Optional<PairEstimate> near(
      PairFamily family, Turn turn, Boxes turned, double[] guess, Execution execution) {
    Problem problem = family.problem.orElseThrow();
    List<Axis> around =
        IntStream.range(0, guess.length)
            .mapToObj(
                i -> {
                  Axis axis = problem.axes.get(i);
                  return Math.abs(guess[i]) > TOWARDS_A_LIMIT
                      ? axis
                      : new Axis(
                          axis.clamp(guess[i] - NEAR), axis.clamp(guess[i] + NEAR), guess[i]);
                })
            .toList();
    return new Search(
            around, PseudoLikelihood.objective(problem, turned, execution), Search.TOLERANCE)
        .from(guess, 1 / Math.sqrt(turned.totalWeight()))
        .filter(
            found ->
                IntStream.range(0, guess.length)
                    .noneMatch(
                        i ->
                            around.get(i).isBound(found.z[i])
                                && !problem.axes.get(i).isBound(found.z[i])))
        .map(found -> at(family, turn, found));
  }

  Model unturned() {
    return family.assembler.assemble(term, 2);
  }
}
