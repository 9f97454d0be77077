package org.copula4j.engine.model.validity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/** The volumes that a copula formula gives to boxes. */
final class BoxVolumes {
  private static final double NARROWEST = 1e-11;
  private static final double EDGE = 1e-9;

  private final CopulaFormula formula;
  private final int dimension;

  BoxVolumes(CopulaFormula formula) {
    this.formula = formula;
    this.dimension = formula.dimension();
  }

  /**
   * Returns the program of the volume around a point, out to a share of u (1 - u) on each side. It
   * is scaled so that mass on a surface through the point counts about as 1.
   */
  Program around(double share) {
    return Recorder.compile(
        dimension,
        u -> {
          List<Real> halves = u.stream().map(x -> x.times(x.complement()).times(share)).toList();
          List<Real> box = new ArrayList<>();
          IntStream.range(0, dimension).forEach(j -> box.add(u.get(j).minus(halves.get(j))));
          IntStream.range(0, dimension).forEach(j -> box.add(u.get(j).plus(halves.get(j))));
          Real narrowest = halves.stream().reduce(Real::min).orElseThrow();
          return List.of(volume(box, i -> false).over(narrowest.pow(dimension - 1)));
        });
  }

  /** Returns a witness near a point where the density or a small box is negative. */
  Optional<Validity.Witness> near(double[] point) {
    List<double[]> guesses = new ArrayList<>();
    if (Odds.margin(point) > 0) {
      // Near the boundary a fault tends to be wide in log-odds, and a narrow side has no double.
      for (double edgeReach : new double[] {2, 0}) {
        for (double reach = 2; reach > NARROWEST; reach /= 3) {
          guesses.add(box(point, reach, edgeReach, -1, 1));
          guesses.add(box(point, reach, edgeReach, -1, 0));
          guesses.add(box(point, reach, edgeReach, 0, 1));
        }
      }
    }
    return WitnessBox.from(program(i -> false), guesses);
  }

  /** Returns a witness among the four boxes from a point of the square to its corners. */
  Optional<Validity.Witness> toCorner(double[] point) {
    double u = point[0];
    double v = point[1];
    return Stream.of(
            new double[] {0, 0, u, v},
            new double[] {0, v, u, 1},
            new double[] {u, 0, 1, v},
            new double[] {u, v, 1, 1})
        .flatMap(
            box -> WitnessBox.from(program(i -> box[i] == 0 || box[i] == 1), List.of(box)).stream())
        .findFirst();
  }

  private double[] box(double[] point, double reach, double edgeReach, int down, int up) {
    double[] box = new double[2 * dimension];
    for (int i = 0; i < box.length; i++) {
      double u = point[i % dimension];
      double distance = Math.min(u, 1 - u) < EDGE ? Math.max(reach, edgeReach) : reach;
      box[i] = Odds.shift(u, distance * (i < dimension ? down : up));
    }
    return box;
  }

  private Program program(Predicate<Integer> isOnBoundary) {
    return Recorder.compile(2 * dimension, box -> List.of(volume(box, isOnBoundary)));
  }

  /** On the boundary a copula's value is set by definition, not by its formula. */
  private Real volume(List<Real> box, Predicate<Integer> isOnBoundary) {
    List<Real> terms = new ArrayList<>();
    for (int lowered = 0; lowered < 1 << dimension; lowered++) {
      List<Real> corner = new ArrayList<>();
      List<Integer> kept = new ArrayList<>();
      boolean vanishes = false;
      for (int j = 0; j < dimension; j++) {
        int side = (lowered >> j & 1) == 1 ? j : dimension + j;
        corner.add(box.get(side));
        if (isOnBoundary.test(side)) {
          vanishes |= side == j;
        } else {
          kept.add(j);
        }
      }
      if (!vanishes) {
        Real value = Variables.marginalPartial(formula, kept, corner, List.of());
        terms.add(Integer.bitCount(lowered) % 2 == 0 ? value : value.negate());
      }
    }
    return Real.sum(terms);
  }
}
