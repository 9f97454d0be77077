package org.copula4j.tests.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows. */
class CommandIT {
  @TempDir Path work;

  @Test
  void mainJobRunsFromADirectoryWithSpacesAndADeletedJarTakesItsFamily() throws IOException {
    Path home = copyOfTheZip(work.resolve("my programs"));
    ProcessBuilder fit =
        Run.copula(home, "fit", "eustocks.csv", "--returns", "log", "--json")
            .directory(home.resolve("examples").toFile());
    JsonNode fits = Run.of(fit).json().get("fits");
    assertThat(fits.at("/0/model").asText()).startsWith("vine(").contains(" t(");
    assertThat(fits.at("/1/model").asText()).startsWith("t(");

    Files.delete(home.resolve("plugins/copula4j-t.jar"));
    fits = Run.of(fit).json().get("fits");
    assertThat(fits.at("/0/model").asText()).startsWith("vine(").doesNotContain(" t(");
    assertThat(fits.at("/1/model").asText()).startsWith("gaussian(");
  }

  /** Not in the directory with spaces, where JDK 17 archives only its own classes. */
  @Test
  void theZipStartsFromAClassArchive() throws IOException {
    Path home = copyOfTheZip(work.resolve("copula4j"));
    ProcessBuilder start = Run.copula(home, "--version");
    start.environment().put("COPULA_JAVA_OPTS", "-Xlog:class+load");
    assertThat(Run.of(start).result())
        .contains("org.copula4j.cli.Main source: shared objects file");
  }

  private static Path copyOfTheZip(Path home) throws IOException {
    try (Stream<Path> files = Files.walk(Run.distribution())) {
      for (Path file : files.filter(path -> !path.toString().contains(".jsa")).toList()) {
        Files.copy(file, home.resolve(Run.distribution().relativize(file).toString()));
      }
    }
    return home;
  }

  @Test
  void launcherFindsItsHomeThroughALinkedDirectory() throws IOException {
    Files.createSymbolicLink(work.resolve("bin"), Run.distribution().resolve("bin"));
    assertThat(Run.of(Run.copula(work, "plugins")).result()).contains("clayton");
  }

  /** The shell spells the names, since this JVM's own locale may be ASCII. */
  @Test
  void readsAndWritesNamesWithAccentsUnderAnAsciiLocale() {
    String script =
        """
    name=$(printf 'donn\\303\\251es')
    printf 'x,y\\n1,2\\n2,1\\n4,5\\n' >"$name.csv"
    LC_ALL=C sh "$0" stats "$name.csv" --json -o "$name.json" && cat "$name.json"
    """;
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", script, Run.distribution() + "/bin/copula");
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    assertThat(Run.of(shell.directory(work.toFile())).result()).contains("pearson");
  }

  @Test
  void samplingNeedsLittleMemoryAndSaysNothing() {
    ProcessBuilder sample =
        Run.copula(
            Run.distribution(),
            "sample",
            "clayton(2)",
            "-n",
            "2e7",
            "--seed",
            1,
            "--format",
            "npy",
            "-o",
            "/dev/null");
    sample.environment().put("COPULA_JAVA_OPTS", "-Xmx32m");
    assertThat(Run.of(sample)).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void rowsDependOnNeitherSimdNorLocale() {
    List<String> results = new ArrayList<>();
    for (String options :
        List.of("-Dcopula4j.simd=off", "-Dcopula4j.simd=on -Duser.language=tr -Duser.country=TR")) {
      ProcessBuilder sample =
          Run.copula(
              Run.distribution(),
              "sample",
              "MIX([0.5, 0.5], GAUSSIAN(0.5), joe(30))",
              "--dim",
              3,
              "-n",
              600,
              "--seed",
              1);
      sample.environment().put("COPULA_JAVA_OPTS", options);
      results.add(Run.of(sample).result());
    }
    assertThat(results.get(0)).hasLineCount(601).isEqualTo(results.get(1));
  }

  @Test
  void closedPipeEndsQuietly() throws IOException, InterruptedException {
    Process process =
        Run.copula(Run.distribution(), "sample", "joe(2)", "-n", "1e12", "--seed", 1).start();
    try {
      try (BufferedReader out =
          new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))) {
        assertThat(out.readLine()).isEqualTo("u1,u2");
      }
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).isZero();
      assertThat(process.getErrorStream()).isEmpty();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void interruptionLeavesTheEarlierFile() throws IOException, InterruptedException {
    Path file = Files.writeString(work.resolve("draws.csv"), "earlier");
    Process process =
        Run.copula(Run.distribution(), "sample", "joe(2)", "-n", "1e8", "-o", file).start();
    try (BufferedReader err =
        new BufferedReader(new InputStreamReader(process.getErrorStream(), UTF_8))) {
      assertThat(err.readLine()).startsWith("Seed"); // By now the temporary file is open.
      process.destroy();
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(work.toFile().list()).containsExactly("draws.csv");
    assertThat(file).hasContent("earlier");
  }
}
