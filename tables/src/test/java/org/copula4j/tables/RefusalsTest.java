package org.copula4j.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.copula4j.tables.Reading.options;
import static org.copula4j.tables.Reading.read;
import static org.copula4j.tables.Reading.refusal;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
  static Stream<Arguments> badFiles() {
    return Stream.of(
        arguments("", "", "empty"),
        arguments("a,b,c\n1,,\nx,y,z\n4,5,6\n7,8,9\n", "", "line 3, column 'a'"),
        arguments("a,b\n1,2\n\"16\"x0,3\n4,5\n", "", "line 3|16x0"),
        arguments("a,b\n", "", "no data"),
        arguments(
            "date,p\n2024-01-01,about 3\n2024-01-02,4\n2024-01-03,5\n", "", "line 2, column 'p'"),
        arguments("k,p\nA,x3\nB,x4\nA,5\nB,6\nA,7\n", "", "line 2, column 'p'"),
        arguments("a,b\nInf,-Inf\n1,2\n3,4\n", "", "line 2, column 'a'"),
        arguments("a,b\n1,2\n16x0,3\n4,5\n", "", "line 3, column 'a': '16x0'|--na|--columns"),
        arguments("a,b\n16x0,3\n4,5\n", "", "line 2, column 'a': '16x0'"),
        arguments("a,b\n4,5\n16x0,3\n", "", "line 3, column 'a': '16x0'"),
        arguments("16x0,3\n4,5\n6,7\n", "", "line 1, column 1: '16x0'|--header"),
        arguments("u1,u2,u3\n0.1,0.2,0.x\n", "", "line 2, column 'u3': '0.x'"),
        arguments("a,b\n1,void\n2,void\n3,void\n4,5\n", "", "line 2|--na 'void'"),
        arguments("a,b\n1,2\n3,1e999\n", "", "'1e999'"),
        arguments("a,b\n1,2\n3,2024-01-05\n4,4\n", "", "line 3|'2024-01-05'"),
        arguments("a;b\n1,5;2,5\n3,5;4.5\n", "", "line 3, column 'b': '4.5'|--decimal"),
        arguments("a;b\n1.234;987\n", "", "line 2, column 'a': '1.234'|--decimal"),
        arguments("a,b\n\"1,234\",987\n", "", "'1,234'|--decimal"),
        arguments("a,b\n1,2\n3,4,5\n6,7\n", "", "line 3|3 cells|--delimiter"),
        arguments("a b c\n1 2 3\n4 5\n6 7 8\n", "", "line 3|NA"),
        arguments("a,b,n\n1,2,x\n3,4,\"y\n5,6,z\n", "", "line 3|never closed"),
        arguments("a,b\n1,2\n", "--no-header", "line 1|'a'"),
        arguments("a,b\n1,2\n", "--columns c", "no column 'c'|'a', 'b'"),
        arguments("a,b\n1,2\n", "--columns a,1", "twice"),
        arguments("a,a\n1,2\n", "--columns a", "more than one|1 or 2"),
        arguments("n,b\nx,2\ny,3\n", "--columns n,b", "line 2, column 'n': 'x'"),
        arguments("a,b\n1,2\n", "--sheet 1", "not an .xlsx"),
        arguments("\0\1\2,1,2\n", "", "not text"));
  }

  @ParameterizedTest
  @MethodSource("badFiles")
  void namesThePlaceAndTheRemedy(String content, String options, String parts) {
    assertThat(refusal(content, options.isEmpty() ? new String[0] : options.split(" ", -1)))
        .contains(parts.split("\\|", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0x10",
        "1d",
        "1f",
        "1e",
        "1e+",
        "--1",
        "(1",
        "1%%",
        "1.2.3",
        "1,23.5",
        "12 34",
        "Infinity",
        "1_000",
        "$"
      })
  void takesNoNearNumber(String cell) {
    assertThat(refusal("a;b\n0.5;0.5\n0.5;" + cell + "\n0.5;0.5\n")).contains("line 3", cell);
  }

  @Test
  void findsOneBadCellFarDown() {
    assertThat(refusal("a,b\n" + "1,2\n".repeat(15_000) + "3,x\n4,5\n"))
        .contains("line 15002", "'x'");
  }

  @Test
  void namesAPathThatIsNoFile(@TempDir Path folder) {
    assertThatThrownBy(() -> options().read(folder)).hasMessageContaining("directory");
    assertThatThrownBy(() -> options().read(folder.resolve("x.csv")))
        .hasMessageContaining("no such file");
  }

  @ParameterizedTest
  @CsvSource({
    "'1,2\n',third of the heap",
    "1,limit for a line",
    "'1,',limit for a line",
    "'1 ',limit for a line"
  })
  void stopsEndlessInput(String unit, String limit) {
    InputStream endless =
        new InputStream() {
          private int at;

          @Override
          public int read() {
            return unit.charAt(at++ % unit.length());
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            for (int i = 0; i < length; i++) {
              buffer[offset + i] = (byte) read();
            }
            return length;
          }
        };
    assertThatThrownBy(() -> options().read(endless, "endless", 3 << 20))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(limit);
  }

  @Test
  void anyInputGivesATableOrARefusal() {
    String[] pieces = {
      "1",
      "2",
      "0",
      "1.5",
      "1,5",
      "1.234",
      "-3",
      "e",
      "%",
      "NA",
      "a",
      "id",
      "date",
      "Total",
      "#",
      "# ",
      "\"",
      ",",
      ",",
      ",",
      ";",
      ";",
      "\t",
      " ",
      "  ",
      "|",
      "\n",
      "\n",
      "\n",
      "\n",
      "\r",
      "2024-01-02",
      "01/02/03",
      "Jan",
      ":",
      "-",
      ".",
      "(",
      "\ufeff",
      "\uffff",
      "\0",
      "sep=",
      "９",
      "1,2\n",
      "3;4\n",
      "5 6\n"
    };
    String[][] choices = {
      {},
      {},
      {"--header"},
      {"--no-header"},
      {"--returns", "log"},
      {"--columns", "2"},
      {"--pivot", "2"},
      {"--pivot", "1", "--returns", "log"},
      {"--auxiliary", "1"},
      {"--skip", "1"},
      {"--delimiter", "space"},
      {"--decimal", "comma"},
      {"--na", "1"}
    };
    List<TableReader> options = Stream.of(choices).map(Reading::options).toList();
    SplittableRandom random = new SplittableRandom(1);
    int tables = 0;
    for (int trial = 0; trial < 10_000; trial++) {
      StringBuilder text = new StringBuilder();
      for (int left = random.nextInt(30); left > 0; left--) {
        text.append(pieces[random.nextInt(pieces.length)]);
      }
      TableReader chosen = options.get(trial % options.size());
      try {
        Table table =
            chosen.read(new ByteArrayInputStream(text.toString().getBytes(UTF_8)), "text");
        assertThat(table.columns()).hasDimensions(table.names().size(), table.size());
        assertThat(table.line(table.size() - 1)).isPositive();
        tables++;
      } catch (CopulaException refusal) {
        assertThat(refusal.getMessage())
            .as("%s", text)
            .doesNotEndWith(".")
            .doesNotContain("\n", "the limit");
      } catch (RuntimeException e) {
        throw new AssertionError(
            Arrays.toString(choices[trial % choices.length]) + " on <" + text + ">", e);
      }
    }
    assertThat(tables).isGreaterThan(500);
  }
}
