package org.copula4j.engine.model.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Rosenblatt;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.formula.Budget;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;
import org.copula4j.spi.Sampler;

/** The inverse Rosenblatt transform of independent uniforms. */
public final class ConditionalSampler implements Sampler {
  static final String NAME = "conditional";
  private static final int ROWS_LED_BACK = 3;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "The inverse Rosenblatt transform, for any model";
  }

  @Override
  public double cost(Dependence model, int dimension) {
    return 100;
  }

  @Override
  public List<Real> draw(Target target, Noise noise) {
    return drawGiven(target.copula(), Map.of(), noise);
  }

  /** Refuses a value around which the conditional cdf, given the values before it, is level. */
  private static void requirePossible(
      CopulaFormula copula, List<Integer> order, Map<Integer, Level> given) {
    if (order.size() < 2 || copula.singularMass(copula.dimension()).orElse(1) == 0) {
      return;
    }
    CopulaFormula margin = Variables.margin(copula, order);
    List<Estimate> logRises =
        Recorder.compile(
                1,
                any -> {
                  List<Real> u =
                      order.stream()
                          .map(
                              i ->
                                  Objects.requireNonNull(given.get(i))
                                      .in(Anchored.free(any.get(0))))
                          .toList();
                  return IntStream.range(1, u.size()).mapToObj(k -> logRise(margin, u, k)).toList();
                })
            .evaluate(new double[] {0}, Tolerance.logarithmic(0.1));
    if (logRises.stream().anyMatch(log -> log.value() == Double.NEGATIVE_INFINITY)) {
      throw impossible();
    }
  }

  private static Real logRise(CopulaFormula margin, List<Real> u, int k) {
    Real odds = Anchored.logOdds(u.get(k)).exp();
    List<Real> before = u.subList(0, k);
    Real above = margin.conditional(before, Anchored.ofOdds(odds.times(1 + 1e-9)));
    Real below = margin.conditional(before, Anchored.ofOdds(odds.times(1 - 1e-9)));
    return Anchored.valueOf(above).minus(Anchored.valueOf(below)).log();
  }

  static CopulaException impossible() {
    return new CopulaException("the given values cannot occur together under this model");
  }

  /**
   * Runs a few rows, and returns whether their Rosenblatt transform is the uniforms they came from.
   */
  static boolean leadsBack(CopulaFormula copula, Set<Integer> given, Block block, boolean logOdds) {
    int d = copula.dimension();
    List<Integer> order =
        Variables.first(d).stream().sorted(Comparator.comparing(i -> !given.contains(i))).toList();
    Program forward =
        Recorder.compile(
            d,
            row -> {
              List<Real> u =
                  logOdds ? row.stream().map(z -> Anchored.ofOdds(z.exp())).toList() : row;
              return Variables.margin(copula, order).conditionals(u).stream()
                  .skip(given.size())
                  .map(Anchored::valueOf)
                  .toList();
            });
    Budget budget =
        Budget.of(() -> "checking the conditional method", "use another method or fewer variables");
    block.run(ROWS_LED_BACK);
    for (int i = 0; i < ROWS_LED_BACK; i++) {
      int row = i;
      double[] u = order.stream().mapToDouble(j -> block.output(j)[row]).toArray();
      double[] found =
          forward.evaluate(u, Tolerance.relative(2e-10), budget).stream()
              .mapToDouble(Estimate::value)
              .toArray();
      double[] z = block.inputsOf(row);
      if (!Rosenblatt.leadsBack(found, Arrays.copyOfRange(z, z.length - found.length, z.length))) {
        return false;
      }
    }
    return true;
  }

  /** Draws the variables that are not given. */
  static List<Real> drawGiven(CopulaFormula copula, Map<Integer, Level> given, Noise noise) {
    List<Integer> order = new ArrayList<>(new TreeSet<>(given.keySet()));
    requirePossible(copula, order, given);
    List<Real> known =
        order.stream()
            .map(i -> Objects.requireNonNull(given.get(i)).in(noise.constant(0)))
            .toList();
    List<Real> z = new ArrayList<>();
    for (int variable = 0; variable < copula.dimension(); variable++) {
      if (!given.containsKey(variable)) {
        order.add(variable);
        z.add(noise.uniform());
      }
    }
    List<Real> drawn = Rosenblatt.inverse(Variables.margin(copula, order), known, z);
    return Variables.first(order.size()).stream().map(i -> drawn.get(order.indexOf(i))).toList();
  }
}
