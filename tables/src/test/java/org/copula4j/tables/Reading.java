package org.copula4j.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.copula4j.api.CopulaException;

/** Reads tables from memory, with options as they are typed. */
final class Reading {
  private Reading() {}

  static TableReader options(String... arguments) {
    TableReader reader = TableReader.standard();
    List<String> missing = new ArrayList<>();
    for (Iterator<String> words = List.of(arguments).iterator(); words.hasNext(); ) {
      String flag = words.next();
      String value = flag.endsWith("header") ? "" : words.next();
      String constant = value.toUpperCase(Locale.ROOT).replace('-', '_');
      reader =
          switch (flag) {
            case "--columns" -> reader.columns(List.of(value.split(",", -1)));
            case "--auxiliary" -> reader.auxiliary(List.of(value.split(",", -1)));
            case "--returns" -> reader.returns(TableReader.Returns.valueOf(constant));
            case "--pivot" -> reader.pivot(value);
            case "--sheet" -> reader.sheet(value);
            case "--delimiter" -> reader.delimiter(value.equals("space") ? ' ' : value.charAt(0));
            case "--decimal" -> reader.decimal(value.equals("comma") ? ',' : '.');
            case "--encoding" -> reader.encoding(Charset.forName(value));
            case "--header", "--no-header" -> reader.header(flag.equals("--header"));
            case "--skip" -> reader.skip(Integer.parseInt(value));
            case "--na" -> {
              missing.add(value);
              yield reader.na(missing);
            }
            case "--date-order" -> reader.dateOrder(TableReader.DateOrder.valueOf(constant));
            case "--row-order" -> reader.rowOrder(TableReader.RowOrder.valueOf(constant));
            default -> throw new AssertionError(flag);
          };
    }
    return reader;
  }

  static Table read(byte[] content, String... arguments) {
    return options(arguments).read(new ByteArrayInputStream(content), "standard input");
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
