package org.copula4j.engine.stress.events;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.Copula;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.sampling.CopulaSimulation;
import org.copula4j.engine.model.sampling.Samplers;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.numerics.formula.Block;

/** Picks the rows of an ordinary simulation that fall into a likely event. */
final class PickedRows implements EventRows {
  private static final int PILOT = 1 << 13;
  private static final int STEP = 4 * Block.ROWS;

  /** A rarer event is quicker to lead rows into. */
  private static final double LEAST_SHARE = 0.03;

  /** Leading rows of a wide Archimedean model inverts a long series for each variable. */
  private static final double LEAST_SHARE_IF_WIDE = 1e-3;

  /** Each batch reads its own stretch of this many rows, of which it needs a small part. */
  private static final long STRETCH = 1 << 22;

  private final CopulaSimulation source;
  private final Event event;
  private final List<Integer> bounded;
  private final int pilot;

  private PickedRows(CopulaSimulation source, Event event, int pilot) {
    this.pilot = pilot;
    this.source = source;
    this.event = event;
    this.bounded = event.bounded();
  }

  /** Also refuses points that cannot occur together. */
  static Optional<EventRows> of(Copula copula, Event event, boolean costlyToLead) {
    CopulaSimulation source = (CopulaSimulation) copula.simulation(0);
    for (int j = 0; j < event.dimension(); j++) {
      source = event.isPoint(j) ? source.given(j, Event.level(event.lower(j))) : source;
    }
    PickedRows rows = new PickedRows(source, event, costlyToLead ? 4 * PILOT : PILOT);
    // A share at the very limit must not miss it by rounding.
    double least = (costlyToLead ? LEAST_SHARE_IF_WIDE : LEAST_SHARE) * (1 - 1e-9);
    boolean hopeless =
        source.givenLevels().isEmpty()
            && event.bounded().stream().anyMatch(j -> event.length(j) < least);
    return !hopeless && (rows.isShareKnown() || rows.share(rows.pilot) >= least)
        ? Optional.of(rows)
        : Optional.empty();
  }

  private boolean isShareKnown() {
    return bounded.size() == 1 && source.givenLevels().isEmpty();
  }

  private double share(int rows) {
    long hits = 0;
    for (int first = 0; first < rows; first += STEP) {
      hits += hits(codes(source, first)).length;
    }
    return (double) hits / rows;
  }

  private double[][] codes(CopulaSimulation simulation, long firstRow) {
    double[][] columns = new double[event.dimension()][STEP];
    boolean logOdds = simulation.fillLevels(firstRow, STEP, columns);
    return Arrays.stream(columns)
        .map(
            column ->
                logOdds
                    ? Arrays.stream(column).map(LevelCode::ofLogOdds).toArray()
                    : LevelCode.of(column))
        .toArray(double[][]::new);
  }

  private int[] hits(double[][] codes) {
    int[] rows = MathArrays.natural(STEP);
    for (int j : bounded) {
      rows =
          Arrays.stream(rows)
              .filter(row -> codes[j][row] > event.lower(j) && codes[j][row] <= event.upper(j))
              .toArray();
    }
    return rows;
  }

  @Override
  public String method() {
    return source.method().equals(Samplers.MARKOV_CHAIN) ? Samplers.MARKOV_CHAIN : "rejection";
  }

  @Override
  public Estimate probability() {
    if (isShareKnown()) {
      return new Estimate(event.length(bounded.get(0)), 0);
    }
    int rows = 8 * pilot;
    double share = share(rows);
    return new Estimate(share, 3 * Math.sqrt(share * (1 - share) / rows));
  }

  @Override
  public int batchSize() {
    return STEP;
  }

  @Override
  public double[][] batch(long seed, long index) {
    CopulaSimulation simulation = source.seeded(seed);
    Kept kept = new Kept(event.dimension(), STEP);
    for (long first = index * STRETCH; !kept.isFull(); first += STEP) {
      double[][] codes = codes(simulation, first);
      kept.add(codes, hits(codes));
    }
    return kept.columns();
  }
}
