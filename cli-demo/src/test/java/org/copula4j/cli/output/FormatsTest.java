package org.copula4j.cli.output;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  private static final double[][] BLOCK = {{0.25, -3, NaN}, {1e-7, 0.1, NaN}};

  @Test
  void csvKeepsNamesAsText() {
    RowEncoder csv = RowEncoder.csv(List.of("Zürich", "=1+1", " @x", "a,\"b\"", "-1", "x\ny"));
    assertThat(new String(csv.header(), UTF_8))
        .isEqualTo("Zürich,\"'=1+1\",\"' @x\",\"a,\"\"b\"\"\",\"'-1\",\"x\ny\"\n");
  }

  @Test
  void csvEncodesTheRowsAskedFor() {
    assertThat(new String(RowEncoder.csv(List.of("a", "b")).encode(BLOCK, 2), UTF_8))
        .isEqualTo("0.25,1e-7\n-3,0.1\n");
    double[][] longest = {{-Double.MAX_VALUE, -Math.nextUp(Double.MIN_NORMAL)}};
    assertThat(
            new String(RowEncoder.csv(List.of("a")).encode(longest, 2), UTF_8)
                .lines()
                .map(Double::valueOf))
        .containsExactly(longest[0][0], longest[0][1]);
  }

  @Test
  void npyFollowsTheFormat() {
    RowEncoder npy = RowEncoder.npy(5_000_000_000L, 2);
    assertThat(npy.header())
        .hasSize(128)
        .startsWith(0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, 118, 0)
        .endsWith(' ', '\n');
    assertThat(new String(npy.header(), 10, 118, US_ASCII).strip())
        .isEqualTo("{'descr': '<f8', 'fortran_order': False, 'shape': (5000000000, 2), }");
    double[] values = new double[4];
    ByteBuffer.wrap(npy.encode(BLOCK, 2))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asDoubleBuffer()
        .get(values);
    assertThat(values).containsExactly(0.25, 1e-7, -3, 0.1);
  }

  @Test
  void nanIsNeverWritten() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> RowEncoder.csv(List.of("a", "b")).encode(BLOCK, 3))
        .hasMessageContaining("NaN");
    assertThatThrownBy(() -> RowEncoder.npy(3, 2).encode(BLOCK, 3)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> new JsonObject().put("x", BLOCK).writeTo(out))
        .hasMessageContaining("NaN");
    assertThatThrownBy(() -> new JsonObject().put("x", NaN).writeTo(out))
        .hasMessageContaining("NaN");
    assertThat(out.size()).isZero();
  }

  @Test
  void jsonSpellsInfinities() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new JsonObject()
        .put("n", 3)
        .put("fits", List.of(new JsonObject().put("é\"", Double.POSITIVE_INFINITY).put("se", null)))
        .put("m", new double[][] {{Double.parseDouble("2e23"), Double.NEGATIVE_INFINITY}})
        .writeTo(out);
    assertThat(out.toString(UTF_8))
        .endsWith("}\n")
        .isEqualToIgnoringWhitespace(
            "{\"n\":3,\"fits\":[{\"é\\\"\":\"Infinity\",\"se\":null}],\"m\":[[2.0E23,\"-Infinity\"]]}");
  }

  @Test
  void tablesAlign() {
    assertThat(TextTable.of("model", "AIC").row("t\u001b", "-1234.5").row("日経", "7").toString())
        .isEqualTo("model      AIC\nt      -1234.5\n日経         7\n");
  }

  @ParameterizedTest
  @CsvSource({
    "1234567.8,1235000",
    "0.00012344,0.0001234",
    "1.5e-7,1.5e-7",
    "0,0",
    "-2e30,-2e30",
    "-Infinity,-Infinity"
  })
  void roundsForPeople(double value, String expected) {
    assertThat(NumberText.significant(value, 4)).isEqualTo(expected);
  }

  @Test
  void progressShowsLateAndErasesItself() {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    PrintStream terminal = new PrintStream(screen, true, UTF_8);
    try (Progress quick = new Progress("Sampling", terminal, Long.MAX_VALUE / 2)) {
      quick.update(1, 2);
    }
    assertThat(screen.size()).isZero();
    try (Progress slow = new Progress("Sampling", terminal, 0)) {
      slow.update(1, 2);
    }
    assertThat(screen.toString(UTF_8))
        .contains("Sampling", "50%")
        .endsWith("  \r")
        .doesNotContain("\n");
  }
}
