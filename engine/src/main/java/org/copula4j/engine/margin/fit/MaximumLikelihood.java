package org.copula4j.engine.margin.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.law.MarginSlot;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Search;

/** Searches for the maximum of a family's likelihood, where no equation gives it. */
final class MaximumLikelihood {
  private static final int PILOT_LEVELS = 1000;
  private static final double MOST_COUNT_FACTOR = 1e4;

  /** All parameters, the objective there, and reasons to distrust them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Peak(double[] parameters, double value, List<String> warnings) {}

  private final Parametric family;
  private final ToDoubleFunction<double[]> logPrior;

  MaximumLikelihood(Parametric family, ToDoubleFunction<double[]> logPrior) {
    this.family = family;
    this.logPrior = logPrior;
  }

  Peak peak(ObservedColumn column) {
    ObservedColumn pilot = column.thinned(PILOT_LEVELS);
    double[] start = start(pilot);
    OptionalInt count =
        Arrays.stream(family.free()).filter(i -> role(i) == MarginSlot.Role.COUNT).findFirst();
    Peak peak = count.isPresent() ? overCount(pilot, start, count.getAsInt()) : climb(pilot, start);
    return pilot.equals(column) ? peak : climb(column, peak.parameters);
  }

  private MarginSlot.Role role(int parameter) {
    return family.slots.get(parameter).role();
  }

  private double at(ObservedColumn column, double[] p) {
    try {
      return Objective.finite(column.logLikelihood(family.member(p)) + logPrior.applyAsDouble(p));
    } catch (CopulaException noMember) {
      return Objective.EXCLUDED;
    }
  }

  /** Returns the best start or, if the data is impossible under all, a point around the first. */
  private double[] start(ObservedColumn column) {
    List<double[]> starts = family.starts(column);
    double[] best = starts.get(0);
    double highest = Objective.EXCLUDED;
    for (double[] p : starts) {
      double value = at(column, p);
      if (value > highest) {
        best = p;
        highest = value;
      }
    }
    if (highest > Objective.EXCLUDED) {
      return best;
    }
    int[] moved =
        Arrays.stream(family.free()).filter(i -> role(i) != MarginSlot.Role.COUNT).toArray();
    Coordinates around = new Coordinates(family, best, moved);
    for (double size = 0.25; size <= 16; size *= 4) {
      for (int corner = 0; corner < 1 << Math.min(moved.length, 6); corner++) {
        double[] z = new double[moved.length];
        for (int k = 0; k < z.length; k++) {
          z[k] = (corner >> k & 1) == 0 ? size : -size;
        }
        if (at(column, around.parameters(z)) > Objective.EXCLUDED) {
          return around.parameters(z);
        }
      }
    }
    throw new CopulaException(column.whyImpossible(family.member(best)));
  }

  private Peak climb(ObservedColumn column, double[] start) {
    // With exact values alone, the likelihood rises as an edge closes in on the data.
    boolean pinsEdges = !column.isCensored() && !family.member(start).isDiscrete();
    int[] moved =
        Arrays.stream(family.free())
            .filter(
                i ->
                    role(i) != MarginSlot.Role.COUNT
                        && !(pinsEdges && role(i) == MarginSlot.Role.EDGE))
            .toArray();
    Coordinates coordinates = new Coordinates(family, start, moved);
    double tolerance = 1e-9 + 1e-13 * column.total;
    Optional<Optimum> found =
        new Search(
                coordinates.axes(/* searched= */ true),
                z -> at(column, coordinates.parameters(z)),
                tolerance)
            .from(new double[moved.length], 0.1);
    if (found.isEmpty()) {
      throw new CopulaException(column.whyImpossible(family.member(start)));
    }
    Optimum optimum = found.get();
    double[] p = coordinates.parameters(optimum.z);
    List<String> warnings =
        Arrays.stream(coordinates.atEnds(optimum.z)).mapToObj(i -> runsOff(p, i)).limit(1).toList();
    return new Peak(
        p,
        optimum.value,
        warnings.isEmpty() && !optimum.converged
            ? List.of(
                "the search for the parameters of "
                    + family.name
                    + " did not converge; try another family, or lmoments("
                    + family.name
                    + ")")
            : warnings);
  }

  private String runsOff(double[] p, int parameter) {
    return "the likelihood of "
        + family.name
        + " has no maximum, and its search ended at "
        + family.slots.get(parameter).name()
        + " = "
        + Figures.digits(p[parameter], 3)
        + "; try another family"
        + (family.member(p).hasAtoms() ? "" : ", or lmoments(" + family.name + ")");
  }

  /**
   * Profiles a whole parameter upward from its start: by doubling steps, then by bisecting the
   * slope.
   */
  private Peak overCount(ObservedColumn column, double[] start, int count) {
    NavigableMap<Double, Peak> seen = new TreeMap<>();
    DoubleFunction<Peak> profile =
        n -> {
          Map.Entry<Double, Peak> below = seen.floorEntry(n);
          double[] near = below == null ? start : below.getValue().parameters;
          return seen.computeIfAbsent(n, key -> climb(column, Objective.with(near, count, n)));
        };
    DoublePredicate rises = n -> profile.apply(n).value < profile.apply(n + 1).value - 1e-7;
    double low = start[count] - 1;
    double high = start[count];
    for (double step = 1; rises.test(high); step *= 2) {
      if (high > MOST_COUNT_FACTOR * start[count]) {
        Peak last = profile.apply(high);
        return new Peak(last.parameters, last.value, List.of(runsOff(last.parameters, count)));
      }
      low = high;
      high += step;
    }
    while (high - low > 1) {
      double middle = Math.floor(low / 2 + high / 2);
      if (rises.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return profile.apply(high);
  }
}
