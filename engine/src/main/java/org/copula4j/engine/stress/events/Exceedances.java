package org.copula4j.engine.stress.events;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.quadrature.SobolPoints;

/**
 * The probabilities that all of a copula's variables exceed some levels, or that any does, with an
 * error that stays a small share of them however rare they are. For models whose cdf is an
 * integral. Levels are {@link LevelCode}s.
 */
public final class Exceedances {
  private static final int POINTS = 2 * Block.ROWS;

  private final int dimension;

  /** Chain j reaches variable j and then those before it. */
  private final List<Chain> firstToExceed;

  private final Chain whole;
  private final List<double[]> points = new ArrayList<>();

  public Exceedances(Model model) {
    this.dimension = model.dimension();
    this.whole = Chain.of(model, Variables.first(dimension));
    this.firstToExceed =
        Variables.first(dimension).stream()
            .map(j -> Chain.of(model, Lists.reverse(Variables.first(j + 1))))
            .toList();
    SobolPoints sobol = new SobolPoints(whole.reach());
    for (int j = 0; j < whole.reach(); j++) {
      points.add(LevelCode.of(Uniforms.even(sobol, j, 0, 0, POINTS)));
    }
  }

  /** Returns the probability with three standard errors. */
  public Estimate of(boolean all, double[] levels) {
    List<Estimate> parts =
        walks(all, levels).stream().map(walk -> new Tilt(walk).integral()).toList();
    return new Estimate(
        parts.stream().mapToDouble(Estimate::value).sum(),
        Math.sqrt(parts.stream().mapToDouble(part -> part.error() * part.error()).sum()));
  }

  /** Returns it from a few fixed points: less exact, but quick, and smooth in the levels. */
  public double smooth(boolean all, double[] levels) {
    return walks(all, levels).stream()
        .mapToDouble(
            walk ->
                Arrays.stream(walk.logWeights(points.subList(0, walk.steering()), POINTS))
                        .map(StrictMath::exp)
                        .sum()
                    / POINTS)
        .sum();
  }

  /** "Any" falls into disjoint events, by the first variable that exceeds its level. */
  private List<EventWalk> walks(boolean all, double[] levels) {
    Event event = Event.certain(dimension);
    List<EventWalk> walks = new ArrayList<>();
    for (int j = 0; j < dimension; j++) {
      if (levels[j] == (all ? LevelCode.ONE : LevelCode.ZERO)) {
        return all
            ? List.of()
            : List.of(new EventWalk(firstToExceed.get(0), Event.certain(dimension)));
      }
      Event exceeding = event.with(j, levels[j], LevelCode.ONE);
      if (!all && levels[j] < LevelCode.ONE) {
        walks.add(new EventWalk(firstToExceed.get(j), exceeding));
      }
      event = all ? exceeding : event.with(j, LevelCode.ZERO, levels[j]);
    }
    return all ? List.of(new EventWalk(whole, event)) : walks;
  }
}
