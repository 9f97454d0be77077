package org.copula4j.plugins.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.BiFunction;
import org.copula4j.api.Copula;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/** A Pickands function against the model that declares it, and its shortcuts against A alone. */
final class ExtremeValueChecks {
  private static final double[] PLACES = {1e-9, 0.003, 0.17, 0.46, 0.53, 0.81, 0.996, 1 - 1e-9};
  private static final double[] SCALES = {1e-3, 0.7, 40};
  private static final double TOLERANCE = 1e-10;

  private record FunctionAlone(Pickands whole) implements Pickands {
    @Override
    public Real at(Real t) {
      return whole.at(t);
    }
  }

  private ExtremeValueChecks() {}

  static void pickandsFunctionGivesTheCdf(Member member) {
    Pickands stated = member.dependence().asPickands().orElseThrow();
    Evaluator.Compiled a = member.arguments().evaluator().compile(stated::at);
    Copula pair = member.copula().margin(0, 1);
    Copula swapped = member.copula().margin(1, 0);
    for (double t : PLACES) {
      for (double scale : SCALES) {
        double u = Math.exp(-scale * (1 - t));
        double v = Math.exp(-scale * t);
        double expected = Math.exp(-scale * a.at(t));
        assertEquals(
            expected, pair.cdf(u, v), TOLERANCE * expected, "the cdf against A(" + t + ")");
        assertEquals(
            expected,
            swapped.cdf(v, u),
            TOLERANCE * expected,
            "the swapped cdf against A(" + t + ")");
      }
    }
  }

  static void shortcutsFollowFromThePickandsFunction(Member member) {
    Pickands stated = member.dependence().asPickands().orElseThrow();
    compare(member, stated, "stableTail", (a, x) -> a.stableTail(x.get(0), x.get(1)));
    compare(member, stated, "slope by x", (a, x) -> a.slope(x.get(0), x.get(1), 0));
    compare(member, stated, "slope by y", (a, x) -> a.slope(x.get(0), x.get(1), 1));
    // Times x y / (x + y), it has the scale of A, however close to an end.
    compare(
        member,
        stated,
        "curvature",
        (a, x) ->
            a.curvature(x.get(0), x.get(1)).times(x.get(0)).times(x.get(1)).over(Real.sum(x)));
  }

  private static void compare(
      Member member, Pickands stated, String name, BiFunction<Pickands, List<Real>, Real> part) {
    Evaluator evaluator = member.arguments().evaluator();
    Evaluator.Compiled own = evaluator.compile(2, x -> part.apply(stated, x));
    Evaluator.Compiled derived =
        evaluator.compile(2, x -> part.apply(new FunctionAlone(stated), x));
    for (double t : PLACES) {
      double[] x = {1.7 * (1 - t), 1.7 * t};
      double expected = derived.at(x);
      assertEquals(expected, own.at(x), TOLERANCE * Math.max(1, expected), name + " at t = " + t);
    }
  }
}
