package org.copula4j.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The flags and JSON fields of each release stay. */
class FrozenCommandsTest {
  @ParameterizedTest
  @CsvFileSource(resources = {"/frozen/v1/flags.txt", "/frozen/v1.1/flags.txt"})
  void flagsAreStillOffered(String line) {
    List<String> words = List.of(line.split(" ", -1));
    String help =
        Shell.result(words.get(0), "--help").replaceAll("--\\[no-](\\w+)", "--$1 --no-$1");
    assertThat(help.split("[^\\w-]+", -1)).containsAll(words);
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {"/frozen/v1/fields.tsv", "/frozen/v1.1/fields.tsv"},
      delimiter = '\t')
  void fieldsAreStillPrinted(String line, String pointers) throws IOException {
    String words =
        line.replace("FILE", "../examples/eustocks.csv")
            .replace("FROZEN", "src/test/resources/frozen");
    Shell shell = Shell.of((words + " --json").split(" ", -1));
    assertThat(shell.status()).as(shell.err()).isIn(0, 1);
    JsonNode json = new ObjectMapper().readTree(shell.out());
    assertThat(pointers.split(" ", -1)).noneMatch(pointer -> json.at(pointer).isMissingNode());
  }
}
