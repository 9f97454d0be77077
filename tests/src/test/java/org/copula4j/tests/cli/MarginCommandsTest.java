package org.copula4j.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarginCommandsTest {
  private static final String STOCKS = "../examples/eustocks.csv --returns log --columns DAX,CAC";

  private Shell last;

  @TempDir Path work;

  /** Runs a line in which FILE stands for a model file. */
  private String run(int status, String line) {
    String[] words = line.split(" ", -1);
    Arrays.setAll(words, i -> words[i].replace("FILE", work.resolve("model.json").toString()));
    last = Shell.of(words);
    assertThat(last.status()).as(last.err()).isEqualTo(status);
    return last.out();
  }

  private JsonNode ask(String line) throws IOException {
    return new ObjectMapper().readTree(run(0, line + " --json"));
  }

  @Test
  void aSavedModelStandsForItsTextInEveryCommand() throws IOException {
    JsonNode ranking = ask("fit " + STOCKS + " --model gumbel(?) --model joe(?) -o FILE");
    String text = ranking.at("/fits/0/model").asText();
    for (String line :
        List.of(
            "eval MODEL --at 0.3,0.7 --json",
            "describe MODEL --margin normal(0,1) --what tau --json",
            "compare joe(2) MODEL --json",
            "fit " + STOCKS + " --model MODEL --json",
            "gof " + STOCKS + " --model MODEL --replicates 19 --seed 1 --json",
            "study MODEL --null MODEL --test chi2 -n 500 --replicates 5 --seed 1 --json")) {
      assertThat(run(0, line.replace("MODEL", "FILE")).replace(", dim=2", ""))
          .isEqualTo(run(0, line.replace("MODEL", text)));
    }
    assertThat(ask("check FILE").get("valid").asBoolean()).isTrue();
    assertThat(run(0, "sample FILE -n 5 --seed 1 --margin none"))
        .isEqualTo(run(0, "sample " + text + " -n 5 --seed 1").replace("u1,u2", "DAX,CAC"));
  }

  @Test
  void scenariosComeOutInTheDatasUnits() throws IOException {
    assertThat(run(0, "fit " + STOCKS + " --model frank(?) --margin auto -o FILE"))
        .contains("frank", "student(");
    assertThat(run(0, "sample FILE -n 1 --seed 1 --given dax=-0.03")).startsWith("DAX,CAC\n-0.03,");
    assertThat(
            run(0, "sample FILE -n 1 --seed 1 --given 1=50% --margin normal(7,1) --margin saved"))
        .startsWith("DAX,CAC\n7");
    // An equal mix of these two indices lost more than 2.6% on one day in a hundred.
    JsonNode risk = ask("risk FILE -n 1e5 --seed 1 --weights -0.5,-0.5 --level 0.99,0.5");
    assertThat(risk.get("var").asDouble()).isBetween(0.02, 0.03);
    assertThat(risk.at("/levels/1/var").asDouble()).isCloseTo(0, within(0.002));
    assertThat(ask("eval FILE --margin saved --at 0,inf").at("/cdf/0").asDouble())
        .isBetween(0.4, 0.5);
  }

  @Test
  void describeGivesPearsonOrSaysWhyNot() throws IOException {
    String line = "describe independence --what pearson --margin lognormal(0,1) --margin ";
    assertThat(ask(line + "lognormal(0,2)").get("pearson_max").asDouble())
        .isCloseTo(0.66575525, within(1e-7));
    assertThat(ask(line + "student(2)").get("pearson_max").isNull()).isTrue();
    assertThat(last.err()).contains("infinite variance");
    assertThat(ask(line + "poisson(2) --margin poisson(2)").at("/pearson_max/1/2").asDouble())
        .isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "risk frank(2) -n 1000 | risk needs margins",
        "risk frank(2) -n 1000 --margin normal(0,1) --level 99 | strictly between 0 and 1",
        "risk frank(2) -n 10 --margin normal(0,1) | leave none beyond",
        "risk frank(2) -n 1000 --dim 3 --margin normal(0,1) --weights 1,2 | 2 weights",
        "sample frank(2) -n 5 --dim 3 --margin poisson(1) --margin poisson(2) | 2 margins",
        "sample frank(2) -n 5 --margin poisson(1) --margin poison(2) | number 2: column 1",
        "sample frank(2) -n 5 --margin saved | needs a model file",
        "sample FILE -n 5 | no such file",
        "sample ../examples/eustocks.csv -n 5 | not a saved model",
        "fit ../examples/eustocks.csv --returns log --margin gamma -o FILE | column 'DAX': gamma"
      })
  void badInputIsNamedAndLeavesNoFile(String line, String message) {
    run(2, line);
    assertThat(last.err()).contains(message);
    assertThat(work).isEmptyDirectory();
  }
}
