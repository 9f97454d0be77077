package org.copula4j.engine.data.steps;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.data.ranks.Levels;
import org.copula4j.engine.data.ranks.Steps;
import org.copula4j.kernels.RandomStream;

/**
 * The conditional bootstrap of Davison and Hinkley, on the unit scale. A row keeps its gaps and the
 * limits at which it was censored. Its other limits are drawn from their own Kaplan-Meier estimate,
 * given that they lay beyond its value. A draw that falls on a step of tied values joins them.
 */
public final class CensoringObserver {
  private final PseudoObservations data;
  private final List<Column> columns;

  public CensoringObserver(PseudoObservations data) {
    this.data = data;
    this.columns = IntStream.range(0, data.dimension()).mapToObj(Column::new).toList();
  }

  /** Records draws, each as a row of the data was; the seed serves censoring. */
  public PseudoObservations observe(Sample draws, IntUnaryOperator like, long seed) {
    RandomStream random = RandomStream.of(seed, 0);
    PseudoObservations.Builder builder =
        PseudoObservations.builder()
            .uniform(!data.isRanked())
            .keepMissing()
            .allowPerfectDependence();
    double[][] values = new double[columns.size()][];
    for (int j = 0; j < values.length; j++) {
      values[j] = draws.column(j);
      columns.get(j).record(values[j], like, random, builder);
    }
    return builder.buildFromColumns(values);
  }

  private final class Column {
    private final int index;
    private final Steps steps;
    private final int count;
    private final double[] edges;

    /** The cumulative hazards of being censored: on the right going up, on the left going down. */
    private final double[] upward;

    private final double[] downward;

    Column(int index) {
      this.index = index;
      steps = DataSteps.of(data, index);
      count = steps.levels.count();
      edges = IntStream.rangeClosed(0, count).mapToDouble(steps::edge).toArray();
      upward = hazards(/* onTheRight= */ true);
      downward = hazards(/* onTheRight= */ false);
    }

    private double[] hazards(boolean onTheRight) {
      double[] hazards = new double[count];
      double beyond = 0;
      for (int place = count - 1; place >= 0; place--) {
        int level = onTheRight ? place : count - 1 - place;
        double censored = steps.censoredWeight(level, onTheRight);
        hazards[place] = censored == 0 ? 0 : StrictMath.log1p(censored / beyond);
        beyond +=
            steps.exactWeight(level)
                + steps.censoredWeight(level, true)
                + steps.censoredWeight(level, false);
      }
      return Levels.runningSums(hazards);
    }

    /** Replaces draws by what would have been recorded of them. */
    void record(
        double[] u,
        IntUnaryOperator like,
        RandomStream random,
        PseudoObservations.Builder builder) {
      boolean[] left = new boolean[u.length];
      boolean[] right = new boolean[u.length];
      for (int row = 0; row < u.length; row++) {
        ValueKind kind = data.kind(like.applyAsInt(row), index);
        if (kind == ValueKind.MISSING) {
          u[row] = Double.NaN;
          continue;
        }
        int level = steps.levels.ofRow[like.applyAsInt(row)];
        int above = kind == ValueKind.RIGHT_CENSORED ? level : limit(upward, level, random);
        int below =
            kind == ValueKind.LEFT_CENSORED
                ? level
                : count - 1 - limit(downward, count - 1 - level, random);
        right[row] = above < count && u[row] > cdf(above, 1);
        left[row] = below >= 0 && u[row] <= cdf(below, 0);
        u[row] =
            right[row] ? cdf(above, 1) : left[row] ? Math.nextUp(cdf(below, 0)) : rounded(u[row]);
      }
      builder.leftCensored(index, left).rightCensored(index, right);
    }

    /** Returns the chance of less than a level, or with a shift of 1 that of at most the level. */
    private double cdf(int level, int shift) {
      return data.isRanked() ? edges[level + shift] : steps.levels.values[level];
    }

    /** Draws the place of a limit, from a given one on; the count of levels if there is none. */
    private int limit(double[] hazards, int from, RandomStream random) {
      return hazards[count] == 0
          ? count
          : firstAtLeast(hazards, hazards[from] - StrictMath.log(random.nextUniform())) - 1;
    }

    private double rounded(double u) {
      int level = firstAtLeast(edges, u) - 1;
      return level >= 0 && level < count && steps.isTied(level) ? edges[level + 1] : u;
    }
  }

  private static int firstAtLeast(double[] rising, double value) {
    int low = 0;
    for (int high = rising.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (rising[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
