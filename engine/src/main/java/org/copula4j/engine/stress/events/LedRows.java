package org.copula4j.engine.stress.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.quadrature.SobolPoints;
import org.copula4j.kernels.Kernels;
import org.copula4j.kernels.RandomStream;
import org.copula4j.spi.CopulaFormula;
import org.jspecify.annotations.Nullable;

/**
 * Leads rows into a rare event by an {@link EventWalk}. Where their weights differ, the steering
 * draws come from a {@link Tilt} and are kept in proportion to their ratio, so that the rows are
 * independent and weigh the same.
 */
final class LedRows implements EventRows {
  private static final int BATCH = 2 * Block.ROWS;

  /** Rows are kept against this multiple of the largest ratio that the trial met. */
  private static final double HEADROOM = 1.5;

  private static final double LEAST_KEPT = 1e-3;

  /** In an Archimedean model, variable k takes a series of the order k. */
  private static final int MOST_CHEAP_ARCHIMEDEAN = 30;

  private static final int MOST_ARCHIMEDEAN = 60;

  private final Model model;
  private final Event event;
  private final EventWalk walk;
  private final Tilt tilt;
  private final @Nullable SobolPoints sobol;

  static boolean isCostly(Model model) {
    return model.dimension() > MOST_CHEAP_ARCHIMEDEAN && isArchimedean(model.formula());
  }

  private static boolean isArchimedean(CopulaFormula formula) {
    CopulaFormula plain = ForwardingFormula.unwrap(formula);
    return plain instanceof Reflected reflected
        ? isArchimedean(reflected.base())
        : plain instanceof ArchimedeanFormula;
  }

  LedRows(Model model, Event event, boolean quasi) {
    if (isCostly(model) && model.dimension() > MOST_ARCHIMEDEAN) {
      throw new CopulaException(
          "an Archimedean model of more than "
              + MOST_ARCHIMEDEAN
              + " variables takes only bounds that 1 row in 1,000 meets, and no Sobol points with them; loosen them, or give values with =");
    }
    this.model = model;
    this.event = event;
    this.walk = new EventWalk(Chain.of(model, event.byRarity()), event);
    this.tilt = new Tilt(walk);
    this.sobol = quasi ? new SobolPoints(walk.following()) : null;
    if (tilt.logLargest() == Double.NEGATIVE_INFINITY) {
      throw new CopulaException(
          "the conditions cannot hold together under "
              + model
              + ": no trial row could meet them all; loosen or drop one");
    } else if (tilt.meanShare() < HEADROOM * LEAST_KEPT) {
      throw new CopulaException(
          "the conditions are out of reach together under "
              + model
              + ": fewer than 1 in 1,000 trial rows could be kept; loosen or drop one");
    }
    // The formulas are audited on these rows, whichever thread draws next.
    batch(0, 0);
  }

  @Override
  public String method() {
    return walk.steering() == 0 ? "conditional" : "tilted";
  }

  @Override
  public Estimate probability() {
    Estimate whole = tilt.integral();
    Event points = event.points();
    if (points.byRarity().isEmpty()) {
      return whole;
    }
    Estimate density =
        new Tilt(new EventWalk(Chain.of(model, points.byRarity()), points)).integral();
    double value = whole.value() / density.value();
    return new Estimate(value, (whole.error() + value * density.error()) / density.value());
  }

  @Override
  public int batchSize() {
    return BATCH;
  }

  @Override
  public double[][] batch(long seed, long index) {
    RandomStream stream = RandomStream.of(seed, index);
    List<double[]> steering =
        walk.steering() == 0
            ? List.of()
            : Arrays.stream(steer(stream)).map(LevelCode::ofScores).toList();
    List<double[]> following = new ArrayList<>();
    for (int j = 0; j < walk.following(); j++) {
      following.add(
          sobol == null
              ? Uniforms.random(stream, BATCH)
              : Uniforms.even(sobol, j, seed, index * (BATCH / Block.ROWS), BATCH));
    }
    double[][] columns = walk.rows(steering, following, BATCH);
    for (int j = 0; j < columns.length; j++) {
      for (int row = 0; row < BATCH; row++) {
        // Rounding may leave a draw just outside its bounds.
        columns[j][row] = Math.max(event.lower(j), Math.min(event.upper(j), columns[j][row]));
        if (!Double.isFinite(columns[j][row])) {
          throw EventWalk.undefined();
        }
      }
    }
    return columns;
  }

  private double[][] steer(RandomStream stream) {
    double logBound = tilt.logLargest() + StrictMath.log(HEADROOM);
    Kept kept = new Kept(walk.steering(), BATCH);
    while (!kept.isFull()) {
      Proposal.Draws draws = tilt.draw(stream, BATCH);
      double[] bars = Columns.map(Uniforms.random(stream, BATCH), Kernels::log);
      kept.add(
          draws.scores,
          IntStream.range(0, BATCH)
              .filter(row -> bars[row] < draws.logRatios[row] - logBound)
              .toArray());
    }
    return kept.columns();
  }
}
