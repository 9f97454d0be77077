package org.copula4j.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import org.copula4j.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescribeAndCompareTest {
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

  /** Returns the output, with each run of white space as one blank. */
  private String run(int status, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), out, new PrintStream(errors, true, UTF_8));
    assertThat(Main.run(console, args)).as(() -> errors.toString(UTF_8)).isEqualTo(status);
    return out.toString(UTF_8).replaceAll("\\s+", " ").strip();
  }

  @Test
  void jsonHasNumbersForAPairAndMatricesAbove() {
    assertThat(run(0, "describe", "clayton(tau=0.5)", "--json"))
        .contains(
            "\"model\": \"clayton(2)\"",
            "\"dimension\": 2",
            "\"tau\": 0.5",
            "\"chi_bar_lower\": 1.0")
        .contains("\"singular_mass\": 0.0", "\"radially_symmetric\": false", "\"value\": 0.6875");
    assertThat(run(0, "describe", "clayton(2)", "--dim", "3", "--what", "tau", "--json"))
        .contains("\"tau\": [ [ 1.0, 0.5, 0.5 ], [ 0.5, 1.0, 0.5 ], [ 0.5, 0.5, 1.0 ] ]")
        .doesNotContain("rho");
  }

  @Test
  void whatCannotBeDeterminedIsNullAndExplained() {
    String model = "mix([0.5, 0.5], comonotone, independence, dim=20)";
    assertThat(run(0, "describe", model, "--what", "symmetry", "--json"))
        .contains("\"exchangeable\": true", "\"radially_symmetric\": null");
    assertThat(errors.toString(UTF_8)).contains("No radially_symmetric:");
  }

  /** At gamma = 1, rho is 3 theta (k / (k + 2))^2. */
  @Test
  void aTableHasAGapWhereThereIsNoCopula() {
    String model = "klein(one_minus_power({k}), 1, {theta})";
    assertThat(
            run(
                0,
                "describe",
                model,
                "--for",
                "k=0.5,2",
                "--for",
                "theta=-0.25,1",
                "--what",
                "rho"))
        .isEqualTo("k rho theta=-0.25 rho theta=1 0.5 -0.030000 0.120000 2 -0.187500 -");
    assertThat(errors.toString(UTF_8))
        .contains("Left out: klein(one_minus_power(2), 1, 1) is not a copula");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "describe joe(2) --what kurtosis; choose from tau, rho",
        "describe joe(2) --kendall 2; between 0 and 1",
        "describe joe(2) --for theta=1,2; write {theta} in the model",
        "describe joe({theta}) --for theta; as in --for theta=1,2,4",
        "describe jo({theta}) --for theta=1,2; joe",
        "compare joe(2,dim=3) joe(2,dim=4); dim=4"
      })
  void badInputIsRefused(String line, String message) {
    assertThat(run(2, line.split(" ", -1))).isEmpty();
    assertThat(errors.toString(UTF_8)).contains(message);
  }

  @Test
  void compareTakesTheDimensionFromEitherModel() {
    assertThat(run(0, "compare", "joe(2)", "joe(3, dim=3)", "--json"))
        .contains("\"first\": \"joe(2, dim=3)\"", "\"order\": \"below\"", "\"above\": null");
    assertThat(run(0, "compare", "clayton(2)", "gumbel(2)"))
        .contains("neither less nor more concordant", "below cdf", "above cdf");
  }
}
