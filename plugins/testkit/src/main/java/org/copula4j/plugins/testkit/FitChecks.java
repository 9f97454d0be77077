package org.copula4j.plugins.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Term;

/** Fits a member's own sample. */
final class FitChecks {
  private static final int ROWS = 3000;
  private static final double STANDARD_ERRORS = 4.5;

  private FitChecks() {}

  static boolean applyTo(Member member) {
    return !numbers(member).isEmpty() && member.copula().singularMass() == 0;
  }

  static void fitRecoversTheParameters(Member member) {
    Map<String, Double> truth = numbers(member);
    PseudoObservations data = PseudoObservations.of(member.copula().sample(ROWS, 3));
    Term<Dependence> unknown = member.term().withUnknown(truth.keySet().toArray(String[]::new));
    Fit fit = member.copulas().estimator(unknown).on(Execution.sequential()).fit(data);
    assertTrue(
        fit.logLikelihood() >= member.copula().logLikelihood(data.points()) - 1e-6,
        () ->
            "the fit "
                + fit.copula()
                + " is worse than the truth; give the parameters better starts");
    Iterator<Double> values = truth.values().iterator();
    for (FittedParameter parameter : fit.parameters()) {
      double error =
          parameter
              .standardError()
              .orElseThrow(
                  () ->
                      new AssertionError(
                          parameter.name() + " has no standard error: " + fit.notes()));
      assertEquals(values.next(), parameter.value(), STANDARD_ERRORS * error, parameter.name());
    }
  }

  private static Map<String, Double> numbers(Member member) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    member
        .term()
        .arguments()
        .forEach(
            (name, argument) -> {
              if (argument instanceof Argument.Scalar scalar) {
                numbers.put(name, scalar.value());
              }
            });
    return numbers;
  }
}
