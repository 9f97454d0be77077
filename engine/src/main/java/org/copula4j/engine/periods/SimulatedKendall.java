package org.copula4j.engine.periods;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.copula4j.api.Copula;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.vine.Columns;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.stress.events.Event;
import org.copula4j.engine.stress.events.EventRows;
import org.copula4j.engine.stress.events.Exceedances;

/**
 * The upper tail of Kendall's function, for a copula with no formula for it. C(U) &gt; 1 - p needs
 * every variable in its top share p, so candidates are drawn there. For each, 1 - C is read from a
 * second sample, of rows with some variable in that share.
 */
final class SimulatedKendall {
  private static final int CANDIDATES = 1 << 12;
  private static final int RIVALS = 1 << 14;

  /** The rivals fall into groups, whose spread shows their error. */
  private static final int GROUPS = 4;

  private SimulatedKendall() {}

  /** Returns P(C(U) &gt; 1 - p), with three standard errors. */
  static Estimate beyond(Copula copula, double p) {
    int d = copula.dimension();
    double level = LevelCode.reflect(LevelCode.of(p));
    Event corner = Event.certain(d);
    for (int j = 0; j < d; j++) {
      corner = corner.with(j, level, LevelCode.ONE);
    }
    Estimate inCorner =
        new Exceedances(BuiltCopula.of(copula).model())
            .of(/* all= */ true, Columns.filled(d, level));
    if (inCorner.value() == 0) {
      return inCorner;
    }
    double[][] candidates =
        Matrices.transpose(draw(EventRows.of(copula, corner, /* quasi= */ false), 0, CANDIDATES));
    double[][] any = new double[GROUPS][];
    List<EventRows> tops =
        Variables.first(d).stream()
            .map(
                j ->
                    EventRows.of(
                        copula, Event.certain(d).with(j, level, LevelCode.ONE), /* quasi= */ true))
            .toList();
    for (int group = 0; group < GROUPS; group++) {
      List<double[]> rivals = new ArrayList<>();
      for (int j = 0; j < d; j++) {
        rivals.addAll(
            List.of(Matrices.transpose(draw(tops.get(j), 1 + group * d + j, RIVALS / GROUPS / d))));
      }
      any[group] = anyExceeds(candidates, rivals, level);
    }
    double share =
        shareBelow(
            Arrays.stream(Matrices.transpose(any)).mapToDouble(StatUtils::mean).toArray(), p);
    double variance =
        StatUtils.variance(Arrays.stream(any).mapToDouble(each -> shareBelow(each, p)).toArray())
                / GROUPS
            + (share * (1 - share) + 1.0 / CANDIDATES) / CANDIDATES;
    return new Estimate(
        inCorner.value() * share,
        Math.hypot(inCorner.error() * share, 3 * inCorner.value() * Math.sqrt(variance)));
  }

  /** Returns whole batches of at least so many rows, by variable. */
  private static double[][] draw(EventRows source, long seed, int rows) {
    List<double[][]> batches =
        IntStream.range(0, (rows - 1) / source.batchSize() + 1)
            .mapToObj(index -> source.batch(seed, index))
            .toList();
    return IntStream.range(0, batches.get(0).length)
        .mapToObj(
            j -> Doubles.concat(batches.stream().map(batch -> batch[j]).toArray(double[][]::new)))
        .toArray(double[][]::new);
  }

  /**
   * The chance that any variable exceeds a candidate is the sum of its tails, which is known, over
   * the mean number of variables that do so if one does. A rival with several variables in the top
   * could have been drawn for each, and weighs that much less.
   */
  private static double[] anyExceeds(double[][] candidates, List<double[]> rivals, double level) {
    double[][] columns = Matrices.transpose(rivals.toArray(double[][]::new));
    double[] weights =
        rivals.stream()
            .mapToDouble(
                rival ->
                    1.0 / Math.max(1, Arrays.stream(rival).filter(code -> code >= level).count()))
            .toArray();
    double[] any = new double[candidates.length];
    int[] counts = new int[weights.length];
    for (int i = 0; i < any.length; i++) {
      Arrays.fill(counts, 0);
      double tails = 0;
      for (int j = 0; j < columns.length; j++) {
        double own = candidates[i][j];
        double[] column = columns[j];
        tails += LevelCode.value(LevelCode.reflect(own));
        for (int k = 0; k < counts.length; k++) {
          counts[k] += (int) (Double.doubleToRawLongBits(own - column[k]) >>> 63);
        }
      }
      double some = 0;
      double total = 0;
      for (int k = 0; k < counts.length; k++) {
        some += weights[k] * (-counts[k] >>> 31);
        total += weights[k] * counts[k];
      }
      any[i] = total == 0 ? tails : tails * some / total;
    }
    return any;
  }

  private static double shareBelow(double[] values, double bound) {
    return (double) Arrays.stream(values).filter(value -> value < bound).count() / values.length;
  }
}
