package org.copula4j.engine.model.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.formula.Rounding;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.number.Num;
import org.copula4j.engine.numerics.number.Wide;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/**
 * Looks for points at which one copula's cdf or survival function lies below another's, and above
 * it. The SIMD path proposes points, and evaluation with error bounds confirms them.
 */
public final class OrderSearch {
  private static final int MOST_PAIRS = 45;
  private static final int SPREAD_POINTS = 4096;
  private static final int POINTS_OF_AN_INTEGRAL = 12;
  private static final int MOST_IN_A_SURVIVAL_FUNCTION = 10;
  private static final int CANDIDATES = 3;
  private static final double MIDDLE = 0.43;
  private static final int MOST_RESCUED = 48;

  /** Smaller relative differences may come from the rounding of parameters. */
  private static final double LEAST_DIFFERENCE = 1e-11;

  private static final double[] TAILS = {1e-14, 1e-10, 1e-7, 1e-5, 1e-4, 1e-3, 3e-3, 0.01};
  private static final double[] GRID =
      DoubleStream.concat(
              IntStream.range(1, 50).mapToDouble(i -> i / 50.0),
              Arrays.stream(TAILS).flatMap(x -> DoubleStream.of(x, 1 - x)))
          .sorted()
          .toArray();

  /**
   * A confirmed difference.
   *
   * @param point a point of the whole cube
   * @param survival whether the values are those of the survival functions, not the cdfs
   * @param first the first copula's value
   * @param second the second copula's value
   */
  public record Gap(List<Double> point, boolean survival, Estimate first, Estimate second) {}

  private final List<CopulaFormula> copulas;
  private final Map<Boolean, Gap> gapByIsAbove = new HashMap<>();
  private int points;
  private int pairs;
  private boolean coversSurvival = true;

  private OrderSearch(CopulaFormula first, CopulaFormula second) {
    this.copulas = List.of(first, second);
  }

  /** Runs the search on two copulas of one dimension, until it has a gap on each side. */
  public static OrderSearch of(CopulaFormula first, CopulaFormula second) {
    OrderSearch search = new OrderSearch(first, second);
    for (List<Integer> pair : Probes.distinctPairs(search.copulas, MOST_PAIRS)) {
      search.pairs++;
      search.examine(pair);
    }
    int d = first.dimension();
    if (d > MOST_IN_A_SURVIVAL_FUNCTION) {
      search.examine(Variables.first(MOST_IN_A_SURVIVAL_FUNCTION));
    }
    if (d > 2) {
      search.examine(Variables.first(d));
    }
    return search;
  }

  public Optional<Gap> gap(boolean firstIsAbove) {
    return Optional.ofNullable(gapByIsAbove.get(firstIsAbove));
  }

  /** Returns how hard the search looked. */
  public String extent() {
    int d = copulas.get(0).dimension();
    return "the cdfs and survival functions were compared at "
        + points
        + " points, dense at the edges"
        + (d > 2
            ? ", on " + pairs + (pairs == 1 ? " kind" : " kinds") + " of pair and inside the cube"
            : "")
        + (coversSurvival
            ? ""
            : "; a function with too many terms was compared only on pairs and the first "
                + MOST_IN_A_SURVIVAL_FUNCTION
                + " variables");
  }

  private void examine(List<Integer> variables) {
    for (boolean survival : new boolean[] {false, true}) {
      if (gapByIsAbove.size() == 2) {
        return;
      }
      Optional<Program> both = compile(variables, survival);
      coversSurvival &= both.isPresent();
      both.ifPresent(program -> examine(program, variables, survival));
    }
  }

  private Optional<Program> compile(List<Integer> variables, boolean survival) {
    if (survival && variables.size() > MOST_IN_A_SURVIVAL_FUNCTION) {
      return Optional.empty();
    }
    Function<List<Real>, List<Real>> values =
        u ->
            copulas.stream()
                .map(copula -> Variables.margin(copula, variables))
                .map(
                    margin ->
                        survival
                            ? Reflected.survival(margin)
                                .cdf(u.stream().map(Real::complement).toList())
                            : margin.cdf(u))
                .toList();
    try {
      return Optional.of(Recorder.compile(variables.size(), values));
    } catch (CopulaException tooManyTerms) {
      if (variables.size() <= MOST_IN_A_SURVIVAL_FUNCTION) {
        throw tooManyTerms;
      }
      return Optional.empty();
    }
  }

  private void examine(Program both, List<Integer> variables, boolean survival) {
    int k = variables.size();
    if (k == 2) {
      requireValues(both);
    }
    List<double[]> rows = k == 2 ? square() : cube(k, both.callsProcedure(), survival);
    double[][] values = both.evaluateWide(rows);
    int[] lost =
        IntStream.range(0, rows.size())
            .filter(i -> !Double.isFinite(values[0][i] + values[1][i]))
            .toArray();
    // Each of these rows may take thousands of bits, so an even selection must do.
    int rescued = Math.min(lost.length, MOST_RESCUED);
    for (int n = 0; n < rescued; n++) {
      int i = lost[(int) ((n + 0.37) * lost.length / rescued)];
      List<Estimate> sure = both.evaluate(rows.get(i), Tolerance.relative(1e-9));
      values[0][i] = sure.get(0).value();
      values[1][i] = sure.get(1).value();
    }
    points += rows.size() - lost.length + rescued;
    Rounding rounding = new Rounding(both);
    for (boolean above : new boolean[] {false, true}) {
      double[] high = values[above ? 0 : 1];
      double[] low = values[above ? 1 : 0];
      List<double[]> candidates = new ArrayList<>(best(rows, i -> high[i] - low[i]));
      candidates.addAll(best(rows, i -> high[i] > 0 ? 1 - low[i] / high[i] : 0));
      if (k == 2 || !both.callsProcedure()) {
        candidates.add(diagonal(k, MIDDLE));
        // Far out, doubles may be too coarse to propose anything.
        Arrays.stream(TAILS)
            .limit(5)
            .forEach(x -> candidates.add(diagonal(k, survival ? 1 - x : x)));
      }
      for (int i = 0; i < candidates.size() && !gapByIsAbove.containsKey(above); i++) {
        confirm(both, rounding, candidates.get(i), variables, survival, above);
      }
    }
  }

  /** Otherwise a search that can confirm nothing would pass for one that found no difference. */
  private static void requireValues(Program both) {
    List<Estimate> values = both.evaluate(diagonal(2, MIDDLE), Tolerance.relative(1e-6));
    for (int i = 0; i < 2; i++) {
      if (!(values.get(i).error() < 1e-4) || !Double.isFinite(values.get(i).value())) {
        throw new CopulaException(
            "the cdf of the "
                + (i == 0 ? "first" : "second")
                + " model cannot be computed, as its formula loses all digits; use less extreme numbers");
      }
    }
  }

  private void confirm(
      Program both,
      Rounding rounding,
      double[] u,
      List<Integer> variables,
      boolean survival,
      boolean above) {
    List<Estimate> sure = both.evaluate(u, Tolerance.relative(LEAST_DIFFERENCE / 10));
    Estimate high = sure.get(above ? 0 : 1);
    Estimate low = sure.get(above ? 1 : 0);
    double margin = 2 * (high.error() + low.error()) + LEAST_DIFFERENCE * Math.abs(high.value());
    if (high.value() - low.value() > margin + Double.MIN_NORMAL
        && !rounding.explains(
            difference(sure).toWide(),
            moved -> difference(moved.evaluate(u, Tolerance.relative(LEAST_DIFFERENCE / 10))),
            difference(sure))) {
      List<Double> point =
          new ArrayList<>(Collections.nCopies(copulas.get(0).dimension(), survival ? 0.0 : 1.0));
      IntStream.range(0, u.length).forEach(j -> point.set(variables.get(j), u[j]));
      gapByIsAbove.put(above, new Gap(List.copyOf(point), survival, sure.get(0), sure.get(1)));
    }
  }

  private static Num difference(List<Estimate> both) {
    return Wide.valueOf(both.get(0).value() - both.get(1).value());
  }

  private static List<double[]> best(List<double[]> rows, IntToDoubleFunction score) {
    return IntStream.range(0, rows.size())
        .filter(i -> score.applyAsDouble(i) > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -score.applyAsDouble(i)))
        .limit(CANDIDATES)
        .map(rows::get)
        .toList();
  }

  private static List<double[]> square() {
    List<double[]> rows = new ArrayList<>();
    for (double u : GRID) {
      Arrays.stream(GRID).forEach(v -> rows.add(new double[] {u, v}));
    }
    return rows;
  }

  private static List<double[]> cube(int d, boolean costly, boolean survival) {
    List<double[]> rows =
        Probes.spread(d, costly ? POINTS_OF_AN_INTEGRAL : SPREAD_POINTS / Math.max(1, d / 32));
    for (int i = 0; i < rows.size(); i++) {
      // Powers from 2 / d upwards spread the probabilities from about 0.1 to tiny.
      double power = 2.0 / d * StrictMath.pow(4.0 * d, i % 4 / 3.0);
      double[] u = rows.get(i);
      Arrays.setAll(
          u, j -> Math.max(TAILS[0], Math.min(1 - TAILS[0], StrictMath.pow(u[j], power))));
      Arrays.setAll(u, j -> survival ? 1 - u[j] : u[j]);
    }
    Arrays.stream(costly ? new double[] {0.1, 0.5, 0.9} : GRID)
        .forEach(x -> rows.add(diagonal(d, x)));
    return rows;
  }

  private static double[] diagonal(int d, double x) {
    double[] point = new double[d];
    Arrays.fill(point, x);
    return point;
  }
}
