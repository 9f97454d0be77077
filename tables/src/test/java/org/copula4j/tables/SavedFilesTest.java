package org.copula4j.tables;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.copula4j.tables.Reading.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFilesTest {
  private static final String CLEAN = "a,b\n1628.75,-0.5\n1613.6,0.25\n987,3\n";
  private static final double[][] VALUES = {{1628.75, 1613.6, 987}, {-0.5, 0.25, 3}};

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "a,b\r1628.75,-0.5\r1613.6,0.25\r987,3",
        "Schlußkurse\r\n\r\na;b\r\n1628,75;-0,5\r\n1613,6;0,25\r\n987;3\r\n",
        "a;b\n1.628,75;-0,5\n1.613,6;0,25\n987;3\n",
        "a;b\n1 628,75 €;−0,5\n1\u00a0613,6 €;0,25\n987 €;3\n",
        "a;b\n1'628.75;-.5\n1'613.6;+.25\n987;3.\n",
        "a,b\n\"$1,628.75\",(0.5)\n\"$1,613.60\",0.25\n$987,3\n",
        "a,b\n\"1628,75\",\"-0,5\"\n\"1613,6\",\"0,25\"\n987,3\n",
        "a,b\n1.62875E3,-50%\n1.6136D+03,25 %\n９８７,300%\n",
        "a\tb\n1628,75\t-0,5\n1613,6\t0,25\n987\t3\n",
        "a,\tb\n1628.75,\t-0.5\n1613.6,\t0.25\n987,\t3\n",
        "\"a\", \"b\"\n\"1,628.75\", \"-0.5\"\n\"1,613.6\", 0.25\n987, 3\n",
        "      a     b\n1628.75  -0.5\n 1613.6  0.25\n    987     3\n",
        "a b\n1628,75 -0,5\n1613,6 0,25\n987 3\n",
        "a          b\n1 628,75   -0,5\n1 613,6    0,25\n987        3\n",
        "# a b\n1628.75 -0.5\n# run 2\n1613.6 0.25\n987 3\n",
        "\"a\" \"b\"\n\"1\" 1628.75 -0.5\n\"2\" 1613.6 0.25\n\"7\" 987 3\n",
        "| a | b |\n|-----|-----|\n| 1628.75 | -0.5 |\n| 1613.6 | 0.25 |\n| 987 | 3 |\n",
        "sep=;\na;b\n1628.75;-0.5\n1613.6;0.25\n987;3\n",
        "\ufeffa,b,\n1628.75,-0.5,\n,,\n\n1613.6,0.25,\n987,3,\n\n",
        "Prices, 2024\nSource,Exchange\n\na,b\n1628.75,-0.5\n1613.6,0.25\n987,3\nSource: the exchange\n",
        "a,b\n[EUR],[%]\n1628.75,-0.5\n1613.6,0.25\n987,3\n",
        "a,b\n-,-\n1628.75,-0.5\na,b\n1613.6,0.25\n987,3\n",
        "\"\",a,b\n\"1\",1628.75,-0.5\n\"2\",1613.6,0.25\n\"3\",987,3\n",
        "Ticker,a,b\nDate,,\n2024-01-31,1628.75,-0.5\n2024-02-01,1613.6,0.25\n2024-02-02,987,3\n",
        "Obs,a,b\n1,1628.75,-0.5\n2,1613.6,0.25\n3,987,3\n",
        "Date,a,b\n2024-01-31,1628.75,-0.5\n2024-02-01,1613.6,0.25\n2024-02-02,987,3\n",
        "Name,a,b\n\"Ann,\nB\",1628.75,-0.5\nx;y,1613.6,0.25\nC 3,987,3\nTotal,4229.35,2.75\n",
        "Name\ta\tb\nDay 1\t1628.75\t-0.5\nDay 2\t1613.6\t0.25\nDay 3\t987\t3\n",
      })
  void givesTheCleanResult(String content) {
    Table table = read(content);
    assertThat(table.columns()).isDeepEqualTo(VALUES);
    assertThat(table.names()).containsExactly("a", "b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void detectsTheEncoding(String encoding) {
    Table table = read(CLEAN.replace("a", "Zürich €").getBytes(Charset.forName(encoding)));
    assertThat(table.names()).containsExactly("Zürich €", "b");
    assertThat(table.columns()).isDeepEqualTo(VALUES);
  }

  @Test
  void takesOtherCodePagesByName() {
    byte[] polish = CLEAN.replace("a", "Łódź").getBytes(Charset.forName("windows-1250"));
    assertThat(read(polish).notes()).singleElement().asString().contains("--encoding");
    assertThat(read(polish, "--encoding", "cp1250").names()).contains("Łódź");
  }

  @Test
  void readsGzip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(CLEAN.getBytes(UTF_8));
    }
    assertThat(read(bytes.toByteArray()).columns()).isDeepEqualTo(VALUES);
  }

  @Test
  void readsPointsExactly() {
    assertThat(read("u1,u2,u3\n2.12e-100,0,1\n").columns())
        .isDeepEqualTo(new double[][] {{2.12e-100}, {0}, {1}});
    assertThat(read("0,1").columns()).isDeepEqualTo(new double[][] {{0}, {1}});
    assertThat(read("u1,u2\n0,5e-324\n1,0.9999999999999999\n").columns())
        .isDeepEqualTo(new double[][] {{0, 1}, {Double.MIN_VALUE, Math.nextDown(1.0)}});
    assertThat(read("0,1\n0.1,0.2\n0.3,0.4\n").size()).isEqualTo(3);
  }

  @Test
  void keepsMissingValuesAndTheirLines() {
    Table table = read("t\n\na,b\nNA,#N/A\n1.5,\n\n?,2\n-999.0,3\n4\n", "--na", "-999");
    assertThat(table.columns())
        .isEqualTo(new double[][] {{NaN, 1.5, NaN, NaN, 4}, {NaN, NaN, 2, 3, NaN}});
    assertThat(Stream.of(0, 1, 2, 3, 4).map(table::line)).containsExactly(4L, 5L, 7L, 8L, 9L);
    assertThat(table.place(2, 1)).isEqualTo("standard input, line 7, column 'b'");
    assertThat(table.notes())
        .anyMatch(note -> note.contains("title"))
        .anyMatch(note -> note.contains("line 9"));
  }

  @Test
  void notesRowsBetweenStrayQuotes() {
    assertThat(read("a,b,n\n1,2,\"x\n3,4,y\n5,6,\"z\n7,8,w\n").notes())
        .anyMatch(note -> note.contains("quoted cell on line 2"));
  }

  @Test
  void keepsAColumnThatStartsLate() {
    Table table = read("a,b\n" + "1.5,\n".repeat(20_000) + "2,3\n");
    assertThat(table.columns()[1]).hasSize(20_001).startsWith(NaN).endsWith(NaN, 3);
  }

  @Test
  void tellsAHeaderFromData() {
    assertThat(read("1.5,2\n3,4\n").names()).containsExactly("V1", "V2");
    assertThat(read("Title\n1.5,2\n3,4\n").size()).isEqualTo(2);
    assertThat(read("1.5,2\n3,4\n", "--header").names()).containsExactly("1.5", "2");
    assertThat(read("Date,10,30\n2024-01-01,1,2\n2024-01-02,3,4\n").names())
        .containsExactly("10", "30");
    String numbered = "0,1,2\n.1,.2,.3\n.4,.5,.6\n";
    assertThat(read(numbered).names()).containsExactly("0", "1", "2");
    assertThat(read(numbered, "--no-header").size()).isEqualTo(3);
    assertThat(read("7,8\na,b\n1,2\n", "--skip", "1").line(0)).isEqualTo(3);
    assertThat(read("Daily close   Daily volume\n1.5   2\n3   4\n").names())
        .containsExactly("Daily close", "Daily volume");
  }

  @Test
  void oneStrayByteLeavesAFileInUtf8() {
    byte[] file = "Größe,Höhe,Ort\n1,2,Köln\n3,4,?\n".getBytes(UTF_8);
    file[file.length - 2] = (byte) 0xEB;
    assertThat(read(file).names()).containsExactly("Größe", "Höhe");
    assertThat(read(file).notes()).anyMatch(note -> note.contains("stray bytes"));
  }

  @Test
  void keepsSortedAndWholeData() {
    assertThat(read("loss,b,c\n10,1.5,2\n24,2.5,1\n45,3,4\n51,2,2\n60,1,1\n").names()).hasSize(3);
    assertThat(read("dose,b,c\n1,1.5,2\n2,2.5,1\n3,3,4\n4,2,2\n5,1,1\n").names()).hasSize(3);
    assertThat(read("time,b,c\n1,1.5,2\n3,2.5,1\n8,3,4\n9,2,2\n12,1,1\n").names()).hasSize(3);
    assertThat(read("1,2,3\n2,1,5\n3,5,1\n4,3,2\n5,4,4\n").names()).hasSize(3);
    Table numbered = read("1,.2,3\n2,.1,5\n3,.5,1\n4,.3,2\n5,.4,4\n");
    assertThat(numbered.names()).containsExactly("V2", "V3");
    assertThat(numbered.notes()).singleElement().asString().contains("column 1", "row numbers");
  }

  @Test
  void picksColumnsAndIgnoresFaultsInOthers() {
    Table table = read("id,DAX,Größe,x\n1,2,3,oops\n2,5,6,7\n", "--columns", "GRÖSSE,dax,1");
    assertThat(table.names()).containsExactly("Größe", "DAX", "id");
    assertThat(table.columns()).isDeepEqualTo(new double[][] {{3, 6}, {2, 5}, {1, 2}});
    assertThat(read("a,a\n1,2\n").names()).containsExactly("a", "a_2");
  }

  @Test
  void optionsSettleWhatIsAmbiguous() {
    assertThat(read("a;b\n1.234;987\n", "--decimal", "comma").columns()[0]).containsExactly(1234);
    assertThat(read("a;b\n1.234;987\n", "--decimal", "point").columns()[0]).containsExactly(1.234);
    assertThat(read("a;b\n1.234;987\n5;0,5\n").columns()[0]).containsExactly(1234, 5);
    assertThat(read("a:b\n1:2\n", "--delimiter", ":").names()).containsExactly("a", "b");
  }
}
