package org.copula4j.spark;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.copula4j.spark.LocalSpark.SESSION;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.copula4j.tables.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableFilesTest {
  /** Makes a file of a few thousand lines count as large. */
  private static final int SMALL = 20_000;

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private TableFiles at(String name) {
    return TableFiles.at(SESSION, folder.resolve(name).toString());
  }

  private Dataset<Row> read(String name) {
    return at(name).read(TableReader.standard(), notes::add, SMALL);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text, ISO_8859_1);
  }

  private static Row row(double x, double y) {
    return RowFactory.create(x, y);
  }

  private static String lines(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> i + ";" + i + ",5;-" + i + "\r\n")
        .collect(Collectors.joining());
  }

  @Test
  void readsWhatTheLocalCommandDoes() throws IOException {
    write("t.csv", ",part,x,y\n0,\"5\"\" pipe, bent\",1.5,2\n1,elbow,nan,4\n2,tee,5,6\n");
    Dataset<Row> table = read("t.csv");
    assertThat(table.columns()).containsExactly("x", "y");
    assertThat(table.collectAsList()).containsExactly(row(1.5, 2), row(NaN, 4), row(5, 6));
    assertThat(String.join(" ", notes)).contains("row numbers", "5\" pipe, bent");

    write("inf.csv", "x,y\n1,2\nInf,4\n5,6\n");
    assertThatThrownBy(() -> read("inf.csv")).hasMessageContaining("line 3, column 'x': 'Inf'");
  }

  @Test
  void aNameIsAPatternOnlyIfNoFileHasIt() throws IOException {
    write("p1.csv", "x,y\n1,2\n");
    write("p[1].csv", "x,y\n3,4\n");
    assertThat(read("p[1].csv").collectAsList()).containsExactly(row(3, 4));
    assertThat(read("p*.csv").collectAsList()).containsExactly(row(1, 2), row(3, 4));

    read("p1.csv").write().parquet(folder.resolve("q1").toString());
    read("p[1].csv").write().parquet(folder.resolve("q[1]").toString());
    assertThat(List.of(at("q[1]").isParquet(), at("p1.csv").isParquet()))
        .containsExactly(true, false);
    assertThat(at("q[1]").readParquet().collectAsList()).containsExactly(row(3, 4));
  }

  @Test
  void joinsThePartsOfAFolder() throws IOException {
    write("out/_SUCCESS", "done");
    write("out/part-0.csv", "x,y\n1,2");
    write("out/part-1.csv", "");
    try (OutputStream part =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("out/part-2.csv.gz")))) {
      part.write("x,y\n3,4\n5,6\n".getBytes(UTF_8));
    }
    assertThat(read("out").collectAsList()).containsExactly(row(1, 2), row(3, 4), row(5, 6));
    write("out/part-3.csv", "y,x\n8,7\n");
    assertThatThrownBy(() -> read("out")).hasMessageContaining("column 'x': 'y'");
  }

  @Test
  void executorsReadALargeTextAsItsOpeningSays() throws IOException {
    String top = "Messwerte\r\nid;Größe;y\r\n";
    write("big{1}/a.csv", top + lines(0, 3000));
    write("big{1}/b.csv", top + "3000;1.234;\r\n");
    List<Row> expected = new ArrayList<>(List.of(row(1234, NaN)));
    IntStream.range(0, 3000).forEach(i -> expected.add(row(i + 0.5, -(double) i)));

    Dataset<Row> table = read("big{1}");
    assertThat(table.columns()).containsExactly("Größe", "y");
    assertThat(notes).anyMatch(note -> note.contains("is large"));
    assertThat(table.collectAsList().stream().map(Row::toString).sorted())
        .isEqualTo(expected.stream().map(Row::toString).sorted().toList());

    write("big{1}/c.csv", top + "3001;Inf;1\r\n");
    assertThatThrownBy(() -> read("big{1}").count())
        .hasMessageContaining("big{1}, column 'Größe': 'Inf'");
  }

  @Test
  void returnsOfALargeTextSpanAllItsRows() throws IOException {
    write("prices.csv", "x,y\n" + "1,4\n2,2\n".repeat(4000));
    TableReader reader = TableReader.standard().returns(TableReader.Returns.SIMPLE);
    assertThat(at("prices.csv").read(reader, notes::add, SMALL).count()).isEqualTo(7999);
  }
}
