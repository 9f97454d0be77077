package org.copula4j.tests.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drops the example's JAR into a plugins directory and uses it through the real command. */
class ExamplePluginIT {
  @TempDir Path plugins;
  @TempDir Path work;

  @BeforeEach
  void install() throws IOException {
    Files.copy(
        Path.of("examples/plugin/target/example-plugin.jar"),
        plugins.resolve("example-plugin.jar"));
  }

  @Test
  void familyIsSampledRankedAndFitted() throws IOException {
    Path data = work.resolve("data.csv");
    Run.ofCopula("sample", "nelsen13(4)", "-n", 3000, "--seed", 1, "-o", data, "--plugins", plugins)
        .result();
    JsonNode best = Run.ofCopula("fit", data, "--json", "--plugins", plugins).json().at("/fits/0");
    assertThat(best.get("model").asText()).startsWith("nelsen13(");
    assertThat(best.at("/parameters/0/value").asDouble()).isCloseTo(4, within(0.35));
  }

  @Test
  void familyIsTransformed() throws IOException {
    double level =
        Math.hypot(Math.pow(1 - Math.log(0.5), 4) - 1, Math.pow(1 - Math.log(0.7), 4) - 1);
    double expected = 0.5 * Math.exp(1 - Math.pow(1 + level, 0.25));
    JsonNode values =
        Run.ofCopula(
                "eval",
                "khoudraji(outer(nelsen13(4), power(2)), 0.5)",
                "--at",
                "0.25,0.7",
                "--json",
                "--plugins",
                plugins)
            .json();
    assertThat(values.at("/cdf/0").asDouble()).isCloseTo(expected, within(1e-12));
  }

  @Test
  void samplerIsChosenByName() {
    String rows =
        Run.ofCopula(
                "sample",
                "khoudraji(clayton(2), 0.5)",
                "--method",
                "backward",
                "-n",
                20_000,
                "--seed",
                1,
                "--plugins",
                plugins)
            .result();
    long below =
        rows.lines()
            .skip(1)
            .map(line -> line.split(",", -1))
            .filter(u -> Double.parseDouble(u[0]) <= 0.25 && Double.parseDouble(u[1]) <= 0.5)
            .count();
    assertThat(below / 20_000.0).isCloseTo(0.5 / Math.sqrt(7), within(0.012));
  }
}
