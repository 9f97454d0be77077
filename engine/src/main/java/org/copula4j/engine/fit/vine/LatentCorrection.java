package org.copula4j.engine.fit.vine;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.steps.CensoringObserver;
import org.copula4j.engine.fit.criteria.PseudoLikelihood;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.model.vine.Edge;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Search;

/**
 * Corrects the pairs that are conditioned on a coarse variable. Given only its class, two others
 * depend on each other more than given its value, which is what the copula means. So the vine is
 * moved until rows that are drawn from it, and recorded as the data was, give the first estimates
 * (indirect inference).
 */
final class LatentCorrection {
  private static final int ROUNDS = 3;
  private static final int LEAST_DRAWS = 4096;
  private static final int MOST_DRAWS = 16_384;

  /** Information for each row that holds still the parameters of which the data says little. */
  private static final double DAMPING = 0.02;

  private LatentCorrection() {}

  static boolean isNeeded(GrowingVine fitted) {
    List<Boolean> coarse =
        fitted.variables.stream().map(variable -> variable.isCoarse(fitted.weights)).toList();
    return fitted.structure.edges().stream()
        .anyMatch(
            edge ->
                isMovable(edge, fitted.estimates.get(edge.index()))
                    && fitted.structure.given(edge).stream().anyMatch(coarse::get));
  }

  private static boolean isMovable(Edge edge, Optional<PairEstimate> estimate) {
    return edge.tree() > 0 && estimate.filter(pair -> pair.optimum().z.length > 0).isPresent();
  }

  static List<Optional<PairEstimate>> of(
      GrowingVine fitted,
      PseudoObservations data,
      Function<List<Optional<PairEstimate>>, Copula> build,
      Execution execution) {
    int draws = (int) Doubles.constrainToRange(data.totalWeight(), LEAST_DRAWS, MOST_DRAWS);
    double[] reached = fitted.weights.clone();
    for (int row = 1; row < reached.length; row++) {
      reached[row] += reached[row - 1];
    }
    IntUnaryOperator like =
        row ->
            Math.abs(
                Arrays.binarySearch(reached, (row + 0.5) / draws * reached[reached.length - 1])
                    + 1);
    CensoringObserver observer = new CensoringObserver(data);
    List<Optional<PairEstimate>> latent = new ArrayList<>(fitted.estimates);
    for (int round = 0; round < ROUNDS; round++) {
      Sample rows = build.apply(latent).simulation(0).quasiRandom().take(draws, execution);
      Boxes seen =
          Scoring.BOXES.boxes(
              observer
                  .observe(rows, row -> Math.min(reached.length - 1, like.applyAsInt(row)), 0)
                  .distinct());
      GrowingVine.over(fitted.structure, seen, /* keepsRows= */ false)
          .fitAll(
              GrowingVine.eachBy(
                  (edge, pairRows) -> {
                    Optional<PairEstimate> first = fitted.estimates.get(edge.index());
                    if (isMovable(edge, first)) {
                      latent.set(
                          edge.index(),
                          Optional.of(
                              moved(
                                  latent.get(edge.index()).orElseThrow(),
                                  first.orElseThrow(),
                                  pairRows.distinct())));
                    }
                    return new GrowingVine.Link(pairRows, first);
                  },
                  0,
                  execution));
    }
    return latent;
  }

  private static PairEstimate moved(PairEstimate latent, PairEstimate first, PairRows drawn) {
    Problem problem = first.family().problem.orElseThrow();
    Boxes boxes = drawn.boxes(first.turn());
    Objective likelihood = PseudoLikelihood.objective(problem, boxes, Execution.sequential());
    double[] target = first.optimum().z;
    double stiffness = DAMPING * boxes.totalWeight() / 2;
    Objective damped =
        z -> likelihood.at(z) - stiffness * StrictMath.pow(MathArrays.distance(z, target), 2);
    double[] found =
        new Search(problem.axes, damped, 0.02)
            .from(target, 0.05)
            .map(optimum -> optimum.z)
            .orElse(target);
    double[] z = latent.optimum().z.clone();
    Arrays.setAll(z, i -> problem.axes.get(i).clamp(z[i] + target[i] - found[i]));
    return problem.plausible(z).filter(model -> Double.isFinite(likelihood.at(z))).isPresent()
        ? latent.movedTo(z).valid()
        : latent;
  }
}
