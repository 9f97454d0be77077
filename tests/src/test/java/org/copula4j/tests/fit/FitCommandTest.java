package org.copula4j.tests.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
  private Shell last;

  private int run(String input, String line) {
    last = Shell.reading(input.replace(';', '\n'), ("fit " + line).split(" ", -1));
    return last.status();
  }

  @Test
  void jsonHasTheFitsTheSkippedAndTheDropped() throws IOException {
    String table = "x,y;1,6;2,4;3,NA;4,5;5,2;6,3;7,1";
    assertThat(run(table, "- --model gumbel(?) --model comonotone --model frank(?) --json"))
        .isZero();
    assertThat(last.err()).contains("Dropped 1 of 7 rows");
    JsonNode json = new ObjectMapper().readTree(last.out());
    assertThat(json.get("n").asInt()).isEqualTo(6);
    assertThat(json.at("/fits/0/parameters/0/value").asDouble()).isNegative();
    assertThat(json.at("/fits/1/model").asText()).isEqualTo("gumbel(1)");
    assertThat(json.at("/fits/1/parameters/0/std_error").isNull()).isTrue();
    assertThat(json.at("/fits/1/aic").asDouble()).isCloseTo(2, within(1e-9));
    assertThat(json.at("/skipped/0/reason").asText()).contains("singular");
  }

  @Test
  void theTableAbbreviatesAMatrixAndListsItsEntries() {
    assertThat(run("", FitData.STOCKS + " --returns log --model t(?matrix,?) --model clayton(?)"))
        .isZero();
    assertThat(last.out())
        .containsPattern("1 +t\\(matrix, 7.33\\) +7 +2020.18")
        .containsPattern("2 +clayton\\(1.066\\) +1 +1615.28")
        .containsPattern("rho\\[1,2] +0.6763");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y;0.2,0.3;1,1;0.5,0.1;0.6,0.7 | - --uniform             | line 3
          x,y;1,5;2,5;3,5                 | -                       | 'y' is constant
          x,y;1,5;7,6                     | -                       | too few rows
          x,y;1,5;7,6;3,9                 | - --model comonotone    | singular
          x,y;1,5;7,6;3,9                 | - --method ml           | choose from
          x,y;1,5;7,6;3,9                 | - --grid 5x5            | --method chi2
          x,y;1,5;7,6;3,9                 | - --method chi2 --grid x | like 10x10
          """)
  void badInputGetsOneMessage(String input, String line, String message) {
    assertThat(run(input, line)).isEqualTo(2);
    assertThat(last.err()).containsOnlyOnce("copula: ").contains(message);
    assertThat(last.out()).isEmpty();
  }

  @Test
  void theTableFitsATerminalAndTheJsonKeepsWhatItFolds() throws IOException {
    String line = FitData.STOCKS + " --returns log --columns DAX,CAC --no-std-errors";
    assertThat(run("", line)).isZero();
    assertThat(last.err()).doesNotContain("Warning");
    assertThat(last.out().lines()).allMatch(text -> text.length() <= 100);
    // Gumbel's tau is 1 - 1/theta, and its upper tail 2 - 2^(1/theta).
    assertThat(last.out())
        .containsPattern(" gumbel\\(1.937\\) .* 0.48 +0.00 +0.57\n")
        .contains("repeat a simpler model")
        .doesNotContain("bb6(1, ")
        .doesNotContainPattern("\\d{8}");

    assertThat(
            run(
                "",
                FitData.STOCKS
                    + " --returns log --columns DAX,CAC --model bb6(?,?) --model gumbel(?) --json"))
        .isZero();
    JsonNode json = new ObjectMapper().readTree(last.out());
    double theta = json.at("/fits/0/parameters/0/value").asDouble();
    assertThat(json.at("/fits/0/tau").asDouble()).isCloseTo(1 - 1 / theta, within(1e-12));
    assertThat(json.at("/fits/0/lambda_upper").asDouble())
        .isCloseTo(2 - Math.pow(2, 1 / theta), within(1e-12));
    assertThat(json.at("/fits/1/repeats")).isEqualTo(json.at("/fits/0/model"));
    assertThat(json.get("warnings").toString()).isEqualTo("[]");
  }

  @Test
  void aFitWithoutAMaximumKeepsEveryField() throws IOException {
    String rows = Shell.result("sample", "clayton(-0.7)", "-n", 60, "--seed", 1);
    assertThat(run(rows, "- --model clayton(?) --model frank(?) --json")).isZero();
    JsonNode json = new ObjectMapper().readTree(last.out());
    assertThat(json.at("/no_maximum/0").fieldNames())
        .toIterable()
        .containsAll(() -> json.at("/fits/0").fieldNames())
        .contains("reason");
    assertThat(last.err()).contains("Warning: " + json.at("/warnings/0").asText(), "no maximum");
    assertThat(run(rows, "- --model clayton(?) --model frank(?)")).isZero();
    assertThat(last.out()).containsPattern("no maximum .*\nclayton\\(-0.6");
  }

  @Test
  void pluginsFitATerminal() {
    assertThat(Shell.result("plugins").lines())
        .anyMatch(line -> line.startsWith("power_mean("))
        .allMatch(line -> line.length() <= 100);
  }
}
