package org.copula4j.engine.model.vine;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;

/**
 * One pass of some rows along a {@link Route}. Each variable in turn is put at given levels, drawn,
 * or drawn within bounds, all as {@link LevelCode}s. The rows' weights gather the conditional
 * densities of the levels and the conditional chances of the bounds. Columns are shared and never
 * changed.
 */
public final class Walk {
  private static final double[] NONE = {};

  private final Route route;
  private final double[][] slots;
  private final double[] logWeights;
  private int place;

  public Walk(Route route, int rows) {
    this.route = route;
    this.slots = new double[route.vine.structure().slotCount()][];
    this.logWeights = new double[rows];
  }

  public double[] logWeights() {
    return logWeights;
  }

  /** Puts the next variable at levels, and weighs the rows by its density there. */
  public void weigh(double[] levels) {
    forward(levels, /* density= */ true, /* wantsCdf= */ false);
  }

  /** Puts the next variable at levels, and returns its conditional cdf there. */
  public double[] transform(double[] levels) {
    return forward(levels, /* density= */ false, /* wantsCdf= */ true);
  }

  private double[] forward(double[] levels, boolean density, boolean wantsCdf) {
    Route.Stop stop = route.stops.get(place);
    double[] own = keep(stop.variable(), levels);
    for (Edge edge : stop.chain()) {
      int side = edge.sideOf(stop.variable());
      boolean goesOn =
          wantsCdf
              || edge.tree() < stop.chain().size() - 1
              || route.isReadAfter(edge.output(side), place);
      own = keep(edge.output(side), cross(edge, side, own, /* inverse= */ false, goesOn, density));
    }
    place++;
    return own;
  }

  /** Returns the next variable's levels, at which its conditional cdf has the given values. */
  public double[] draw(double[] cdf) {
    Route.Stop stop = route.stops.get(place);
    double[] own = cdf;
    for (Edge edge : Lists.reverse(stop.chain())) {
      int side = edge.sideOf(stop.variable());
      own =
          cross(
              edge,
              side,
              keep(edge.output(side), own),
              /* inverse= */ true,
              /* wantsOwn= */ true,
              /* density= */ false);
    }
    keep(stop.variable(), own);
    place++;
    return own;
  }

  /**
   * Weighs the rows by the chance that the next variable lies within bounds, and draws it there.
   */
  void drawWithin(double lower, double upper, double[] uniforms) {
    double[] cdf = Truncation.within(cdfAt(lower), cdfAt(upper), uniforms, logWeights);
    if (place < route.stops.size() - 1) {
      draw(cdf);
    }
  }

  /** Returns the next variable's conditional cdf at a level, and stays before that variable. */
  public double[] cdfAt(double level) {
    Route.Stop stop = route.stops.get(place);
    double[] own = Columns.filled(logWeights.length, level);
    for (Edge edge : Double.isFinite(level) ? stop.chain() : List.<Edge>of()) {
      int side = edge.sideOf(stop.variable());
      Optional<VinePair> pair = route.vine.pair(edge);
      if (pair.isPresent()) {
        own =
            pair.get()
                .run(
                    new VinePair.Step(side, false, true, false, false),
                    own,
                    slots[edge.input(1 - side)])[VinePair.OWN];
      }
    }
    return own;
  }

  /**
   * Takes the variable over an edge, and keeps the partner's conditional cdf if a later stop reads
   * it.
   */
  private double[] cross(
      Edge edge, int side, double[] own, boolean inverse, boolean wantsOwn, boolean density) {
    int input = edge.input(1 - side);
    int output = edge.output(1 - side);
    double[] partner = slots[input];
    if (!route.isReadAfter(input, place)) {
      slots[input] = NONE;
    }
    Optional<VinePair> pair = route.vine.pair(edge);
    if (pair.isEmpty()) {
      keep(output, partner);
      return own;
    }
    double[][] results =
        pair.get()
            .run(
                new VinePair.Step(
                    side, inverse, wantsOwn, route.isReadAfter(output, place), density),
                own,
                partner);
    keep(output, results[VinePair.PARTNER]);
    for (int row = 0; density && row < logWeights.length; row++) {
      // A row that one edge rules out stays so, whatever the later ones make of it.
      logWeights[row] +=
          logWeights[row] == Double.NEGATIVE_INFINITY ? 0 : results[VinePair.LOG_DENSITY][row];
    }
    return results[VinePair.OWN];
  }

  private double[] keep(int slot, double[] column) {
    slots[slot] = route.isReadAfter(slot, place) ? column : NONE;
    return column;
  }
}
