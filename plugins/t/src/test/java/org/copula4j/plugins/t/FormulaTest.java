package org.copula4j.plugins.t;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Measure;
import org.copula4j.engine.Copulas;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;
import org.copula4j.spi.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the closed forms against each other, by automatic differentiation. */
class FormulaTest {
  private static final double[] POINT = {0.3, 0.8, 0.55, 0.4};

  private record Built(CopulaFormula formula, Evaluator evaluator) {
    double at(Function<List<Real>, Real> expression) {
      int d = formula.dimension();
      return evaluator.compile(d, expression).at(Arrays.copyOf(POINT, d));
    }
  }

  /** A family that keeps what the t family makes of its arguments. */
  private record Spy(List<Built> made) implements CopulaFamily {
    @Override
    public String name() {
      return "spy";
    }

    @Override
    public String description() {
      return "t, observed";
    }

    @Override
    public List<Parameter> parameters() {
      return new StudentT().parameters();
    }

    @Override
    public Dependence create(Arguments arguments) {
      CopulaFormula formula = (CopulaFormula) new StudentT().create(arguments);
      made.add(new Built(formula, arguments.evaluator()));
      return formula;
    }
  }

  private static Built build(Object rho, int dimension) {
    Spy spy = new Spy(new ArrayList<>());
    Copulas.loader().add(spy).load().check(Term.<CopulaFormula>of(spy, rho, 2.5), dimension);
    return spy.made.get(0);
  }

  private static Stream<Built> models() {
    return Stream.of(build(StudentTTest.MATRIX, 4), build(-0.3, 4), build(0.6, 4));
  }

  private static Real differentiate(CopulaFormula formula, List<Real> u, List<Integer> axes) {
    if (axes.isEmpty()) {
      return formula.cdf(u);
    }
    UnaryOperator<Real> along =
        x -> {
          List<Real> moved = new ArrayList<>(u);
          moved.set(axes.get(0), x);
          return differentiate(formula, moved, axes.subList(1, axes.size()));
        };
    return u.get(axes.get(0)).derivative(along);
  }

  @ParameterizedTest
  @MethodSource("models")
  void derivativesOfTheCdfAreThePartialsAndAtLastTheDensity(Built t) {
    for (List<Integer> axes : List.of(List.of(3, 1), List.of(2, 0, 3), List.of(0, 1, 2, 3))) {
      assertThat(t.at(u -> differentiate(t.formula, u, axes)))
          .isCloseTo(t.at(u -> t.formula.partial(u, axes)), withinPercentage(1e-9));
    }
  }

  @Test
  void aPartialIsTheSlopeOfTheQuadrature() {
    Built t = build(0.6, 3);
    Evaluator.Compiled cdf = t.evaluator.compile(3, t.formula::cdf);
    double slope = (cdf.at(0.3, 0.8001, 0.55) - cdf.at(0.3, 0.7999, 0.55)) / 2e-4;
    assertThat(t.at(u -> t.formula.partial(u, List.of(1)))).isCloseTo(slope, within(1e-8));
  }

  @Test
  void aLongTaylorSeriesPassesThroughTheQuadrature() {
    Built t = build(-0.4, 2);
    double series =
        t.at(
            u -> {
              List<Real> terms = u.get(0).taylor(x -> t.formula.cdf(List.of(x, u.get(1))), 12);
              return Real.sum(
                  IntStream.range(0, terms.size())
                      .mapToObj(k -> terms.get(k).times(Math.pow(0.03, k)))
                      .toList());
            });
    assertThat(series)
        .isCloseTo(t.evaluator.compile(2, t.formula::cdf).at(0.33, 0.8), within(1e-13));
  }

  @Test
  void theLogarithmOfTheCdfOutlivesUnderflow() {
    Built t = build(0.5, 2);
    double ratio =
        t.at(
            u -> {
              Real tiny = u.get(0).pow(2000);
              return t.formula.cdf(List.of(tiny, tiny)).over(tiny);
            });
    assertThat(ratio)
        .isCloseTo(t.formula.closedForm(Measure.LOWER_TAIL).orElseThrow(), within(1e-11));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aConditionalIsARatioOfPartialsAndItsQuantileUndoesIt(Built t) {
    List<Integer> first = List.of(0, 1, 2);
    double joint = t.at(u -> t.formula.partial(u, first));
    double margin = t.at(u -> t.formula.margin(first).logDensity(u.subList(0, 3)).exp());
    Function<List<Real>, Real> conditional = u -> t.formula.conditional(u.subList(0, 3), u.get(3));
    assertThat(t.at(conditional)).isCloseTo(joint / margin, withinPercentage(1e-10));
    assertThat(t.at(u -> t.formula.conditionalQuantile(u.subList(0, 3), conditional.apply(u))))
        .isCloseTo(POINT[3], within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("models")
  void reflectsBySignsAndIsItsOwnSurvivalCopula(Built t) {
    CopulaFormula flipped = t.formula.reflected(Set.of(1)).orElseThrow();
    double mirrored =
        t.at(u -> flipped.logDensity(List.of(u.get(0), u.get(1).complement(), u.get(2), u.get(3))));
    assertThat(mirrored).isCloseTo(t.at(t.formula::logDensity), within(1e-12));
    assertThat(t.formula.reflected(Set.of(0, 1, 2, 3))).containsSame(t.formula);
  }
}
