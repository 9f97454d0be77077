package org.copula4j.tests.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.Transformations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedFormulaTest {
  private static final Copulas COPULAS = Copulas.load();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      archimedean("(1/u - 1)^a", a=2)                                | bb1(1, 2)
      archimedean("(1/u - 1)^a; inverse = 1/(1 + t^(1/a))", a=2)     | bb1(1, 2)
      archimedean("( -LN(t) ) ^ Theta", THETA=2.5)                   | gumbel(2.5)
      archimedean("u^-2^1 - 3/3*1")                                  | clayton(2)
      archimedean("-log(expm1(-3*u) / (e^-3 - 1))")                  | frank(3)
      archimedean("-log1p(-pow(1 - u, 2))")                          | joe(2)
      archimedean("-u^2/u^2*log(abs(u))")                            | independence
      archimedean("tan(acos(u))^2")                                  | clayton(2)
      archimedean("cot(asin(u))^2")                                  | clayton(2)
      archimedean("sinh(-log(u)) + cosh(log(u)) - 1")                | clayton(1)
      archimedean("2/(1 + tanh(log(u))) - 2")                        | clayton(2)
      archimedean("tan(pi/2 - atan(u)) - min(1, max(2, u))")         | clayton(1)
      inner(gumbel(2), map("sin(a*x) / sin(a)", a=1.2))              | inner(gumbel(2), sine(1.2))
      inner(gumbel(2), map("cos(pi*(1 - x)/2)"))                     | inner(gumbel(2), sine(pi/2))
      outer(frank(2), map("x^2; inverse = sqrt(y)"))                 | outer(frank(2), power(2))
      outer(clayton(1), map("exp(x) - 1"))                           | archimedean("exp(1/u) - e")
      distort(fgm(-0.7), map("sqrt(x)"))                             | distort(fgm(-0.7), power(0.5))
      klein(shape("1 - u^k", k=2), 2, 0.5)                           | klein(one_minus_power(2), 2, 0.5)
      """)
  void isTheSameAsTheBuiltInModel(String typed, String builtIn) {
    Copula actual = COPULAS.parse(typed);
    Copula expected = COPULAS.parse(builtIn);
    for (double[] u : new double[][] {{0.3, 0.7}, {0.004, 0.002}, {1 - 1e-7, 1 - 3e-7}}) {
      double log = expected.logDensity(u);
      assertThat(actual.cdf(u)).isCloseTo(expected.cdf(u), withinPercentage(1e-8));
      assertThat(actual.logDensity(u)).isCloseTo(log, within(1e-9 * Math.max(1, Math.abs(log))));
    }
    assertThat(COPULAS.parse(actual.toString())).isEqualTo(actual);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      archimedean("-lg(u)")                             | column 2: unknown function 'lg'; did you mean 'log'?
      archimedean("(1/u - 1)^thta", theta=2)            | column 11: unknown name 'thta'; did you mean 'theta'?
      archimedean("(1/u - 1)^t")                        | column 11: unknown name 't'
      archimedean("2u")                                 | column 2: expected an operator (a product needs its *)
      archimedean("u**2")                               | write a power with ^
      archimedean("(1 - u")                             | column 7: expected ')'
      archimedean("")                                   | column 1: expected a number
      archimedean("min(u)")                             | min takes two arguments, but has 1
      archimedean("log u")                              | '(' after the function log
      archimedean("System.exit(1)")                     | column 7: expected an operator or the end
      archimedean("1 - u; psi = 1 - t")                 | expected 'inverse ='
      archimedean("3")                                  | has no variable
      archimedean("-log(u)", a=1)                       | 'a' has a value but no use
      archimedean("1/u - 1; inverse = 1/(1 + 1.001*t)") | does not undo the formula
      archimedean("2 - u - (u - 0.4)/abs(u - 0.4)")     | a jump or a pole at 0.4000
      archimedean("2 - u")                              | is not a copula
      archimedean("1 - u^2")                            | is not a copula
      outer(gumbel(2), map("x^2; inverse = min(2, sqrt(y))")) | does not undo the formula
      outer(gumbel(2), map("x^2 + 1"))                  | needs a map that takes 0 to 0
      inner(gumbel(2), map("0.9 * x"))                  | takes it to 0.9
      distort(fgm(1), map("(1 + x)/2"))                 | needs a map that takes 0 to 0
      distort(fgm(1), map("min(1, 2*x)"))               | needs a map that increases on [0, 1]
      distort(fgm(1), map("x + sin(pi*x)"))             | needs a map that increases on [0, 1]
      klein(shape("2 - u"), 1, 0.1)                     | must be 0 at u = 1
      klein(shape("1 - sqrt(2*u - 1)"), 1, 0.1)         | must be defined on (0, 1]
      klein(shape("1 - u; inverse = 1 - y"), 1, 0.1)    | a shape takes no inverse
      """)
  void saysWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> COPULAS.parse(text))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(message);
  }

  @Test
  void takesTheLimitWhereAFormulaHasNoValueAtAnEnd() {
    // phi(0) = 1 is finite, and phi(0.1) = 0.67 is more than half of it.
    Copula copula = COPULAS.parse("archimedean(\"1 - u + u*log(u)\")");
    assertThat(copula.cdf(0.1, 0.1)).isZero();
    assertThat(copula.density(0.1, 0.1)).isZero();
    assertThat(copula.cdf(0.5, 0.5)).isPositive();
  }

  @Test
  void readsDecimalsExactly() {
    // In doubles 0.1 + 0.9 exceeds 1, and Gumbel's generator would be undefined next to u = 1.
    Copula copula = COPULAS.parse("inner(gumbel(2.5), map(\"0.1*x + 0.9*sqrt(x)\"))");
    double h = 0x1p-52;
    assertThat(copula.survival(1 - h, 1 - h) / h).isCloseTo(2 - Math.pow(2, 0.4), within(1e-9));
  }

  @Test
  void statesItsLimitsAndNeedsNoDeepStack() {
    String longest = "0" + "+1-u".repeat(2499) + "   ";
    assertThat(longest).hasSize(10_000);
    assertThat(COPULAS.build(Transformations.archimedean(longest)).cdf(0.7, 0.8))
        .isCloseTo(0.5, within(1e-10));
    assertThatThrownBy(() -> COPULAS.build(Transformations.archimedean(longest + " ")))
        .hasMessageContaining("at most 10,000 characters");
    for (String deep :
        List.of(
            "(".repeat(4000) + "u",
            "-".repeat(9000) + "u",
            "u^".repeat(4000) + "u",
            "exp(".repeat(2000))) {
      assertThatThrownBy(() -> COPULAS.build(Transformations.archimedean(deep)))
          .hasMessageContaining("nested at most 100 deep");
    }
  }
}
