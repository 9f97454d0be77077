package org.copula4j.tests.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A generator as a textbook prints it, which cancels in doubles, against its careful twin. */
class NaiveFormulaTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final int ROWS = 40;

  /**
   * Table 4.1 of Nelsen's "An Introduction to Copulas". Those with a singular part have no
   * likelihood.
   */
  @ParameterizedTest(name = "family {0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
       1 | MPL  | 0.3  | 25   | (u^(-a)-1)/a                    | expm1(-a*ln(u))/a
       2 | ITAU | 2.4  | 20   | (1-u)^a                         | exp(a*log1p(-u))
       3 | MPL  | 0.3  | 0.8  | ln((1-a*(1-u))/u)               | log1p((1-a)*(1-u)/u)
       4 | MPL  | 1.3  | 15   | (-ln(u))^a                      | exp(a*ln(-ln(u)))
       5 | MPL  | 1.5  | 45   | -ln((exp(-a*u)-1)/(exp(-a)-1))  | log1p(-expm1(-a*(1-u))/expm1(a*u))
       6 | MPL  | 1.4  | 14   | -ln(1-(1-u)^a)                  | -log1p(-exp(a*log1p(-u)))
       7 | ITAU | 0.8  | 0.1  | -ln(a*u+1-a)                    | -log1p(-a*(1-u))
       8 | ITAU | 3    | 1.2  | (1-u)/(1+(a-1)*u)               | (1-u)/((1-u)+a*u)
       9 | MPL  | 0.3  | 0.8  | ln(1-a*ln(u))                   | log1p(-a*ln(u))
      10 | MPL  | 0.3  | 0.8  | ln(2*u^(-a)-1)                  | log1p(2*expm1(-a*ln(u)))
      11 | MPL  | 0.1  | 0.2  | ln(2-u^a)                       | log1p(-expm1(a*ln(u)))
      12 | MPL  | 1.3  | 12   | (1/u-1)^a                       | ((1-u)/u)^a
      13 | MPL  | 1.6  | 40   | (1-ln(u))^a-1                   | expm1(a*log1p(-ln(u)))
      14 | MPL  | 1.3  | 15   | (u^(-1/a)-1)^a                  | expm1(-ln(u)/a)^a
      15 | MPL  | 3.2  | 15   | (1-u^(1/a))^a                   | (-expm1(ln(u)/a))^a
      16 | MPL  | 0.3  | 0.01 | (a/u+1)*(1-u)                   | (a+u)*(1-u)/u
      17 | MPL  | 1.5  | 60   | -ln(((1+u)^(-a)-1)/(2^(-a)-1))  | log1p(-expm1(a*log1p((u-1)/2))/expm1(a*log1p(u)))
      18 | ITAU | 2.6  | 12   | exp(a/(u-1))                    | exp(-a*u/(1-u))
      19 | MPL  | 0.3  | 8    | exp(a/u)-exp(a)                 | expm1(a*(1-u)/u)
      20 | MPL  | 0.2  | 1.3  | exp(u^(-a))-e                   | expm1(expm1(-a*ln(u)))
      21 | MPL  | 4    | 14   | 1-(1-(1-u)^a)^(1/a)             | -expm1(log1p(-exp(a*log1p(-u)))/a)
      22 | MPL  | 0.1  | 0.2  | asin(1-u^a)                     | asin(-expm1(a*ln(u)))
      """)
  void givesTheEstimateOfItsCarefulTwin(
      int number, Method method, double weak, double strong, String naive, String careful) {
    for (double truth : new double[] {weak, strong}) {
      Copula source = COPULAS.parse(text(careful, Double.toString(truth)));
      PseudoObservations data = PseudoObservations.of(source.sample(ROWS, number));
      FittedParameter expected = fit(careful, method, data);
      FittedParameter found = fit(naive, method, data);
      double error = expected.standardError().orElse(0);
      assertEquals(
          expected.value(), found.value(), 0.005 * error + 1e-4, "estimate for a = " + truth);
      assertEquals(
          error, found.standardError().orElse(0), 0.002 * error, "standard error for a = " + truth);
    }
  }

  @Test
  void everyRouteOfASearchAgreesWithTheBuiltInFamily() {
    Sample points = PseudoObservations.of(COPULAS.parse("joe(14)").sample(ROWS, 1)).points();
    String naive = "-ln(1-(1-u)^a)";
    assertEquals(
        COPULAS.parse("joe(13.7)").logLikelihood(points, Execution.sequential()),
        COPULAS.trialLikelihood(text(naive, "13.7"), 2).applyAsDouble(points),
        1e-7);
    for (Method method : List.of(Method.MPL, Method.CHI2)) {
      PseudoObservations data = PseudoObservations.of(points);
      double expected = COPULAS.estimator("joe(?)").using(method).fit(data).estimates()[0];
      assertEquals(expected, fit(naive, method, data).value(), 1e-3 * expected, method.toString());
    }
  }

  private static FittedParameter fit(String formula, Method method, PseudoObservations data) {
    return COPULAS
        .estimator(text(formula, "?"))
        .using(method)
        .on(Execution.sequential())
        .fit(data)
        .parameters()
        .get(0);
  }

  private static String text(String formula, String a) {
    return "archimedean(\"" + formula + "\", a=" + a + ")";
  }
}
