package org.copula4j.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import org.copula4j.api.CopulaException;
import picocli.CommandLine;

/** Reads tables from memory, with options as they are typed. */
final class Reading {
  private Reading() {}

  static TableOptions options(String... arguments) {
    return CommandLine.populateCommand(new TableOptions(), arguments);
  }

  static Table read(byte[] content, String... arguments) {
    return options(arguments).read("-", new ByteArrayInputStream(content));
  }

  static Table read(String content, String... arguments) {
    return read(content.getBytes(UTF_8), arguments);
  }

  static String refusal(String content, String... arguments) {
    try {
      Table table = read(content, arguments);
      throw new AssertionError("Read as " + Arrays.deepToString(table.columns()) + table.notes());
    } catch (CopulaException e) {
      return e.getMessage();
    }
  }
}
