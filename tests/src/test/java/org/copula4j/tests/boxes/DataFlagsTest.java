package org.copula4j.tests.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.copula4j.engine.margin.Margins;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line's flags for ties, censoring, gaps and weights. */
class DataFlagsTest {
  @TempDir private Path folder;

  private Path table(String... lines) throws IOException {
    return Files.write(folder.resolve("table.csv"), List.of(lines));
  }

  private static JsonNode json(Object... arguments) throws IOException {
    return new ObjectMapper()
        .readTree(
            Shell.result(Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray()));
  }

  @Test
  void independentCountsStayIndependentAndAverageRanksWarn() throws IOException {
    Path file =
        table(
            "motor,home,policies",
            "0,0,8100",
            "0,1,810",
            "0,2,90",
            "1,0,810",
            "1,1,81",
            "1,2,9",
            "2,0,90",
            "2,1,9",
            "2,2,1");
    JsonNode ranking =
        json(
            "fit",
            file,
            "--weight-column",
            "policies",
            "--model",
            "independence",
            "--model",
            "t(?, ?)");
    assertThat(ranking.get("method").asText()).isEqualTo("interval");
    assertThat(ranking.get("n").asInt()).isEqualTo(10_000);
    assertThat(ranking.at("/fits/0/model").asText()).isEqualTo("independence");
    assertThat(ranking.at("/fits/1/log_likelihood").asDouble()).isCloseTo(0, within(1e-2));
    assertThat(
            json(
                    "fit",
                    file,
                    "--weight-column",
                    "policies",
                    "--model",
                    "frank(?)",
                    "--method",
                    "mpl")
                .get("warnings")
                .toString())
        .contains("use the method interval");
    assertThat(Shell.run("fit", file, "--weight-column", "policies", "--model", "frank(?)").err())
        .contains("tied in column 'motor', so the method is interval");
  }

  @Test
  void savedModelHasTheMethodAndKaplanMeierMargins() throws IOException {
    Path file = table("loss,capped,cost", "1,0,3", "2,1,1", "3,0,2", "4,0,6", "5,0,", "6,0,5");
    Path model = folder.resolve("model.json");
    Shell.result(
        "fit",
        file,
        "--censored",
        "loss=capped",
        "--missing",
        "keep",
        "--model",
        "frank(?)",
        "-o",
        model);
    JsonNode saved = new ObjectMapper().readTree(model.toFile());
    assertThat(saved.get("version").asInt()).isEqualTo(1);
    assertThat(saved.at("/fit/method").asText()).isEqualTo("interval");
    assertThat(saved.get("columns").toString()).isEqualTo("[\"loss\",\"cost\"]");
    assertThat(Margins.parse(saved.at("/margins/0").asText()).survival(3))
        .isCloseTo(5 / 8.0, within(5e-5));
    assertThat(Margins.parse(saved.at("/margins/1").asText()))
        .isEqualTo(Margins.empirical(1, 2, 3, 5, 6));
  }

  @Test
  void badFlagsAreNamed() throws IOException {
    Path file = table("a,b,flag,w", "1,2,0,1", "2,1,1,-1", "3,5,,1", "4,3,0,1");
    assertThat(Shell.run("fit", file, "--censored", "a=capped").err()).contains("'capped'");
    assertThat(Shell.run("fit", file, "--censored", "a").err()).contains("as in loss=capped");
    assertThat(Shell.run("stats", file, "--censored", "a=flag").err())
        .contains("line 4", "flag 'flag' is missing");
    assertThat(
            Shell.run(
                    "gof", file, "--columns", "a,b", "--weight-column", "w", "--model", "frank(?)")
                .err())
        .contains("line 3) has the weight -1");
    Path censored = table("a,b,flag", "1,2,0", "2,1,1", "3,5,0", "4,3,0");
    assertThat(
            Shell.run(
                    "fit",
                    censored,
                    "--censored",
                    "a=flag",
                    "--method",
                    "mpl",
                    "--model",
                    "frank(?)")
                .err())
        .contains("average ranks cannot allow for censored values");
  }
}
