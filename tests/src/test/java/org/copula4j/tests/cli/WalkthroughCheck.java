package org.copula4j.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the commands of each walkthrough, and finds the lines that it shows in their output. That
 * takes too long for every build, so it runs only by name: {@code -Dtest=WalkthroughCheck}.
 */
class WalkthroughCheck {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("```(sh|text)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  @TempDir Path work;

  @ParameterizedTest
  @ValueSource(strings = {"walkthrough.md", "insurance.md", "floods.md"})
  void theCommandsPrintWhatThePageShows(String page) throws IOException {
    String text = Files.readString(ROOT.resolve("docs").resolve(page));
    List<MatchResult> blocks = BLOCK.matcher(text).results().toList();
    assertThat(blocks).isNotEmpty();
    List<String> printed = List.of();
    for (MatchResult block : blocks) {
      List<String> lines = block.group(2).lines().filter(line -> !line.isEmpty()).toList();
      if (block.group(1).equals("sh")) {
        printed = lines.stream().flatMap(command -> run(command).lines()).toList();
      } else {
        assertThat(printed).containsSubsequence(lines);
      }
    }
  }

  private String run(String command) {
    assertThat(command).startsWith("bin/copula ");
    Shell shell =
        Shell.of(
            WORD.matcher(command)
                .results()
                .skip(1)
                .map(word -> word.group(1) == null ? placed(word.group()) : word.group(1))
                .toArray(String[]::new));
    assertThat(shell.status()).as(shell.err()).isZero();
    assertThat(shell.err()).doesNotContain("Warning");
    return shell.err() + shell.out();
  }

  private String placed(String word) {
    return word.matches(".*\\.(csv|json|svg)")
        ? (word.startsWith("examples/") ? ROOT : work).resolve(word).toString()
        : word;
  }
}
