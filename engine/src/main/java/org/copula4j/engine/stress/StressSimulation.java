package org.copula4j.engine.stress;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.math.BigDecimal;
import java.util.Arrays;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Simulation;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.sampling.AbstractSimulation;
import org.copula4j.engine.model.sampling.Samplers;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.stress.events.EventRows;
import org.copula4j.engine.stress.events.Range;

/** The rows of an event, carried to the scale of the margins. */
final class StressSimulation extends AbstractSimulation {
  private final Stress stress;
  private final EventRows source;
  private final boolean quasi;
  private final long seed;

  /** Spares a reader of short runs from drawing their batch again and again. */
  private final Cache<Long, double[][]> recent =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(16).softValues().build();

  StressSimulation(Stress stress, EventRows source, boolean quasi, long seed) {
    this.stress = stress;
    this.source = source;
    this.quasi = quasi;
    this.seed = seed;
  }

  @Override
  public int dimension() {
    return stress.names().size();
  }

  @Override
  public String method() {
    return source.method();
  }

  @Override
  public Simulation using(String method) {
    if (method.equalsIgnoreCase(Samplers.AUTO) || method.equalsIgnoreCase(method())) {
      return this;
    } else if (stress.hasInequalities()) {
      throw new CopulaException(
          "the " + method + " method cannot keep variables within bounds; use auto");
    }
    return inKind(stress.atPoints(seed)).using(method);
  }

  @Override
  public Simulation given(int variable, double value) {
    return inKind(stress.equal(variable, finite(value), /* isLevel= */ false).simulation(seed));
  }

  @Override
  public Simulation givenUpperQuantile(int variable, double tail) {
    return inKind(
        stress
            .equal(variable, BigDecimal.ONE.subtract(finite(tail)), /* isLevel= */ true)
            .simulation(seed));
  }

  private static BigDecimal finite(double number) {
    if (!Double.isFinite(number)) {
      throw new CopulaException("a given number must be finite, but is " + number);
    }
    return BigDecimal.valueOf(number);
  }

  private Simulation inKind(Simulation other) {
    return quasi ? other.quasiRandom() : other;
  }

  @Override
  public Simulation quasiRandom() {
    return quasi
        ? this
        : new StressSimulation(stress, stress.quasiRandomRows(), /* quasi= */ true, seed);
  }

  @Override
  protected void generate(long firstRow, int rows, double[][] columns) {
    int size = source.batchSize();
    for (int done = 0, count; done < rows; done += count) {
      int skipped = (int) ((firstRow + done) % size);
      count = Math.min(size - skipped, rows - done);
      double[][] batch = batch((firstRow + done) / size, count < size);
      for (int j = 0; j < columns.length; j++) {
        System.arraycopy(
            values(j, Arrays.copyOfRange(batch[j], skipped, skipped + count)),
            0,
            columns[j],
            done,
            count);
      }
    }
  }

  private double[][] batch(long index, boolean mayBeAskedAgain) {
    double[][] batch = recent.getIfPresent(index);
    if (batch == null) {
      batch = source.batch(seed, index);
      if (mayBeAskedAgain) {
        recent.put(index, batch);
      }
    }
    return batch;
  }

  private double[] values(int variable, double[] codes) {
    Range range = stress.rangeOf(variable);
    if (range.least() == range.most()) {
      return Columns.filled(codes.length, range.least());
    }
    double[] values = LevelCode.inside(codes).clone();
    if (stress.margins().isEmpty()) {
      return values;
    }
    Margin margin = stress.margins().get(variable);
    margin.toQuantiles(values, values.length);
    for (int row = 0; row < values.length; row++) {
      // Only the upper tail has digits that a double level lacks.
      double value =
          codes[row] > 1 ? margin.upperQuantile(Level.ofLogOdds(codes[row]).tail()) : values[row];
      if (!Double.isFinite(value)) {
        throw new CopulaException(
            "a draw of "
                + stress.names().get(variable)
                + " is "
                + value
                + ": the quantiles of "
                + Model.abbreviate(margin)
                + " do not fit in a double");
      }
      // A quantile's rounding must not break a condition.
      values[row] = Math.max(range.least(), Math.min(range.most(), value));
    }
    return values;
  }
}
