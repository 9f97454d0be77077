package org.copula4j.engine.numerics.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.copula4j.engine.numerics.linear.Matrices;
import org.jspecify.annotations.Nullable;

/**
 * Maximises by Newton steps that land on bounds exactly and stop at walls of excluded points,
 * neither of which the library's optimisers do. The derivatives are exact, or else differences.
 */
final class NewtonSearch {
  private static final int MOST_ITERATIONS = 150;
  private static final int MOST_EXACT_ITERATIONS = 40;
  private static final double LONGEST_STEP = 3;

  private final Objective objective;
  private final List<Axis> axes;
  private final FiniteDifferences derivatives;
  private double[] z;
  private double value;
  private double radius = 1;
  private boolean metWall;

  /** The expansion at the position, in a search with exact derivatives. */
  private @Nullable Expansion expansion;

  private NewtonSearch(Objective objective, List<Axis> axes, Optimum start) {
    this.objective = objective;
    this.axes = axes;
    this.derivatives = new FiniteDifferences(axes);
    this.z = start.z;
    this.value = start.value;
  }

  /** Searches from a finite start, until a step promises less than the tolerance. */
  static Optimum maximise(Objective objective, List<Axis> axes, Optimum start, double tolerance) {
    NewtonSearch search = new NewtonSearch(objective, axes, start);
    return search.finish(search.climb(tolerance));
  }

  /** Searches with exact derivatives; empty if they end, or lead to no admissible peak. */
  static Optional<Optimum> maximiseExactly(
      Differentiable objective, List<Axis> axes, double[] start, double tolerance) {
    return objective
        .expansion(start)
        .flatMap(
            first -> {
              NewtonSearch search =
                  new NewtonSearch(objective, axes, new Optimum(start, first.value, true));
              search.expansion = first;
              return search.climbExactly(tolerance) && objective.admits(search.z)
                  ? Optional.of(new Optimum(search.z, search.value, true))
                  : Optional.empty();
            });
  }

  private boolean climbExactly(double tolerance) {
    for (int iteration = 0; iteration < MOST_EXACT_ITERATIONS && !metWall; iteration++) {
      Expansion here = Objects.requireNonNull(expansion);
      derivatives.take(here);
      double[] step = step();
      double promised = promise(step);
      double length = length(step);
      // A short step leaves an error of about its square, so it needs no look at its end.
      if (here.isSmooth
          && length < 0.03
          && promised >= 0
          && promised * length * length < tolerance / 10) {
        double[] from = z;
        z = new double[from.length];
        Arrays.setAll(z, i -> axes.get(i).clamp(from[i] + step[i]));
        value += promised;
        return true;
      }
      double before = value;
      double share = length == 0 ? 0 : advance(step, promised, promised < tolerance ? 1 : 6);
      if (Math.max(Math.abs(promised), value - before) < tolerance) {
        return !metWall;
      } else if (share == 0 && length < 1e-3) {
        return false;
      }
      resize(length, share);
    }
    return false;
  }

  private static double length(double[] step) {
    double length = 0;
    for (double move : step) {
      length = Math.max(length, Math.abs(move));
    }
    return length;
  }

  private void resize(double length, double share) {
    radius =
        share < 1
            ? Math.max(1e-6, length * Math.max(share, 0.05))
            : Math.min(LONGEST_STEP, Math.max(radius, 2 * length));
  }

  private boolean climb(double tolerance) {
    boolean reusePairs = false;
    int idle = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      // Differences may reach outside the valid region, unless they are to find its wall.
      boolean careful = metWall || Arrays.stream(derivatives.wall).anyMatch(w -> w != 0);
      metWall = false;
      derivatives.measureAxes(careful ? objective : objective.relaxed(), z, value);
      if (!reusePairs) {
        derivatives.measurePairs(objective.relaxed(), z, value);
      }
      double[] step = step();
      double promised = promise(step);
      double before = value;
      double length = length(step);
      double share = length == 0 ? 0 : advance(step, promised, promised < tolerance ? 1 : 12);
      double gain = value - before;
      if (metWall && !careful) {
        reusePairs = false;
        continue;
      }
      // A last full step that kept a small promise leaves about the square of it.
      boolean kept = share == 1 && Math.abs(gain - promised) < 0.05 * promised;
      if (Math.max(Math.abs(promised), gain) < tolerance
          || (kept && !reusePairs && gain < 100 * tolerance && length < 0.01)) {
        return true;
      }
      idle = gain < 10 * tolerance ? idle + 1 : 0;
      if (idle == 4) {
        return share > 0
            || promised < 0.01
            || Arrays.stream(derivatives.wall).anyMatch(w -> w != 0);
      }
      resize(length, share);
      reusePairs = z.length > 3 && share == 1 && Math.abs(gain - promised) < 0.15 * promised;
    }
    return false;
  }

  /** Returns the Newton step; an axis that would pass its bound stops there, and the rest adapt. */
  private double[] step() {
    double[] step = new double[z.length];
    List<Integer> free = new ArrayList<>();
    for (int i = 0; i < z.length; i++) {
      if (derivatives.wall[i] == 0 && !leaves(i, derivatives.gradient[i])) {
        free.add(i);
      }
    }
    while (!free.isEmpty()) {
      solve(free, step);
      int first = -1;
      double least = 1;
      for (int i : free) {
        double share = (axes.get(i).clamp(z[i] + step[i]) - z[i]) / step[i];
        if (!axes.get(i).contains(z[i] + step[i]) && share < least) {
          first = i;
          least = share;
        }
      }
      if (first < 0) {
        break;
      }
      // A hair too far, so that rounding cannot leave the point short of the bound.
      step[first] *= least * (1 + 1e-12);
      free.remove(Integer.valueOf(first));
    }
    return step;
  }

  private boolean leaves(int axis, double direction) {
    return direction > 0 ? z[axis] >= axes.get(axis).upper : z[axis] <= axes.get(axis).lower;
  }

  /** Goes uphill along each principal direction, even a convex one, by at most the radius. */
  private void solve(List<Integer> free, double[] step) {
    int size = free.size();
    free.forEach(i -> step[i] = 0);
    double[][] hessian = new double[size][size];
    double[] gradient = new double[size];
    for (int a = 0; a < size; a++) {
      double[] row = derivatives.hessian[free.get(a)];
      gradient[a] = derivatives.gradient[free.get(a)] + Matrices.dot(row, step);
      Arrays.setAll(hessian[a], b -> row[free.get(b)]);
    }
    if (size == 1) {
      double length = gradient[0] / (Math.abs(hessian[0][0]) + 1e-9);
      step[free.get(0)] = Math.max(-radius, Math.min(radius, length));
      return;
    }
    EigenDecomposition principal = new EigenDecomposition(new Array2DRowRealMatrix(hessian, false));
    for (int e = 0; e < size; e++) {
      double[] direction = principal.getEigenvector(e).toArray();
      double rise = Matrices.dot(direction, gradient);
      double length = rise / (Math.abs(principal.getRealEigenvalue(e)) + 1e-9);
      for (int a = 0; a < size; a++) {
        step[free.get(a)] += Math.max(-radius, Math.min(radius, length)) * direction[a];
      }
    }
  }

  private double promise(double[] step) {
    double gain = 0;
    for (int i = 0; i < step.length; i++) {
      gain += step[i] * (derivatives.gradient[i] + Matrices.dot(derivatives.hessian[i], step) / 2);
    }
    return gain;
  }

  /** Moves along a step as far as pays, and returns the share of it that was taken. */
  private double advance(double[] step, double promised, int tries) {
    double[] origin = z;
    double before = value;
    double good = 0;
    double bad = 1;
    boolean walled = false;
    for (int attempt = 0; attempt < tries && good < 1; attempt++) {
      double share = attempt == 0 ? 1 : (good + bad) / 2;
      double best = value;
      double found = attempt(origin, step, share);
      if (found > best) {
        good = share;
      } else {
        bad = share;
      }
      // Only a wall is worth closing in on.
      walled = found == Objective.EXCLUDED || (found > best && walled);
      if ((good > 0 && !walled) || (metWall && expansion != null)) {
        break;
      }
    }
    // More gain than promised is the sign of a limit, which unit steps would take long to reach.
    for (boolean more = good == 1 && value - before > 1.15 * promised; more && good < 8; ) {
      double best = value;
      more = attempt(origin, step, 2 * good) > best;
      good *= more ? 2 : 1;
    }
    return good;
  }

  private double attempt(double[] origin, double[] step, double share) {
    double[] trial = new double[origin.length];
    Arrays.setAll(trial, i -> axes.get(i).clamp(origin[i] + share * step[i]));
    Optional<Expansion> expanded =
        expansion == null ? Optional.empty() : ((Differentiable) objective).expansion(trial);
    double found =
        expansion == null
            ? objective.at(trial)
            : expanded.map(there -> there.value).orElse(Objective.EXCLUDED);
    metWall |= found == Objective.EXCLUDED;
    if (found > value) {
      z = trial;
      value = found;
      expansion = expanded.orElse(null);
    }
    return found;
  }

  /** Closes the gap, at most one difference step wide, to each wall. */
  private Optimum finish(boolean converged) {
    int[] walled = IntStream.range(0, z.length).filter(i -> derivatives.wall[i] != 0).toArray();
    for (int i : walled) {
      double[] step =
          Objective.with(new double[z.length], i, derivatives.wall[i] * derivatives.step(i));
      advance(step, Double.POSITIVE_INFINITY, 14);
    }
    Optimum optimum = new Optimum(z, value, converged);
    for (int i : walled) {
      optimum = optimum.stopped(i, Optimum.Stop.WALL);
    }
    return optimum;
  }
}
