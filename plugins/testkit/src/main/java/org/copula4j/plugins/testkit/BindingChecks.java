package org.copula4j.plugins.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Term;

/** Late binding and a stated conditional quantile, against the routes that do without them. */
final class BindingChecks {
  private static final double TOLERANCE = 1e-9;

  /** The factors that turn a member into its neighbours; none leaves a number whole. */
  private static final double[] FACTORS = {0.9371, 0.8713, 1.0629, 1.1287};

  private BindingChecks() {}

  /**
   * The likelihood of each neighbour is bound from the formula of an earlier one, while a single
   * density is always compiled from the member's own numbers.
   */
  static void boundFormulaMatchesACompiledOne(Member member) {
    List<double[]> points = member.points();
    Sample rows = Sample.ofRows(points.toArray(double[][]::new));
    for (double factor : FACTORS) {
      neighbour(member, factor)
          .filter(copula -> copula.singularMass() == 0)
          .ifPresent(
              copula -> {
                double[] bound = copula.logDensities(rows, Execution.sequential());
                for (int i = 0; i < bound.length; i++) {
                  double compiled = copula.logDensity(points.get(i));
                  double slack =
                      Double.isFinite(compiled) ? TOLERANCE * Math.max(1, Math.abs(compiled)) : 0;
                  assertEquals(
                      compiled,
                      bound[i],
                      slack,
                      "log-density of "
                          + copula
                          + ", bound late; does a formula take a number from the term, a field or inside a procedure?");
                }
              });
    }
  }

  static void conditionalQuantileMatchesTheSolvedOne(Member member) {
    Generator generator = (Generator) member.dependence();
    Evaluator evaluator = member.arguments().evaluator();
    Evaluator.Compiled stated =
        evaluator.compile(
            2,
            x -> generator.conditionalQuantile(x.get(0), x.get(1)).orElse(x.get(0).constant(-1)));
    if (stated.at(0.3, 0.6) == -1 || member.copula().singularMass() > 0) {
      return;
    }
    Copula generic = member.generic().margin(0, 1);
    for (double[] point : member.points()) {
      double solved = generic.inverseRosenblatt(point[0], point[1])[1];
      assertEquals(
          solved,
          stated.at(point[0], point[1]),
          TOLERANCE * solved,
          "conditionalQuantile(" + point[0] + ", " + point[1] + ")");
    }
  }

  private static Optional<Copula> neighbour(Member member, double factor) {
    try {
      Term<Dependence> term = member.term();
      for (Map.Entry<String, Argument> entry : member.term().arguments().entrySet()) {
        if (entry.getValue() instanceof Argument.Scalar number) {
          term = term.with(entry.getKey(), number.value() * factor);
        }
      }
      return Optional.of(member.copulas().build(term, member.copula().dimension()));
    } catch (CopulaException outsideTheFamily) {
      return Optional.empty();
    }
  }
}
