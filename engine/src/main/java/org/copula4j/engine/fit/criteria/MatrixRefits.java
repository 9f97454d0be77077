package org.copula4j.engine.fit.criteria;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.unknowns.Edges;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.RootMatrix;
import org.copula4j.engine.fit.unknowns.Slot;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Search;

/**
 * Refits of a large matrix to nearly the same data, at a small share of a search's cost. The matrix
 * climbs with the family's other parameter, if any, held still. That parameter then takes one
 * Newton step along the ridge of the whole data's likelihood, where the matrix's remaining error
 * does not count.
 */
public final class MatrixRefits {
  /** Below this size a search costs little more. */
  private static final int FEWEST_COLUMNS = 30;

  /**
   * The share of a refit's expected gain that may be left. It is small, as the direction in which
   * all entries move together holds little of the gain.
   */
  private static final double LEFT = 2e-5;

  private static final double STEP = 0.05;

  private final Problem problem;
  private final Slot.Matrix slot;
  private final double[] centre;
  private final double[] ridge;
  private final double curvature;

  /** What a difference makes of the slope at the peak, which is 0. */
  private final double bias;

  private MatrixRefits(
      Problem problem,
      Slot.Matrix slot,
      double[] centre,
      double[] ridge,
      double curvature,
      double bias) {
    this.bias = bias;
    this.problem = problem;
    this.slot = slot;
    this.centre = centre;
    this.ridge = ridge;
    this.curvature = curvature;
  }

  /** Prepares the refits, if the estimate is the peak of such a likelihood of points. */
  public static Optional<MatrixRefits> of(
      Problem problem,
      PseudoObservations data,
      Optimum optimum,
      Criterion criterion,
      Execution execution) {
    Optional<RootMatrix> root = RootMatrix.of(problem);
    if (problem.dimension < FEWEST_COLUMNS
        || root.isEmpty()
        || !(criterion instanceof PseudoLikelihood likelihood)
        || MatrixAscent.formOf(problem.model(optimum.z)).isEmpty()) {
      return Optional.empty();
    }
    Boxes boxes = likelihood.scoring().boxes(data);
    int[] others =
        Arrays.stream(root.get().otherAxes(problem))
            .filter(axis -> Edges.isFree(problem, optimum, axis))
            .toArray();
    Slot.Matrix slot = root.get().slot();
    double[] z = optimum.z;
    if (boxes.asPoints().isEmpty() || others.length > 1) {
      return Optional.empty();
    } else if (others.length == 0) {
      return Optional.of(new MatrixRefits(problem, slot, z, new double[0], 0, 0));
    }
    int axis = others[0];
    Criterion.Effort effort = new Criterion.Effort(Optional.of(z), Search.TOLERANCE, execution);
    double[] above = climb(problem, slot, boxes, effort, Objective.with(z, axis, z[axis] + STEP));
    double[] below = climb(problem, slot, boxes, effort, Objective.with(z, axis, z[axis] - STEP));
    Objective objective = PseudoLikelihood.objective(problem, boxes, execution).relaxed();
    double ahead = objective.at(above);
    double behind = objective.at(below);
    double curvature = 2 * objective.at(z) - ahead - behind;
    return curvature > 0 && Double.isFinite(curvature)
        ? Optional.of(
            new MatrixRefits(
                problem,
                slot,
                z,
                MathArrays.scale(0.5, MathArrays.ebeSubtract(above, below)),
                curvature,
                (ahead - behind) / 2))
        : Optional.empty();
  }

  private static double[] climb(
      Problem problem, Slot.Matrix slot, Boxes boxes, Criterion.Effort effort, double[] z) {
    return new MatrixAscent(problem, slot, boxes, effort)
        .complete(z)
        .orElseThrow(problem::refusal)
        .z;
  }

  /** Returns the position for data that lacks one of so many groups of rows. */
  public double[] refit(PseudoObservations rest, int groups, Execution execution) {
    if (rest.totalWeight() <= rest.dimension()) {
      throw new CopulaException("too few rows: with some left out, the likelihood has no maximum");
    }
    Boxes boxes = Scoring.POINTS.boxes(rest);
    // The ascent goes on to a hundredth of its tolerance.
    double tolerance = 100 * LEFT * slot.count() / groups;
    double[] z =
        climb(
            problem,
            slot,
            boxes,
            new Criterion.Effort(Optional.of(centre), tolerance, execution),
            centre);
    if (ridge.length > 0) {
      Objective objective = PseudoLikelihood.objective(problem, boxes, execution).relaxed();
      double slope =
          (objective.at(MathArrays.ebeAdd(z, ridge))
                  - objective.at(MathArrays.ebeSubtract(z, ridge)))
              / 2;
      Matrices.addTo(z, (slope * groups / (groups - 1) - bias) / curvature, ridge);
    }
    return z;
  }
}
