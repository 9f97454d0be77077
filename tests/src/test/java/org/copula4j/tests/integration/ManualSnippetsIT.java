package org.copula4j.tests.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the Java blocks of each page, in order. They may use any exported type, {@code
 * java.util}, {@code java.nio.file} and {@code copulas}, without declaring them.
 */
class ManualSnippetsIT {
  private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Run.ROOT.resolve("README.md")));
    try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
      for (Path page : docs.filter(path -> path.toString().endsWith(".md")).sorted().toList()) {
        // The Spark module checks its own page.
        if (!page.endsWith("spark.md") && BLOCK.matcher(Files.readString(page)).find()) {
          pages.add(page);
        }
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void snippetsRun(Path page) throws IOException {
    try (JShell shell =
        JShell.builder().executionEngine("local").compilerOptions("-proc:none").build()) {
      run(shell, imports() + "Copulas copulas = Copulas.load();");
      for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
        run(shell, block.group(1));
      }
      assertThat(shell.snippets().map(shell::status))
          .doesNotContain(
              Snippet.Status.RECOVERABLE_DEFINED, Snippet.Status.RECOVERABLE_NOT_DEFINED);
    }
  }

  private static String imports() {
    Set<String> packages = new TreeSet<>(List.of("java.util", "java.nio.file"));
    Path app = Run.distribution();
    Path[] jars = {
      app.resolve("lib/copula4j-api.jar"),
      app.resolve("lib/copula4j-engine.jar"),
      app.resolve("lib/copula4j-interchange.jar"),
      app.resolve("lib/copula4j-tables.jar"),
      app.resolve("plugins")
    };
    for (ModuleReference module : ModuleFinder.of(jars).findAll()) {
      module.descriptor().exports().stream()
          .filter(export -> !export.isQualified())
          .map(ModuleDescriptor.Exports::source)
          .forEach(packages::add);
    }
    return packages.stream().map(name -> "import " + name + ".*;\n").collect(Collectors.joining());
  }

  private static void run(JShell shell, String code) {
    for (String rest = code; !rest.replaceAll("//.*", "").isBlank(); ) {
      CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      assertThat(next.completeness().isComplete()).as("a whole statement: %s", rest).isTrue();
      for (SnippetEvent event : shell.eval(next.source())) {
        assertThat(
                shell
                    .diagnostics(event.snippet())
                    .filter(Diag::isError)
                    .map(d -> d.getMessage(Locale.ROOT)))
            .as(next.source())
            .isEmpty();
        assertThat(event.exception()).as(next.source()).isNull();
      }
      rest = next.remaining();
    }
  }
}
