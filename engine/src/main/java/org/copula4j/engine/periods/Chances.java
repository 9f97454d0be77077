package org.copula4j.engine.periods;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.copula4j.api.Copula;
import org.copula4j.api.Estimate;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Probabilities;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.measure.KendallFunction;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.model.vine.VineFormula;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.stress.events.Exceedances;

/**
 * How likely a copula's variables are to exceed their levels. Each level comes as its upper tail, 1
 * - u.
 */
final class Chances {
  /** A formula's value is taken if its error is within this share. */
  private static final double GOOD = 1e-3;

  private final Copula copula;
  private final Model model;
  private final Probabilities below;
  private final Supplier<Probabilities> above;
  private final boolean isVine;
  private final Supplier<Exceedances> simulated;
  private final Map<Double, Double> kendallLevels = new ConcurrentHashMap<>();

  Chances(Copula copula) {
    Model whole = BuiltCopula.of(copula).model();
    int d = copula.dimension();
    this.copula = copula;
    // Two neighbours in a vine have a formula of their own.
    this.model =
        d == 2 && VineFormula.behind(whole.formula()).isPresent()
            ? new Model(whole.term(), whole.formula().margin(List.of(0, 1)), d, List.of())
            : whole;
    this.below = new Probabilities(model);
    this.above =
        Suppliers.memoize(
            () ->
                new Probabilities(
                    new Model(model.term(), Reflected.survival(model.formula()), d, List.of())));
    this.isVine = VineFormula.behind(model.formula()).isPresent();
    this.simulated = Suppliers.memoize(() -> new Exceedances(model));
  }

  /** Returns whether {@link #inBulk} simulates. */
  boolean isSimulated() {
    return isVine || (copula.dimension() > 2 && below.cdfProgram().callsProcedure());
  }

  /** Returns the probability that all variables exceed their levels, or else that any does. */
  Estimate of(boolean all, double[] tails) {
    if (!isVine && tails.length <= 12) {
      Estimate found = byFormula(all, tails);
      if (found.error() <= GOOD * found.value() || found.value() + found.error() < 1e-290) {
        return found;
      }
    }
    // A fresh one, since formulas are audited on the first rows that they meet.
    return new Exceedances(model).of(all, codes(tails));
  }

  private Estimate byFormula(boolean all, double[] tails) {
    if (all) {
      return above.get().cdf(tails);
    } else if (tails.length == 2) {
      Estimate both = above.get().cdf(tails);
      return new Estimate(Math.min(1, tails[0] + tails[1] - both.value()), both.error());
    }
    Estimate none = below.cdf(Arrays.stream(tails).map(q -> 1 - q).toArray());
    return new Estimate(1 - none.value(), none.error() + tails.length * Math.ulp(0.5));
  }

  private static double[] codes(double[] tails) {
    return Arrays.stream(tails).map(q -> LevelCode.reflect(LevelCode.of(q))).toArray();
  }

  /** Returns such probabilities without their errors, for a search; the tails come by variable. */
  double[] inBulk(boolean all, double[][] tails) {
    double[][] rows = Matrices.transpose(tails);
    if (isSimulated()) {
      return Arrays.stream(rows)
          .mapToDouble(row -> simulated.get().smooth(all, codes(row)))
          .toArray();
    }
    boolean fromAbove = all || tails.length == 2;
    double[][] inside =
        Arrays.stream(tails)
            .map(
                column ->
                    Arrays.stream(column)
                        .map(q -> Level.of(fromAbove ? q : 1 - q).inside())
                        .toArray())
            .toArray(double[][]::new);
    double[] found = (fromAbove ? above.get() : below).cdfProgram().evaluateColumns(inside)[0];
    for (int i = 0; i < found.length; i++) {
      double chance =
          all ? found[i] : fromAbove ? rows[i][0] + rows[i][1] - found[i] : 1 - found[i];
      // Rounding must not pass the bounds that hold for every copula.
      found[i] =
          Double.isNaN(chance)
              ? of(all, rows[i]).value()
              : all
                  ? Math.max(0, Math.min(Doubles.min(rows[i]), chance))
                  : Math.max(Doubles.max(rows[i]), chance);
    }
    return found;
  }

  /**
   * Returns the copula's log-density at rows of tails. Where that is an integral, it is rough but
   * smooth.
   */
  double[] logDensities(double[][] rows) {
    Optional<VineFormula> vine = VineFormula.behind(model.formula());
    if (vine.isPresent()) {
      return Arrays.stream(rows)
          .map(Chances::codes)
          .mapToDouble(point -> vine.get().over(point, point).roughLog(0, Block.ROWS / 2).value())
          .toArray();
    }
    return copula.logDensities(
        Sample.ofRows(
            Arrays.stream(rows).map(row -> LevelCode.inside(codes(row))).toArray(double[][]::new)),
        Execution.sequential());
  }

  private boolean hasExactKendall() {
    return !isVine && KendallFunction.isComputable(model.formula());
  }

  /** Returns 1 - K(1 - p): the probability of the events whose own "any" probability is below p. */
  Estimate kendall(double p) {
    if (p == 0 || p >= 1) {
      return new Estimate(Math.min(1, p), 0);
    } else if (!hasExactKendall()) {
      return SimulatedKendall.beyond(copula, p);
    } else if (1 - p == 1) {
      return new Estimate(0, p);
    }
    Estimate k = KendallFunction.at(model.formula(), new double[] {1 - p}).get(0);
    if (Double.isNaN(k.value())) {
      throw model.undefined("Kendall function", new double[] {1 - p});
    }
    return new Estimate(Math.max(0, 1 - k.value()), k.error() + Math.ulp(0.5));
  }

  /** Returns the p at which {@link #kendall} has a value. */
  double kendallLevel(double chance) {
    return kendallLevels.computeIfAbsent(
        chance,
        wanted -> {
          Roots.Functions miss =
              (which, logs) ->
                  new double[] {StrictMath.log(kendall(StrictMath.exp(logs[0])).value() / wanted)};
          return StrictMath.exp(
              Roots.within(
                  miss,
                  new double[] {StrictMath.log(wanted)},
                  new double[] {0},
                  hasExactKendall() ? 1e-8 : 1e-2)[0]);
        });
  }
}
