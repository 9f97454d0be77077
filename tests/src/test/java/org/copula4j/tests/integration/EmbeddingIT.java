package org.copula4j.tests.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs the embedding example in each way that a program can be deployed. */
class EmbeddingIT {
  private static final String TARGET = "examples/embedding/target/";
  private static final String MAIN = "org.example.embedding.Main";

  @Test
  void classPathModulePathAndShadedJarAgree() {
    String jar = TARGET + "embedding.jar" + File.pathSeparator;
    String classPath = java("-cp", jar + TARGET + "lib/*", MAIN);
    // The cdf is the oracle's.
    assertThat(classPath).contains("outer(frank(2.5), power(3.34))", "cdf 0.2997114354", "dim=3)");
    assertThat(
            java(
                "--add-modules",
                "jdk.incubator.vector",
                "-p",
                jar + TARGET + "lib",
                "-m",
                "org.example.embedding/" + MAIN))
        .isEqualTo(classPath);
    assertThat(java("-jar", TARGET + "embedding-all.jar")).isEqualTo(classPath);
  }

  private static String java(String... arguments) {
    List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    command.addAll(List.of(arguments));
    return Run.of(new ProcessBuilder(command)).result();
  }
}
