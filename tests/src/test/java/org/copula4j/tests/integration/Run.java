package org.copula4j.tests.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A finished process. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("project.root")).normalize();

  /** Returns the unpacked distribution that this build made. */
  static Path distribution() {
    String name = "copula4j-" + System.getProperty("project.version");
    return ROOT.resolve("cli-demo/target").resolve(name).resolve(name);
  }

  static ProcessBuilder copula(Path installation, Object... arguments) {
    List<String> command =
        new ArrayList<>(List.of("sh", installation.resolve("bin/copula").toString()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  static Run ofCopula(Object... arguments) {
    return of(copula(distribution(), arguments));
  }

  static Run of(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("copula", ".out");
      Path err = Files.createTempFile("copula", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
        return new Run(
            process.exitValue(), Files.readString(out, UTF_8), Files.readString(err, UTF_8));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the output of a run that must have succeeded. */
  String result() {
    assertThat(status).as(err).isZero();
    return out;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(result());
  }
}
