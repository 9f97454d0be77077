package org.copula4j.tests.hardening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command, under a foreign default locale and on a full disk. */
class SurroundingsTest {
  private static final Path FULL = Path.of("/dev/full");

  @TempDir static Path work;

  /** Capital I's are there because Turkish lowers them to a dotless letter. */
  static Stream<String> commands() {
    return Stream.of(
        "stats TABLE",
        "fit TABLE --model FRANK(?) --method ITAU",
        "fit TABLE --model GAUSSIAN(?MATRIX) --json",
        "gof TABLE --model clayton(?) --test CHI2 --grid 3x3 --replicates 9",
        "study frank(2.5) --null frank(?) --test CHI2 --grid 3x3 -n 60 --replicates 4",
        "sample SURVIVAL(joe(2.5),DIM=3) -n 3 --method CONDITIONAL --margin WEIBULL(1.5,2E3)",
        "risk INDEPENDENCE --margin UNIFORM(0,1234.5) -n 5000 --level 0.9",
        "eval ARCHIMEDEAN(\"1/SIN(PI*u/2)-1\") --at 0.8,0.7 --what DENSITY,SURVIVAL",
        "describe fgm(0.5)",
        "compare clayton(1.5) clayton(2.5)",
        "check INNER(clayton(1.5),SINE(0.5))",
        "rosenblatt frank(2.5) TABLE --inverse",
        "plot frank(2.5) --kind SCATTER -n 50 -o FILE.svg",
        "plugins",
        "completion");
  }

  private static String[] words(String command) throws IOException {
    Path table = work.resolve("table.csv");
    if (!Files.exists(table)) {
      Files.writeString(table, Shell.of("sample", "frank(4)", "-n", "60", "--seed", "1").out());
    }
    return Stream.of((command + " --seed 1").split(" ", -1))
        .map(word -> word.replace("TABLE", table.toString()))
        .map(word -> word.replace("FILE", work.resolve("result").toString()))
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void outputIsTheSameInEveryLocale(String command) throws IOException {
    String[] words = words(command);
    String turkish = outputIn(Locale.forLanguageTag("tr-TR"), words);
    assertThat(outputIn(Locale.US, words))
        .isNotEmpty()
        .isEqualTo(turkish)
        .isEqualTo(outputIn(Locale.GERMANY, words));
  }

  private static String outputIn(Locale locale, String[] words) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(locale);
    try {
      Shell outcome = Shell.of(words);
      assertThat(outcome.status()).as(outcome.err()).isZero();
      int file = List.of(words).indexOf("-o") + 1;
      return file > 0 ? Files.readString(Path.of(words[file])) : outcome.out();
    } finally {
      Locale.setDefault(before);
    }
  }

  static Stream<String> printingCommands() {
    return commands().filter(command -> !command.contains(" -o "));
  }

  @ParameterizedTest
  @MethodSource("printingCommands")
  void aFullDiskIsReported(String command) throws IOException {
    assumeTrue(Files.isWritable(FULL));
    try (OutputStream full = new FileOutputStream(FULL.toFile())) {
      Shell outcome = Shell.writingTo(full, words(command));
      assertThat(outcome.status()).isEqualTo(2);
      assertThat(outcome.err()).containsIgnoringCase("cannot write").doesNotContain("\tat ");
    }
  }
}
