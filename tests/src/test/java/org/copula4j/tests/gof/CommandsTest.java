package org.copula4j.tests.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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

class CommandsTest {
  private Shell last;

  private int run(String line) {
    String full =
        line.replace("PAIR", "FILE --columns DAX,CAC")
            .replace("FILE", Data.STOCKS + " --returns log");
    last = Shell.of(full.split(" ", -1));
    return last.status();
  }

  private JsonNode json(String line) throws IOException {
    assertThat(run(line + " --json")).as(last.err()).isZero();
    return new ObjectMapper().readTree(last.out());
  }

  @Test
  void statsNamesItsThreshold() throws IOException {
    JsonNode result = json("stats FILE");
    assertThat(result.get("tail_rows").asInt()).isEqualTo(43);
    for (String name : List.of("tau", "rho", "pearson", "lambda_lower", "lambda_upper")) {
      assertThat(result.get(name).get(3).get(0).asDouble()).isBetween(0.2, 0.8);
    }
  }

  @Test
  void aSavedCheckerboardIsAModel(@TempDir Path work) throws IOException {
    Path model = work.resolve("stocks.json");
    assertThat(run("stats PAIR --checkerboard -o " + model)).isZero();
    assertThat(json("eval " + model + " --at 0.3,1 --what cdf").at("/cdf/0").asDouble())
        .isCloseTo(0.3, within(1e-14));
  }

  @Test
  void gofByTheChiSquareLawNeedsNoSeed() throws IOException {
    JsonNode result = json("gof PAIR --model clayton(?) --test chi2 --grid 5x5");
    assertThat(result.get("df").asInt()).isEqualTo(15);
    assertThat(result.get("p_value").asDouble()).isLessThan(1e-6);
    assertThat(result.get("model").asText()).startsWith("clayton(1.");
    assertThat(last.err()).contains("ties in DAX, CAC").doesNotContain("Seed");
  }

  @Test
  void gofSaysWhenThePValueIsAtItsFloor() {
    assertThat(run("gof PAIR --model clayton(?) --replicates 9")).isZero();
    assertThat(last.out()).contains("0.1 (the least possible with 9 bootstrap replicates)");
  }

  @Test
  void powerRisesAlongACurve() throws IOException {
    JsonNode result =
        json(
            "study mix([{1-w},{w}],frank(5),clayton(3)) --vary w=0:1:0.5 --null frank(?) --test chi2"
                + " --grid 4x4 -n 500 --replicates 30 --seed 1");
    assertThat(result.get("values").toString()).isEqualTo("[0.0,0.5,1.0]");
    assertThat(result.at("/studies/0/rejection/0.05").asDouble()).isLessThan(0.2);
    assertThat(result.at("/studies/2/rejection/0.05").asDouble()).isGreaterThan(0.9);
    assertThat(result.at("/studies/0/mean_parameters/0").asDouble()).isCloseTo(5, within(0.4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stats FILE --tail-rows 0 | from 1 to 1858",
        "gof FILE --model frank(?) --test chi2 | for 2 variables",
        "gof PAIR --model frank(?) --test ks | choose from [cvm, chi2, rosenblatt]",
        "gof PAIR --model frank(?) --grid 5x5 | no grid",
        "gof PAIR --model frank(?) --replicates 0 | from 1 to",
        "gof PAIR --model frank(2,dim=3) | dim=3",
        "gof PAIR --model mix([?,?],comonotone,independence) | singular",
        "study frank(2) -n 50 | --null",
        "study frank(2) --null frank(?) -n 2 | at least 3 rows",
        "study frank(2) --null frank(?) -n 50 --replicates 1 --test chi2 | at least 2",
        "study frank(2) --null frank(?,dim=3) -n 50 | dim=3",
        "study frank(2) --null frank(?) -n 50 --vary w=1,2 | nothing to vary",
        "study frank({w}) --null frank(?) -n 50 --vary w=1:2:0 | rising range"
      })
  void badInputGetsOneMessage(String line, String message) {
    assertThat(run(line + " --seed 1")).isEqualTo(2);
    assertThat(last.err()).containsOnlyOnce("copula: ").contains(message);
  }
}
