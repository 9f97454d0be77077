package org.copula4j.tests.aggregation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.aggregation.StatedMatrix;
import org.copula4j.tables.CorrelationTable;
import org.copula4j.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatedMatrixTest {
  private static final Copulas COPULAS = Copulas.load();
  private static final double[][] VALUES = {{1, 0.5, -0.25}, {0.5, 1, 0}, {-0.25, 0, 1}};
  private static final String FULL = ",a,b,c\na,1,0.5,-0.25\nb,0.5,1,0\nc,-0.25,0,1\n";

  private static CorrelationTable read(String text) {
    return CorrelationTable.read(
        new ByteArrayInputStream(text.replace("/", "\n").getBytes(StandardCharsets.UTF_8)),
        "m.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        FULL,
        "a,b,c/1,0.5,-0.25/0.5,1,0/-0.25,0,1",
        "a,1,0.5,-0.25/b,0.5,1,0/c,-0.25,0,1",
        "a b c/a 1 0.5 -0.25/b 0.5 1 0/c -0.25 0 1",
        "line,a,b,c/a,1/b,0.5,1/c,-0.25,0,1",
        "Agreed correlations//;a;b;c/a;100%;50%;-25%/b;;100%;0%/c;;;100%/Source: the board",
        "\ta\tb\tc/a\t1,000\t0,500\t-0,250/b\t0,500\t1,000\t0,000/c\t-0,250\t0,000\t1,000",
        ",a,b,c/C,-0.25,0,1/a,1,0.5,-0.25/b,0.5,1,0"
      })
  void readsTablesAsPeopleWriteThem(String text) {
    assertThat(read(text).values()).isDeepEqualTo(VALUES);
    assertThat(read(text).names()).containsExactly("a", "b", "c");
  }

  @Test
  void namesMayBeNumbersOrAbsent() {
    assertThat(read(",0,1/0,1,0.5/1,0.5,1").names()).containsExactly("0", "1");
    assertThat(read("1,0.5/0.5,1").names()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        ",a,b/a,1,0.5/x,0.5,1 | has a column 'b', but its rows are named 'a', 'x'",
        "a,b,c/1,0.5/0.5,1 | has 3 names, but the matrix has 2 rows",
        "a,b,c/1,0.5,0/0.5,1,0 | 2 rows of up to 3 entries",
        "a,b/1,0.5/0.4,1 | line 3, column 'a': '0.4' differs from '0.5'",
        "a,b/4,0.5/0.5,9 | '4' is no correlation",
        "a,b/1,0.5/0.5,0.9 | on the diagonal",
        "a,b/1,/,1 | missing on both sides",
        "a,a/1,0/0,1 | two columns named 'a'"
      })
  void namesTheFault(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t(matrix, 2.5) | KENDALL_TAU",
        "gaussian(MATRIX) | SPEARMAN_RHO",
        "t(df=2.5, rho=matrix) | SPEARMAN_RHO"
      })
  void theCopulaHasTheStatedRankCorrelations(String model, Measure measure) {
    Copula copula = COPULAS.parse(StatedMatrix.of(VALUES, measure).fill(COPULAS, model).text());
    assertThat(copula.measure(measure, 0, 1)).isCloseTo(0.5, within(1e-6));
    assertThat(copula.measure(measure, 0, 2)).isCloseTo(-0.25, within(1e-6));
  }

  /** The example of Higham (2002), whose nearest matrix has 0.7607 and 0.1573. */
  @Test
  void aRepairIsAskedForAndReported() {
    StatedMatrix matrix =
        StatedMatrix.of(new double[][] {{1, 1, 0}, {1, 1, 1}, {0, 1, 1}})
            .withNames(List.of("a", "b", "c"));
    assertThatThrownBy(() -> matrix.fill(COPULAS, "gaussian(matrix)"))
        .hasMessageContaining("--repair");
    StatedMatrix.Filled filled = matrix.repairing().fill(COPULAS, "gaussian(matrix)");
    assertThat(filled.notes()).singleElement().asString().contains("'a' and 'b', from 1 to 0.7607");
    assertThat(
            Math.sin(Math.PI / 2 * COPULAS.parse(filled.text()).measure(Measure.KENDALL_TAU, 0, 2)))
        .isCloseTo(0.1573, within(1e-4));
    assertThat(StatedMatrix.of(VALUES).repairing().fill(COPULAS, "gaussian(matrix)").notes())
        .isEmpty();
  }

  @Test
  void commandsTakeTheNamesAndRefuseAMismatch(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("m.csv"), FULL).toString();
    assertThat(Shell.result("sample", "t(matrix, 4)", "--matrix", file, "-n", 1))
        .startsWith("a,b,c\n");
    assertThat(Shell.run("sample", "t(matrix, 4)", "--matrix", file, "--dim", 4, "-n", 1).err())
        .contains("matrix has dimension 3");
    assertThat(Shell.run("sample", "t(matrix, 4)", "-n", 1).err()).contains("--matrix FILE");
    assertThat(Shell.run("sample", "frank(4)", "--matrix", file, "-n", 1).err())
        .contains("no place for the matrix");
    assertThat(Shell.run("sample", "frank(matrix)", "--matrix", file, "-n", 1).err())
        .contains("in frank(matrix), with a matrix of 3 rows");
    String[] reorder = {"reorder", "-", "--model", "gaussian(matrix)", "--matrix", file};
    assertThat(Shell.reading("c,b,a\n1.5,2,3\n0.5,7,1\n", reorder).out()).startsWith("a,b,c\n");
    assertThat(Shell.reading("a,b,d\n1.5,2,3\n0.5,7,1\n", reorder).err())
        .contains("nothing is named 'c'");
  }

  /** A damaged file is refused by name, or else gives a model. */
  @Test
  void damagedFilesNeverCrash() {
    String[] pieces = {
      ",", ";", "\n", "\t", " ", "\"", "-", "%", "1", "0", ".", "e9", "a", "NA", "#", "\0", "é", ""
    };
    SplittableRandom random = new SplittableRandom(15);
    int built = 0;
    for (int trial = 0; trial < 1500; trial++) {
      StringBuilder text = new StringBuilder(FULL);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            Math.min(text.length(), at + random.nextInt(4)),
            pieces[random.nextInt(pieces.length)]);
      }
      double[][] values;
      try {
        values = read(text.toString()).values();
      } catch (CopulaException refusal) {
        assertThat(refusal).as(text.toString()).hasMessageContaining("m.csv");
        continue;
      }
      String model =
          StatedMatrix.of(values, Measure.KENDALL_TAU)
              .repairing()
              .fill(COPULAS, "gaussian(matrix)")
              .text();
      assertThat(COPULAS.parse(model).dimension()).as(text.toString()).isEqualTo(values.length);
      built++;
    }
    assertThat(built).isGreaterThan(30);
  }
}
