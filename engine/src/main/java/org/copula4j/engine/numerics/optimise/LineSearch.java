package org.copula4j.engine.numerics.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Maximises along one axis by successive parabolas, guarded by golden sections. Unlike a library's
 * Brent search it needs no bracket, lands on bounds exactly, copes with excluded points, and takes
 * about five evaluations from a good start.
 */
final class LineSearch {
  private static final int MOST_STEPS = 200;
  private static final double RESOLUTION = 1e-8;
  private static final double GOLDEN = 0.381966;

  /** A parabola is trusted if the distances to its outer points multiply to less than this. */
  private static final double TIGHT = 1e-4;

  private final Objective objective;
  private final Axis axis;
  private final double tolerance;
  private final NavigableMap<Double, Double> seen = new TreeMap<>();
  private double best;
  private double peak;

  private LineSearch(Objective objective, Axis axis, Optimum start, double tolerance) {
    this.objective = objective;
    this.axis = axis;
    this.tolerance = tolerance;
    this.best = start.z[0] + 0.0;
    this.peak = start.value;
    seen.put(best, peak);
  }

  /** Searches from a finite start, until a step promises less than the tolerance. */
  static Optimum maximise(
      Objective objective, Axis axis, Optimum start, double step, double tolerance) {
    return new LineSearch(objective, axis, start, tolerance).run(step);
  }

  private Optimum run(double firstStep) {
    for (int step = 0; step < MOST_STEPS; step++) {
      List<Double> near = nearestFinite();
      double target = Double.NaN;
      if (near.size() >= 2) {
        double a = near.get(0) - best;
        double b = near.get(1) - best;
        double secantA = (valueAt(near.get(0)) - peak) / a;
        double secantB = (valueAt(near.get(1)) - peak) / b;
        double halfHessian = (secantA - secantB) / (a - b);
        double gradient = secantA - halfHessian * a;
        double move =
            halfHessian < 0
                ? -gradient / (2 * halfHessian)
                : Math.copySign(4 * Math.abs(b), gradient);
        if (halfHessian < 0 && near.size() == 3 && Math.abs(near.get(2) - best) < 0.3) {
          // A fourth point shows the skew, which shifts the peak from the parabola's.
          double c = near.get(2) - best;
          double skew =
              (valueAt(near.get(2)) - peak - (gradient + halfHessian * c) * c)
                  / (c * (c - a) * (c - b));
          double shift = -skew * (3 * move * move - 2 * (a + b) * move + a * b) / (2 * halfHessian);
          move += Math.abs(shift) < Math.abs(b) / 4 ? shift : 0;
        }
        double gain = halfHessian < 0 ? -halfHessian * move * move : Double.POSITIVE_INFINITY;
        boolean tight = Math.abs(a * b) < TIGHT * Math.max(1, tolerance / 1e-4);
        if (gain < tolerance && tight && isSafe(move, Math.abs(b))) {
          return new Optimum(new double[] {best + move}, peak + gain, true);
        } else if (Math.abs(b) > 0.5 && Math.abs(secantA * a) + Math.abs(secantB * b) < tolerance) {
          return here(true);
        }
        boolean tiny = gain < tolerance && !tight;
        target = best + (tiny ? Math.copySign(Math.min(1e-3, Math.abs(a) / 4), move) : move);
        if (step > 10 && step % 3 == 0 && gap(1) > 0 && gap(-1) > 0 && isBetweenFinite(target)) {
          target = Double.NaN;
        }
      }
      double next = guarded(target, near.isEmpty() ? firstStep : Math.abs(near.get(0) - best));
      if (Double.isNaN(next)) {
        boolean walled = isWall(1) || isWall(-1);
        return walled ? here(true).stopped(0, Optimum.Stop.WALL) : here(true);
      }
      visit(next);
    }
    return here(false);
  }

  /** Returns the next point, the target if that is safe, or NaN if there is no room left. */
  private double guarded(double target, double stride) {
    int side = Double.isNaN(target) ? (gap(1) >= gap(-1) ? 1 : -1) : target > best ? 1 : -1;
    if (Double.isNaN(target) && neighbour(side) != null && neighbour(-side) == null) {
      side = -side;
    }
    if (gap(side) <= RESOLUTION) {
      // Against a bound or a wall, one look just inside settles whether the peak is here.
      double inside = gap(-side);
      return inside > 2e-6 ? best - side * 1e-6 : Double.NaN;
    }
    double wanted = Math.abs(target - best);
    if (neighbour(side) == null) {
      double reach = Double.isNaN(wanted) ? stride : wanted;
      if (reach > 0.3 * stride && seen.size() > 5) {
        reach = Math.max(reach, 1.5 * stride);
      }
      return axis.clamp(
          best + side * Math.max(RESOLUTION, Math.min(reach, Math.max(1, 2 * stride))));
    } else if (isWall(side)) {
      return best
          + side * (wanted < gap(side) / 2 ? Math.max(wanted, RESOLUTION / 2) : gap(side) / 2);
    } else if (wanted < 0.9 * gap(side) && wanted > RESOLUTION / 2) {
      return target;
    }
    int wider = gap(1) >= gap(-1) || neighbour(-1) == null ? 1 : -1;
    wider = neighbour(wider) == null ? side : wider;
    return best + wider * GOLDEN * gap(wider);
  }

  private void visit(double z) {
    double value = objective.at(new double[] {z});
    seen.put(z + 0.0, value);
    if (value > peak) {
      best = z + 0.0;
      peak = value;
    }
  }

  private List<Double> nearestFinite() {
    List<Double> near = new ArrayList<>();
    for (NavigableMap<Double, Double> side :
        List.of(seen.tailMap(best, false), seen.headMap(best, false).descendingMap())) {
      int taken = 0;
      for (Map.Entry<Double, Double> point : side.entrySet()) {
        if (taken++ == 3 || point.getValue() == Objective.EXCLUDED) {
          break;
        }
        near.add(point.getKey());
      }
    }
    near.sort(Comparator.comparingDouble(z -> Math.abs(z - best)));
    return near.subList(0, Math.min(3, near.size()));
  }

  private @Nullable Double neighbour(int side) {
    return side > 0 ? seen.higherKey(best) : seen.lowerKey(best);
  }

  /** Returns the distance to the next point on a side, or else to the bound. */
  private double gap(int side) {
    Double next = neighbour(side);
    return Math.abs((next != null ? next : side > 0 ? axis.upper : axis.lower) - best);
  }

  private boolean isWall(int side) {
    Double next = neighbour(side);
    return next != null && valueAt(next) == Objective.EXCLUDED;
  }

  /** Returns whether a last move needs no look: it is short, and no bound or wall is in its way. */
  private boolean isSafe(double move, double span) {
    int side = move > 0 ? 1 : -1;
    return Math.abs(move) < Math.min(span, isWall(side) ? gap(side) / 1000 : gap(side));
  }

  private boolean isBetweenFinite(double z) {
    int side = z > best ? 1 : -1;
    return neighbour(side) != null && !isWall(side) && Math.abs(z - best) < gap(side);
  }

  private double valueAt(double z) {
    return seen.getOrDefault(z, Objective.EXCLUDED);
  }

  private Optimum here(boolean converged) {
    return new Optimum(new double[] {best}, peak, converged);
  }
}
