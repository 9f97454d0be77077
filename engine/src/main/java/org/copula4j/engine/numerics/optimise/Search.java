package org.copula4j.engine.numerics.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;

/** Finds a maximum: tries many starts on a cheap pilot objective, then climbs the real one. */
public final class Search {
  /** The gain in log-likelihood below which a search ends: a step of 0.004 standard errors. */
  public static final double TOLERANCE = 1e-5;

  private static final double PILOT_TOLERANCE = 0.02;
  private static final double FAINT = 2;
  private static final int MOST_AXES = 300;

  private final List<Axis> axes;
  private final Objective objective;
  private final double tolerance;

  public Search(List<Axis> axes, Objective objective, double tolerance) {
    if (axes.size() > MOST_AXES) {
      throw new CopulaException(
          "a general search is limited to "
              + MOST_AXES
              + " parameters, but this model has "
              + axes.size()
              + "; fix some, or fit a matrix by the method itau");
    }
    this.axes = axes;
    this.objective = objective;
    this.tolerance = tolerance;
  }

  /** Climbs from a point near the peak; empty if that point is excluded. */
  public Optional<Optimum> from(double[] start, double step) {
    Optional<Optimum> exact = climbExactly(objective, start, tolerance);
    if (exact.isPresent()) {
      return exact.map(this::settle);
    }
    double value = objective.at(start);
    return value == Objective.EXCLUDED
        ? Optional.empty()
        : Optional.of(
            settle(
                climbByDifferences(objective, new Optimum(start, value, true), step, tolerance)));
  }

  /**
   * Climbs from a pilot's peak; one far out on a plateau is drawn in, to where there is a gradient.
   */
  public Optional<Optimum> fromPilot(Optimum peak, double step) {
    return from(drawnIn(peak), step);
  }

  private double[] drawnIn(Optimum peak) {
    double[] z = peak.z.clone();
    Arrays.setAll(z, i -> Math.abs(z[i]) > 6 ? axes.get(i).clamp(Math.copySign(6, z[i])) : z[i]);
    return z;
  }

  /** Searches from the axes' starts; empty if every point tried is excluded. */
  public Optional<Optimum> fromStarts(Objective pilot) {
    Optional<Optimum> guessed =
        objective instanceof Differentiable smooth
            ? smooth
                .guess()
                .flatMap(z -> climbExactly(objective, nearer(pilot, z), tolerance))
                .filter(this::isDistinct)
            : Optional.empty();
    if (guessed.isPresent()) {
      return guessed.map(this::settle);
    }
    List<Optimum> starts = score(pilot, Starts.typical(axes));
    if (starts.isEmpty()) {
      starts = score(pilot, Starts.scattered(axes));
    }
    int k = axes.size();
    if (k < 3 && pilot.equals(objective)) {
      return starts.stream().findFirst().map(this::finish);
    }
    List<Optimum> peaks = new ArrayList<>();
    // Several peaks are the mark of mixtures and other models with many parameters.
    for (Optimum start : starts.subList(0, Math.min(starts.size(), k < 3 || k > 10 ? 1 : k + 1))) {
      peaks.add(climb(pilot, start, 0.3, PILOT_TOLERANCE));
    }
    peaks.sort(Comparator.comparingDouble(peak -> -peak.value));
    for (Optimum peak : peaks) {
      Optional<Optimum> found = fromPilot(peak, 0.05);
      if (found.isPresent()) {
        return found;
      }
    }
    starts = score(objective, Starts.typical(axes));
    starts = starts.isEmpty() ? score(objective, Starts.scattered(axes)) : starts;
    return starts.stream().findFirst().map(this::finish);
  }

  private Optimum finish(Optimum start) {
    return settle(climb(objective, start, 0.3, tolerance));
  }

  private static List<Optimum> score(Objective function, List<double[]> points) {
    List<Optimum> scored = new ArrayList<>();
    for (double[] z : points) {
      double value = function.at(z);
      if (value > Objective.EXCLUDED) {
        scored.add(new Optimum(z, value, true));
      }
    }
    scored.sort(Comparator.comparingDouble(start -> -start.value));
    return scored;
  }

  /**
   * Where one of several axes gives independence the others are flat, and a peak may lie anywhere.
   */
  private boolean isDistinct(Optimum peak) {
    return axes.size() == 1
        || peak.value > FAINT
        || IntStream.range(0, axes.size()).noneMatch(i -> axes.get(i).isBound(peak.z[i]));
  }

  /** A guess sets one axis well, but the others are cheaper to learn from a pilot. */
  private double[] nearer(Objective pilot, double[] guess) {
    return axes.size() < 2 || pilot.equals(objective)
        ? guess
        : climbExactly(pilot, guess, PILOT_TOLERANCE).map(this::drawnIn).orElse(guess);
  }

  private Optional<Optimum> climbExactly(Objective function, double[] start, double enough) {
    return function instanceof Differentiable smooth && !axes.isEmpty()
        ? NewtonSearch.maximiseExactly(smooth, axes, start, enough / 10)
        : Optional.empty();
  }

  private Optimum climb(Objective function, Optimum start, double step, double enough) {
    return climbExactly(function, start.z, enough)
        .orElseGet(() -> climbByDifferences(function, start, step, enough));
  }

  private Optimum climbByDifferences(
      Objective function, Optimum start, double step, double enough) {
    if (axes.isEmpty()) {
      return start;
    } else if (axes.size() == 1) {
      return LineSearch.maximise(function, axes.get(0), start, step, enough);
    }
    Optimum found = NewtonSearch.maximise(function, axes, start, enough / 10);
    int[] walled =
        IntStream.range(0, axes.size()).filter(i -> found.stop(i) == Optimum.Stop.WALL).toArray();
    if ((found.converged && walled.length < 2) || enough >= PILOT_TOLERANCE || axes.size() > 10) {
      return found;
    }
    Optimum slid = SimplexSearch.improve(function, axes, found, enough);
    Optimum polished = NewtonSearch.maximise(function, axes, slid, enough / 10);
    return slid.converged ? polished.asConverged() : polished;
  }

  /** Moves estimates that are all but on a bound onto it, and marks those that run to a limit. */
  private Optimum settle(Optimum found) {
    Optimum optimum = found;
    for (int i = 0; i < axes.size(); i++) {
      Axis axis = axes.get(i);
      double z = optimum.z[i];
      double bound = z - axis.lower < axis.upper - z ? axis.lower : axis.upper;
      if (Math.abs(bound) == Scale.FAR && Math.abs(z) > 5) {
        double further = objective.at(Objective.with(optimum.z, i, axis.clamp(z + Math.signum(z))));
        if (further > optimum.value - 10 * tolerance || Math.abs(z) > 12) {
          optimum = optimum.stopped(i, Optimum.Stop.LIMIT);
        }
      } else if (z != bound && Math.abs(z - bound) < 1e-5) {
        double[] onBound = Objective.with(optimum.z, i, bound);
        double value = objective.at(onBound);
        optimum = value > optimum.value - 1e-9 ? optimum.movedTo(onBound, value) : optimum;
      }
    }
    return optimum;
  }
}
