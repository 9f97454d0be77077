package org.copula4j.tests.integration;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.copula4j.plugins.testkit.FamilyContract;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.commons.JUnitException;
import org.opentest4j.AssertionFailedError;

/** Compiles sources written for each release on the module path, so that exports count. */
class FrozenSourcesIT {
  private static final Path FROZEN = Run.ROOT.resolve("tests/src/test/resources/frozen");

  @TempDir static Path work;
  private static Path plugins;
  private static String modulePath;

  @BeforeAll
  static void buildThePlugin() throws IOException {
    plugins = Files.createDirectory(work.resolve("plugins"));
    modulePath =
        path(Run.distribution().resolve("lib"), Run.distribution().resolve("plugins"), plugins);
    Path classes = compile("v1/plugin", modulePath);
    tool(
        "jar",
        List.of(
            "-cf",
            plugins.resolve("frozen.jar"),
            "-C",
            classes,
            ".",
            "-C",
            FROZEN.resolve("v1/plugin"),
            "META-INF"));
  }

  @ParameterizedTest
  @CsvSource({"v1, org.example.frozen.embedding, model.json", "v1.1, org.example.frozen.later, ."})
  void programRunsWithItsPluginsAndModelFiles(String release, String module, String argument)
      throws IOException {
    Path classes = compile(release + "/embedding", modulePath);
    ProcessBuilder java =
        new ProcessBuilder(
            System.getProperty("java.home") + "/bin/java",
            "-XX:TieredStopAtLevel=1",
            "-p",
            path(modulePath, classes),
            "-m",
            module + "/" + module + ".Main",
            FROZEN.resolve(release).resolve(argument).toString());
    assertThat(Run.of(java).result()).isEqualToIgnoringNewLines("done");
  }

  @Test
  void commandLoadsThePluginFromADirectory() throws IOException {
    Run run =
        Run.ofCopula("eval", "frozen_family(2)", "--at", "0.5,0.5", "--json", "--plugins", plugins);
    assertThat(run.json().at("/cdf/0").asDouble()).isCloseTo(1 / Math.sqrt(7), within(1e-12));
  }

  @Test
  void contractTestCompiles() throws IOException, ReflectiveOperationException, URISyntaxException {
    String path = modulePath;
    for (Class<?> type :
        List.of(
            FamilyContract.class,
            Test.class,
            JUnitException.class,
            AssertionFailedError.class,
            Class.forName("org.apiguardian.api.API"))) {
      path = path(path, Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
    }
    assertThat(compile("v1/contract", path).resolve("module-info.class")).exists();
  }

  private static Path compile(String module, String path) throws IOException {
    Path classes = work.resolve(module);
    List<Object> arguments =
        new ArrayList<>(List.of("-encoding", "UTF-8", "-proc:none", "-p", path, "-d", classes));
    try (Stream<Path> files = Files.walk(FROZEN.resolve(module))) {
      files.filter(file -> file.toString().endsWith(".java")).forEach(arguments::add);
    }
    tool("javac", arguments);
    return classes;
  }

  private static void tool(String name, List<Object> arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages, true);
    String[] words = arguments.stream().map(String::valueOf).toArray(String[]::new);
    int status = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, words);
    assertThat(status).as(messages::toString).isZero();
  }

  private static String path(Object... entries) {
    return Stream.of(entries).map(String::valueOf).collect(joining(File.pathSeparator));
  }
}
