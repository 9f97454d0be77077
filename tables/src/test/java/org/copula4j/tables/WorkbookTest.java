package org.copula4j.tables;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.copula4j.tables.Reading.options;
import static org.copula4j.tables.Reading.read;
import static org.copula4j.tables.Reading.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.copula4j.api.CopulaException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("Cover").value(0, 0, "Prices");
      Worksheet prices = book.newWorksheet("Prices");
      prices.value(0, 1, "Closing prices");
      prices.value(2, 1, "Day");
      prices.value(2, 2, "a");
      prices.value(2, 3, "b");
      for (int i = 0; i < 3; i++) {
        prices.value(3 + i, 1, LocalDate.of(2024, 3, 9 - i));
        prices.style(3 + i, 1).format("dd.mm.yyyy").set();
        prices.value(3 + i, 2, 1.125 * (1 << i));
        prices.style(3 + i, 2).format("[Red]0.00 \"days\"").set();
      }
      prices.value(3, 3, "2,5");
      prices.value(5, 3, 1e-20);
      Worksheet faulty = book.newWorksheet("Faulty");
      faulty.value(0, 0, "x");
      faulty.value(1, 0, 1);
      faulty.value(2, 0, "16x0");
    }
    return bytes.toByteArray();
  }

  @Test
  void readsTheFirstSheetWithATable(@TempDir Path folder) throws IOException {
    Table table = options().read(Files.write(folder.resolve("book.dat"), workbook()));
    assertThat(table.names()).containsExactly("a", "b");
    assertThat(table.columns()).isEqualTo(new double[][] {{1.125, 2.25, 4.5}, {2.5, NaN, 1e-20}});
    assertThat(table.line(0)).isEqualTo(4);
    assertThat(String.join("\n", table.notes())).contains("sheet 'Prices'", "'Day': dates");
  }

  @Test
  void picksASheetAndFollowsItsDates() throws IOException {
    byte[] book = workbook();
    assertThat(read(book, "--sheet", "PRICES", "--returns", "simple").columns()[0])
        .containsExactly(-0.5, -0.5);
    assertThatThrownBy(() -> read(book, "--sheet", "3"))
        .hasMessageContaining("line 3, column 'x': '16x0'");
    assertThatThrownBy(() -> read(book, "--sheet", "x"))
        .hasMessageContaining("'Cover', 'Prices', 'Faulty'");
  }

  @Test
  void aDamagedWorkbookIsReadOrRefused() throws IOException {
    byte[] book = workbook();
    assertThatThrownBy(() -> read(Arrays.copyOf(book, book.length / 2)))
        .hasMessageContaining("damaged");
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 40; trial++) {
      byte[] damaged = book.clone();
      damaged[random.nextInt(book.length)] ^= 0x55;
      try {
        assertThat(read(damaged).size()).isPositive();
      } catch (CopulaException refusal) {
        assertThat(refusal).hasMessageContaining("standard input");
      }
    }
  }
}
