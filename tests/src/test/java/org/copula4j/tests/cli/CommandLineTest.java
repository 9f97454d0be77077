package org.copula4j.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private Shell last;

  @TempDir Path work;

  private int run(String... arguments) {
    last = Shell.of(arguments);
    return last.status();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sample claytn(2) -n 5 | did you mean 'clayton'",
        "sample gumbel(0.5) -n 5 | [1, Infinity)",
        "sample gumbel(2) -n -5 | must not be negative",
        "sample gumbel(2) -n 1.5 | not a whole number",
        "sample gumbel(2) | -n",
        "sample gaussian(-0.5) --dim 5 -n 5 | -1/4",
        "sample gaussian([[1,0.9,0.9],[0.9,1,-0.9],[0.9,-0.9,1]]) -n 5 | positive definite",
        "sample gumbel(2) -n 5 --seed 1 --method frality | did you mean 'frailty'",
        "sample gumbel(2) -n 5 --seed 1 --given 3=0.5 | variables 1 to 2",
        "sample gumbel(2) -n 5 --threads 0 | --threads",
        "eval gumbel(2) --at 0.5,1.5 | outside the unit cube",
        "eval gumbel(2) --at 0.5,x | not a number",
        "eval gumbel(2) --at 0.5,0.5 --dim 3 | 2 coordinates",
        "eval gumbel(2) --at 0.5,0.5 --what pdf | choose from",
        "eval comonotone --at 0.5,0.5 --what density | singular",
        "eval gumbel(2) | --at",
        "smaple | did you mean 'sample'"
      })
  void badInputGetsOneMessageAndNoFile(String line, String message) {
    assertThat(run((line + " -o " + work.resolve("result")).split(" ", -1))).isEqualTo(2);
    assertThat(last.err()).containsOnlyOnce("copula: ").contains(message).doesNotContain("\tat ");
    assertThat(work).isEmptyDirectory();
  }

  @Test
  void unwritableOutputIsRefused() {
    assertThat(run("sample", "joe(2)", "-n", "5", "-o", work.resolve("none/x.csv").toString()))
        .isEqualTo(2);
    assertThat(last.err()).contains("directory does not exist");
  }

  @Test
  void evalWritesInfinitiesAsText() throws IOException {
    assertThat(run("eval", "clayton(-0.5)", "--at", "0.01,0.01", "--at", "0.25,1", "--json"))
        .isZero();
    JsonNode json = new ObjectMapper().readTree(last.out());
    assertThat(json.at("/log_density/0").textValue()).isEqualTo("-Infinity");
    assertThat(json.at("/cdf/1").doubleValue()).isEqualTo(0.25);
  }

  @Test
  void chosenSeedRepeatsTheRun() {
    run("sample", "joe(2)", "-n", "3");
    String first = last.out();
    run("sample", "joe(2)", "-n", "3", "--seed", last.err().replaceAll("(?s)\\D*(\\d+).*", "$1"));
    assertThat(last.out()).hasLineCount(4).isEqualTo(first);
  }

  @Test
  void everyCommandHasAnExampleAndCompletion() {
    run("--help");
    List<String> commands =
        last.out()
            .lines()
            .dropWhile(line -> !line.startsWith("Commands:"))
            .skip(1)
            .takeWhile(line -> !line.isBlank())
            .filter(line -> line.matches("  \\w.*"))
            .map(line -> line.strip().split(" ", -1)[0])
            .toList();
    assertThat(commands).contains("fit", "sample", "eval", "plugins");
    for (String command : commands) {
      assertThat(run(command, "--help")).isZero();
      assertThat(last.out()).containsPattern("(?s)Example.*copula " + command);
    }
    run("completion");
    assertThat(last.out()).contains("complete -F", "--returns");
  }

  @Test
  void aSingularModelIsFittedAloneAndShowsNoLikelihood() {
    String rows = Shell.result("sample", "marshall_olkin(0.4, 0.4)", "-n", 500, "--seed", 1);
    Shell fit =
        Shell.reading(rows, "fit", "-", "--model", "marshall_olkin(?, 0.4)", "--method", "itau");
    assertThat(fit.out())
        .containsPattern("marshall_olkin\\(0\\.[34]\\d+, 0\\.4\\) +1 +- +- ")
        .contains("no likelihood");
    assertThat(Shell.reading(rows, "fit", "-", "--model", "marshall_olkin(?, 0.4)").err())
        .contains("alone, by the method itau");
  }
}
