package org.copula4j.engine.model.measure;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/**
 * Tests symmetries at fixed points: a difference is confirmed with error bounds, while agreement at
 * all of them counts as symmetry. Small margins go first, as they refute most cheaply.
 */
public final class Symmetries {
  private static final int POINTS = 32;
  private static final int POINTS_OF_AN_INTEGRAL = 3;
  private static final int PAIRS = 16;
  private static final double AGREEMENT = 1e-10;

  private Symmetries() {}

  /** Returns whether every order of the variables has the same law. */
  public static boolean isExchangeable(Model model) {
    CopulaFormula copula = model.formula();
    if (ForwardingFormula.unwrap(copula) instanceof ArchimedeanFormula) {
      return true;
    }
    CopulaFormula first = Variables.margin(copula, List.of(0, 1));
    for (List<Integer> variables : Probes.distinctPairs(List.of(copula), PAIRS)) {
      CopulaFormula pair = Variables.margin(copula, variables);
      if (!agree(2, first::cdf, u -> pair.cdf(Lists.reverse(u)))) {
        return false;
      }
    }
    int d = copula.dimension();
    if (d == 2) {
      return true;
    }
    // One swap and one rotation generate all permutations.
    Function<List<Real>, Real> law = Measures.hasDensity(model) ? copula::logDensity : copula::cdf;
    return agree(d, law, u -> law.apply(rearranged(u, list -> Collections.swap(list, 0, 1))))
        && agree(d, law, u -> law.apply(rearranged(u, list -> Collections.rotate(list, 1))));
  }

  /** Returns whether U and 1 - U have the same law. */
  public static boolean isRadiallySymmetric(Model model) {
    CopulaFormula copula = model.formula();
    for (List<Integer> variables : Probes.distinctPairs(List.of(copula), PAIRS)) {
      CopulaFormula pair = Variables.margin(copula, variables);
      if (!agree(2, pair::cdf, Reflected.survival(pair)::cdf)) {
        return false;
      }
    }
    int d = copula.dimension();
    if (d == 2) {
      return true;
    }
    boolean hasDensity = Measures.hasDensity(model);
    return (d == 3 || isRadial(Variables.margin(copula, Variables.first(3)), hasDensity))
        && isRadial(copula, hasDensity);
  }

  private static boolean isRadial(CopulaFormula copula, boolean hasDensity) {
    CopulaFormula survival = Reflected.survival(copula);
    return survival.equals(copula)
        || (hasDensity
            ? agree(copula.dimension(), copula::logDensity, survival::logDensity)
            : agree(copula.dimension(), copula::cdf, survival::cdf));
  }

  private static List<Real> rearranged(List<Real> u, Consumer<List<Real>> change) {
    List<Real> copy = new ArrayList<>(u);
    change.accept(copy);
    return copy;
  }

  private static boolean agree(int d, Function<List<Real>, Real> f, Function<List<Real>, Real> g) {
    Program both = Recorder.compile(d, u -> List.of(f.apply(u), g.apply(u)));
    List<double[]> points =
        Probes.spread(d, d > 2 && both.callsProcedure() ? POINTS_OF_AN_INTEGRAL : POINTS);
    if (d == 2) {
      points.addAll(nearDiagonals());
    }
    double[][] values = both.evaluateColumns(Programs.columns(points));
    for (int i = 0; i < points.size(); i++) {
      if (differ(values[0][i], values[1][i], 0)) {
        List<Estimate> sure = both.evaluate(points.get(i), Tolerance.relative(AGREEMENT / 10));
        if (differ(
            sure.get(0).value(), sure.get(1).value(), sure.get(0).error() + sure.get(1).error())) {
          return false;
        }
      }
    }
    return true;
  }

  /** At strong dependence, copulas differ from a Frechet bound only here. */
  private static List<double[]> nearDiagonals() {
    List<double[]> points = new ArrayList<>();
    for (double u : new double[] {0.03, 0.31, 0.88}) {
      for (double offset : new double[] {1e-2, 1e-4, 1e-6, 1e-8}) {
        points.add(new double[] {u, u + offset});
        points.add(new double[] {u, 1 - u + offset});
      }
    }
    return points;
  }

  private static boolean differ(double a, double b, double error) {
    return Math.abs(a - b) > 2 * error + AGREEMENT * Math.min(Math.abs(a), Math.abs(b));
  }
}
