package org.copula4j.engine.fit.vine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PairKernel;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Starts;

/**
 * A quick fit of any family to a {@link ScoreGrid}. The family's log-density at the nodes is
 * tabulated at the points of a lattice in its parameters, each when first needed, so a likelihood
 * is one dot product. Newton steps on differences climb the lattice. Thread-safe.
 */
final class Lattice {
  static final int MOST_AXES = 4;

  private static final double SPACING = 0.125;
  private static final double INSET = 0.27;
  private static final double FARTHEST = 5;
  private static final int LONGEST_STEP = 4;
  private static final int MOST_STEPS = 25;
  private static final int MOST_TABLES = 4096;

  private static final double[] EXCLUDED = {};

  private final Problem problem;
  private final int size;
  private final double[] origin;
  private final double[] spacing;
  private final int[] counts;
  private final List<int[]> starts = new ArrayList<>();
  private final Map<Long, double[]> tables = new ConcurrentHashMap<>();

  /** Whether the family reaches positive dependence, and negative. */
  private final boolean[] signs = new boolean[2];

  /** Points lie between a range's ends, whose formulas would be of other kinds. */
  Lattice(Problem problem) {
    this.problem = problem;
    this.size = problem.axes.size();
    this.origin = new double[size];
    this.spacing = new double[size];
    this.counts = new int[size];
    for (int i = 0; i < size; i++) {
      double lower = Math.max(-FARTHEST, problem.axes.get(i).lower);
      double width = Math.min(FARTHEST, problem.axes.get(i).upper) - lower;
      counts[i] = Math.max(3, 1 + (int) Math.round(width / SPACING * (size == 1 ? 2 : 1)));
      spacing[i] = width / (counts[i] - 1 + 2 * INSET);
      origin[i] = lower + INSET * spacing[i];
    }
    double[] concordance = new double[ScoreGrid.SIDE * ScoreGrid.SIDE];
    Arrays.setAll(
        concordance, node -> (ScoreGrid.LEVELS[0][node] - 0.5) * (ScoreGrid.LEVELS[1][node] - 0.5));
    for (double[] z : Starts.typical(problem.axes)) {
      int[] point =
          IntStream.range(0, size)
              .map(i -> inside(i, Math.round((z[i] - origin[i]) / spacing[i])))
              .toArray();
      double lean = value(point, concordance);
      if (lean > Objective.EXCLUDED) {
        starts.add(point);
        signs[lean < 0 ? 1 : 0] = true;
      }
    }
  }

  /** Returns whether some typical member has dependence of a sign. */
  boolean reaches(double sign) {
    return signs[sign < 0 ? 1 : 0];
  }

  /** Returns whether some typical member has a density everywhere. */
  boolean isUsable() {
    return !starts.isEmpty();
  }

  private int inside(int axis, long index) {
    return (int) Math.max(0, Math.min(counts[axis] - 1, index));
  }

  private double value(int[] point, double[] weights) {
    long key = 0;
    for (int i = 0; i < size; i++) {
      key = key * counts[i] + point[i];
    }
    double[] table = tables.get(key);
    if (table == null) {
      double[] z = position(point, new double[size]);
      table = problem.plausible(z).flatMap(Lattice::tabulate).orElse(EXCLUDED);
      if (tables.size() < MOST_TABLES) {
        tables.put(key, table);
      }
    }
    return table.length == 0 ? Objective.EXCLUDED : Matrices.dot(table, weights);
  }

  private static Optional<double[]> tabulate(Model model) {
    try {
      return ScoreGrid.resolved(
          new PairKernel(model).logDensity(ScoreGrid.LEVELS[0], ScoreGrid.LEVELS[1]));
    } catch (CopulaException undefined) {
      return Optional.empty();
    }
  }

  private double[] position(int[] point, double[] offset) {
    double[] z = new double[size];
    Arrays.setAll(
        z, i -> problem.axes.get(i).clamp(origin[i] + (point[i] + offset[i]) * spacing[i]));
    return z;
  }

  /**
   * Returns about the best position for some nodes' weights, with about its log-likelihood. It has
   * not converged if it lies beside a member that the grid cannot resolve.
   */
  Optimum peak(double[] weights) {
    Climb climb = new Climb(weights);
    starts.forEach(climb::tryPoint);
    for (int step = 0; ; step++) {
      int[] from = climb.point;
      double before = climb.value;
      Optional<Parabola> local = climb.parabolaAround(from);
      local.ifPresent(parabola -> climb.follow(from, parabola.peak(LONGEST_STEP)));
      if (climb.value == before || step == MOST_STEPS) {
        double[] offset = local.map(parabola -> parabola.peak(0.6)).orElse(new double[size]);
        return new Optimum(
            position(from, offset),
            before + local.map(parabola -> parabola.gain(offset)).orElse(0.0),
            local.isPresent());
      }
    }
  }

  /** The best point so far. */
  private final class Climb {
    private final double[] weights;
    private int[] point = new int[size];
    private double value = Objective.EXCLUDED;

    Climb(double[] weights) {
      this.weights = weights;
    }

    double tryPoint(int[] trial) {
      double found = value(trial, weights);
      if (found > value) {
        point = trial;
        value = found;
      }
      return found;
    }

    void follow(int[] from, double[] step) {
      for (double share = 1, before = value; share > 0.3 && value == before; share /= 2) {
        int[] trial = new int[size];
        for (int i = 0; i < size; i++) {
          trial[i] = inside(i, from[i] + Math.round(share * step[i]));
        }
        tryPoint(trial);
      }
    }

    /** Differences reach inward from an end of the lattice. Empty beside an excluded point. */
    Optional<Parabola> parabolaAround(int[] at) {
      double centre = value;
      Parabola parabola = new Parabola(size);
      int[] inward = new int[size];
      double[] rise = new double[size];
      double sum = 0;
      for (int i = 0; i < size; i++) {
        inward[i] = at[i] + 2 < counts[i] || at[i] == 0 ? 1 : -1;
        boolean atEnd = at[i] == 0 || at[i] == counts[i] - 1;
        rise[i] = tryPoint(moved(at, i, inward[i])) - centre;
        double other = tryPoint(moved(at, i, inward[i] * (atEnd ? 2 : -1))) - centre;
        parabola.hessian[i][i] = atEnd ? other - 2 * rise[i] : other + rise[i];
        parabola.gradient[i] = inward[i] * (rise[i] - parabola.hessian[i][i] / 2);
        parabola.lower[i] = -at[i];
        parabola.upper[i] = counts[i] - 1 - at[i];
        sum += parabola.hessian[i][i];
        for (int j = 0; j < i; j++) {
          double corner = tryPoint(moved(moved(at, i, inward[i]), j, inward[j])) - centre;
          parabola.hessian[i][j] = (corner - rise[i] - rise[j]) * inward[i] * inward[j];
          parabola.hessian[j][i] = parabola.hessian[i][j];
          sum += corner;
        }
      }
      return Double.isFinite(sum) ? Optional.of(parabola) : Optional.empty();
    }
  }

  private static int[] moved(int[] point, int axis, int step) {
    int[] moved = point.clone();
    moved[axis] += step;
    return moved;
  }

  /** The likelihood around a point, and the room there, in steps of the lattice. */
  private static final class Parabola {
    private static final int SWEEPS = 12;

    final double[] gradient;
    final double[][] hessian;
    final double[] lower;
    final double[] upper;

    Parabola(int size) {
      gradient = new double[size];
      hessian = new double[size][size];
      lower = new double[size];
      upper = new double[size];
    }

    /** Climbs one axis at a time, which needs no concave parabola. */
    double[] peak(double reach) {
      double[] x = new double[gradient.length];
      for (int sweep = 0; sweep < (x.length == 1 ? 1 : SWEEPS); sweep++) {
        for (int i = 0; i < x.length; i++) {
          double slope = gradient[i] + Matrices.dot(hessian[i], x);
          double next = x[i] + slope / Math.max(1e-9, -hessian[i][i]);
          x[i] = Math.max(Math.max(lower[i], -reach), Math.min(Math.min(upper[i], reach), next));
        }
      }
      return x;
    }

    double gain(double[] x) {
      double gain = 0;
      for (int i = 0; i < x.length; i++) {
        gain += x[i] * (gradient[i] + Matrices.dot(hessian[i], x) / 2);
      }
      return gain;
    }
  }
}
