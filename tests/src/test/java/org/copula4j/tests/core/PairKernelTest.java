package org.copula4j.tests.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.model.LikelihoodDerivatives;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PairKernel;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.optimise.Expansion;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Bound kernels against single points, whose formulas are compiled from each model's own numbers.
 */
class PairKernelTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final double[] U = {0.3, 0.85, 0.02, 0.999};
  private static final double[] V = {0.45, 0.6, 0.07, 0.99};

  @ParameterizedTest
  @ValueSource(
      strings = {
        "amh(%s)",
        "bb1(%s, 1.5)",
        "bb6(1.3, 1%s)",
        "bb7(1.7, %s)",
        "bb8(2.5, %s)",
        "clayton(%s)",
        "clayton(-0%2$s)",
        "fgm(%s)",
        "frank(-3%s)",
        "gaussian(%s)",
        "gumbel(1%s)",
        "gumbel_barnett(%s)",
        "joe(2%s)",
        "t(0.4, 4%s)",
        "t(%s, 3)",
        "klein(one_minus_power(%s), 1, 0.5)",
        "survival(bb1(%s, 1.5))",
        "flip(t(%s, 3.5), [1])",
        "flip(joe(1%s), [2])",
        "outer(frank(2.5), power(1%s))",
        "inner(gumbel(1.5), logarithmic(%s))",
        "distort(fgm(0.5), exponential(%s))",
        "mix([0.3, 0.7], clayton(%s), gaussian(-0.4))",
        "archimedean(\"(1/u - 1)^a\", a=1%s)"
      })
  void servesAWholeFamily(String pattern) {
    UnaryOperator<String> text =
        digits ->
            pattern
                .replaceAll("(?<=[( ])%s", "0%s")
                .replace("%s", digits)
                .replace("%2$s", ".0" + digits.substring(1));
    for (String digits : List.of(".37", ".61")) {
      Copula copula = COPULAS.parse(text.apply(digits));
      Model model = BuiltCopula.of(copula).model();
      PairKernel kernel = new PairKernel(model);
      double[] logs = kernel.logDensity(U, V);
      double[][] conditionals = kernel.roughConditionals(U, V);
      Copula swapped = copula.margin(1, 0);
      for (int i = 0; i < U.length; i++) {
        assertEquals(copula.logDensity(U[i], V[i]), logs[i], 1e-9);
        assertEquals(copula.rosenblatt(U[i], V[i])[1], conditionals[0][i], 1e-9);
        assertEquals(swapped.rosenblatt(V[i], U[i])[1], conditionals[1][i], 1e-9);
      }
      assertArrayEquals(V, quantiles(model, 0, U, conditionals[0]), 1e-8);
      assertArrayEquals(U, quantiles(model, 1, V, conditionals[1]), 1e-8);
    }
    assertScoresAreTheDifferences(
        Stream.of(".6099", ".61", ".6101").map(text).map(COPULAS::parse).toList());
  }

  private static double[] quantiles(Model model, int given, double[] at, double[] p) {
    Program program =
        model.compile(
            List.of("pair quantile", given),
            2,
            (copula, x) -> List.of(PairKernel.quantile(copula, given, x.get(0), x.get(1))));
    return Guard.of(program, Tolerance.relative(2e-10)).evaluate(at, p)[0];
  }

  private static void assertScoresAreTheDifferences(List<Copula> copulas) {
    List<Model> models = copulas.stream().map(copula -> BuiltCopula.of(copula).model()).toList();
    List<Argument.Scalar> varied = numbers(models.get(1).term());
    varied.removeAll(numbers(models.get(0).term()));
    List<Argument.Scalar> next = numbers(models.get(2).term());
    next.removeAll(numbers(models.get(0).term()));
    double step = next.get(0).value() - varied.get(0).value();
    LikelihoodDerivatives exact = LikelihoodDerivatives.of(models.get(1), varied).orElseThrow();
    for (int i = 0; i < U.length; i++) {
      double[] point = {U[i], V[i]};
      Expansion scores = exact.sum(Sample.ofRows(point), Execution.sequential()).orElseThrow();
      double[] y = copulas.stream().mapToDouble(copula -> copula.logDensity(point)).toArray();
      assertEquals((y[2] - y[0]) / (2 * step), scores.gradient[0], 1e-5, "score");
      assertEquals(
          (y[2] - 2 * y[1] + y[0]) / (step * step),
          scores.hessian[0][0],
          1e-3,
          "second derivative");
    }
  }

  private static List<Argument.Scalar> numbers(Term<?> term) {
    List<Argument.Scalar> numbers = new ArrayList<>();
    term.arguments().values().stream()
        .filter(Argument.Scalar.class::isInstance)
        .forEach(number -> numbers.add((Argument.Scalar) number));
    term.operands().forEach(operand -> numbers.addAll(numbers(operand)));
    return numbers;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gumbel(1%s)",
        "survival(bb1(0%s, 1.5))",
        "t(0%s, 4.5)",
        "mix([0.3, 0.7], joe(1%s), frank(2.5))"
      })
  void recordsAFormulaOnceInAnyDimension(String pattern) {
    int[] recordings = {0};
    for (String digits : List.of(".37", ".61", ".83")) {
      Copula copula = COPULAS.parse(pattern.formatted(digits), 4);
      Program program =
          BuiltCopula.of(copula)
              .model()
              .compile(
                  "once",
                  4,
                  (formula, u) -> {
                    recordings[0]++;
                    return List.of(
                        formula.logDensity(u),
                        formula.margin(List.of(0, 3)).cdf(u.subList(0, 2)),
                        formula.partial(u, List.of(0, 1, 3)));
                  });
      double[][] found = program.evaluateColumns(new double[][] {{U[0]}, {U[1]}, {U[2]}, {U[3]}});
      assertEquals(copula.logDensity(U), found[0][0], 1e-9);
      assertEquals(copula.cdf(U[0], 1, 1, U[1]), found[1][0], 1e-11);
    }
    assertEquals(1, recordings[0]);
  }

  @Test
  void typedGeneratorIsBoundAnewWhereItStopsBeingStrict() {
    for (double a : new double[] {0.4, -0.4, 0.3, -0.3}) {
      Copula typed = COPULAS.parse("archimedean(\"(u^(-a) - 1)/a\", a=" + a + ")");
      double[] logs = new PairKernel(BuiltCopula.of(typed).model()).logDensity(U, V);
      for (int i = 0; i < U.length; i++) {
        assertEquals(COPULAS.parse("clayton(" + a + ")").logDensity(U[i], V[i]), logs[i], 1e-9);
      }
    }
  }
}
