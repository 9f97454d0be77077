package org.copula4j.tests.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tests.support.TextbookPlugins.COPULAS;

import org.copula4j.api.Copula;
import org.copula4j.api.Measure;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.Method;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas as books print them have the measures of their careful twins. */
class TextbookMeasuresTest {
  private static final String AMH = "archimedean(\"ln((1-a*(1-u))/u)\", a=%s)";

  @ParameterizedTest
  @CsvFileSource(
      resources = "/reference/nelsen-measures.tsv",
      delimiter = '\t',
      quoteCharacter = '\'',
      numLinesToSkip = 1)
  void nelsensGenerators(String model, double tau, double rho) {
    Copula copula = COPULAS.parse(model);
    assertThat(copula.measure(Measure.KENDALL_TAU, 0, 1)).isCloseTo(tau, within(1e-9));
    // Rho costs a hundred times as much, so it is held only where these formulas cancel.
    if (Math.abs(tau) < 1e-4 || (tau > 0.9 && tau < 0.95)) {
      assertThat(copula.measure(Measure.SPEARMAN_RHO, 0, 1)).isCloseTo(rho, within(2e-7));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "x_halves, KENDALL_TAU, 0.5", "x_halves, SPEARMAN_RHO, 0.75",
        "x_ordinal_sum(0.3), KENDALL_TAU, 0.42",
    "x_ordinal_sum(0.3), UPPER_TAIL, 0", "x_plackett(0.1), UPPER_TAIL, 0",
        "x_plackett(7.3), WEAK_UPPER_TAIL, 0",
    "x_clayton(0.7), WEAK_UPPER_TAIL, 0", "x_clayton(0.7), LOWER_TAIL, 0.371498572",
        "x_frechet(0.1), UPPER_TAIL, 0.1",
    "x_galambos(3), UPPER_TAIL, 0.793700526"
  })
  void pluginsThatStateOnlyTheirCdf(String model, Measure measure, double expected) {
    assertThat(COPULAS.parse(model).measure(measure, 0, 1)).isCloseTo(expected, within(1e-8));
  }

  @Test
  void reflectionsOfAGeneratorThatCancels() {
    String joe = "archimedean(\"-ln(1-(1-u)^a)\", a=30)";
    assertThat(COPULAS.parse("survival(" + joe + ")").measure(Measure.KENDALL_TAU, 0, 1))
        .isCloseTo(0.93604437561, within(1e-9));
    assertThat(COPULAS.parse("flip(" + joe + ", [2])").measure(Measure.SPEARMAN_RHO, 0, 1))
        .isCloseTo(-0.9934958, within(2e-7));
  }

  @Test
  void strengthsBesideAValueThatIsZeroOverZero() {
    Term<Dependence> clayton = COPULAS.term("archimedean(\"(u^(-a)-1)/a\", a=1)");
    assertThat(COPULAS.build(clayton.withStrength("a", Measure.KENDALL_TAU, 0.01)).cdf(0.3, 0.6))
        .isCloseTo(COPULAS.parse("clayton(2/99)").cdf(0.3, 0.6), within(1e-10));
    Term<Dependence> amh = COPULAS.term(AMH.formatted(0.5));
    assertThat(COPULAS.build(amh.withStrength("a", Measure.KENDALL_TAU, 0.33)).cdf(0.3, 0.6))
        .isCloseTo(COPULAS.parse("amh(tau=0.33)").cdf(0.3, 0.6), within(1e-10));
  }

  @ParameterizedTest
  @EnumSource(names = {"ITAU", "IRHO"})
  void typedFamilyInvertsAsTheBuiltInOne(Method method) {
    PseudoObservations data = draws("amh(0.6)");
    assertThat(estimates(AMH.formatted("?"), method, data)[0])
        .isCloseTo(estimates("amh(?)", method, data)[0], within(1e-6));
  }

  @Test
  void singularFamilyReachesTauAndFindsItsOtherParameter() {
    PseudoObservations data = draws("x_marshall_olkin(0.3, 0.8)");
    double[] found = estimates("x_marshall_olkin(?, ?)", Method.ITAU, data);
    assertThat(found).containsExactly(new double[] {0.3, 0.8}, within(0.12));
    double tau = found[0] * found[1] / (found[0] + found[1] - found[0] * found[1]);
    assertThat(tau).isCloseTo(data.tau(0, 1), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"archimedean(\"-ln(a*u+1-a)\", a=?)", "x_cuadras_auge(?)"})
  void familyThatIsSingularButForOneValueHasNoLikelihood(String model) {
    assertThatThrownBy(() -> COPULAS.fit(model, draws("frank(1)")))
        .hasMessageContainingAll("singular", "itau");
  }

  private static PseudoObservations draws(String model) {
    return PseudoObservations.of(COPULAS.parse(model).sample(1000, 1));
  }

  private static double[] estimates(String model, Method method, PseudoObservations data) {
    return COPULAS.estimator(model).using(method).fit(data).parameters().stream()
        .mapToDouble(FittedParameter::value)
        .toArray();
  }
}
