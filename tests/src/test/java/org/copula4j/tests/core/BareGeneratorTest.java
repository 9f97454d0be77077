package org.copula4j.tests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.engine.Copulas;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The promise: a generator that states phi alone is a whole copula. */
class BareGeneratorTest {
  private static final Copulas BUILT_IN = Copulas.load();

  private static final Copulas COPULAS =
      Copulas.loader()
          .add(new Family("bare_clayton", theta -> u -> u.pow(-theta).minus(1).over(theta)))
          .add(new Family("bare_gumbel", theta -> u -> u.log().negate().pow(theta)))
          .add(
              new Family(
                  "bare_joe", theta -> u -> u.complement().pow(theta).complement().log().negate()))
          .add(new Family("crashing", theta -> u -> u.times(Double.parseDouble("no number"))))
          .load();

  private record Family(String name, DoubleFunction<Generator> member) implements CopulaFamily {
    @Override
    public String description() {
      return "Phi alone, written as a textbook prints it";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.number("theta", Interval.all()));
    }

    @Override
    public Dependence create(Arguments arguments) {
      return member.apply(arguments.number("theta"));
    }
  }

  static Stream<Named<JsonNode>> rows() {
    return ReferenceTables.rows("values").stream()
        .filter(row -> row.getName().matches("(clayton|gumbel)\\(.*|joe\\((3|2.2)\\)"))
        .filter(row -> row.getPayload().get("dim").asInt() <= 5);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void matchesTheOracle(JsonNode row) {
    ReferenceValuesTest.assertValues(
        COPULAS.parse("bare_" + row.get("model").asText(), row.get("dim").asInt()), row);
  }

  @Test
  void hasADensityInHighDimensions() {
    double[] u = BUILT_IN.parse("clayton(2)", 60).sample(1, 3).row(0);
    double expected = -60.5 * Math.log(Arrays.stream(u).map(x -> 1 / (x * x) - 1).sum() + 1);
    for (int k = 0; k < u.length; k++) {
      expected += Math.log(1 + 2 * k) - 3 * Math.log(u[k]);
    }
    assertThat(COPULAS.parse("bare_clayton(2)", 60).logDensity(u))
        .isCloseTo(expected, within(1e-9));
  }

  @Test
  void cancellationBeyondTheHighestPrecisionIsRefused() {
    // Here 1 - (1 - u)^250 differs from 1 only after 9,900 bits.
    assertThatThrownBy(() -> COPULAS.parse("bare_joe(250)").logDensity(1 - 1e-12, 1 - 1e-12))
        .hasMessageContaining("loses all digits");
  }

  @Test
  void hasTau() {
    assertThat(COPULAS.parse("bare_gumbel(2.5)").measure(Measure.KENDALL_TAU, 0, 1))
        .isCloseTo(0.6, within(1e-10));
  }

  @Test
  void crashIsBlamedOnItsPlugin() {
    assertThatThrownBy(() -> COPULAS.parse("survival(crashing(1))").cdf(0.5, 0.5))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining("crashing(1)")
        .hasMessageContaining(BareGeneratorTest.class.getName());
  }
}
