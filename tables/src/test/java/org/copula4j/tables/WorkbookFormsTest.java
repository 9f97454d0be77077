package org.copula4j.tables;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.copula4j.tables.Book.number;
import static org.copula4j.tables.Book.row;
import static org.copula4j.tables.Book.text;
import static org.copula4j.tables.Reading.options;
import static org.copula4j.tables.Reading.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that ECMA-376 allows. */
class WorkbookFormsTest {
  private static final String NAMES = row(text("a"), text("b"));
  private static final String ONE_TWO = row(number(1), number(2));

  private static Table sample(String name, String... options) throws IOException {
    try (InputStream file =
        WorkbookFormsTest.class.getResourceAsStream("/workbooks/" + name + ".xlsx")) {
      return read(file.readAllBytes(), options);
    }
  }

  private static Book styled(int id, String code, double value) {
    return new Book()
        .format(id, code)
        .sheet(NAMES, row("<c s='1'><v>" + value + "</v></c>", number(2)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-row-numbers", "no-styles", "iso-dates"})
  void readsAsThePlainSample(String name) throws IOException {
    Table table = sample(name);
    assertThat(table.names()).containsExactly("DAX", "SMI");
    assertThat(table.columns()[0][0]).isEqualTo(109.5603427188925);
    assertThat(table.line(0)).isEqualTo(2);
    assertThat(table.columns()).isDeepEqualTo(sample("plain").columns());
  }

  @Test
  void followsEastAsianDatesInTime() throws IOException {
    Table table = sample("date-format-58", "--returns", "log");
    assertThat(table.names()).containsExactly("DAX", "SMI");
    assertThat(table.line(table.size() - 1)).isEqualTo(2);
    assertThat(table.columns())
        .isDeepEqualTo(sample("date-format-14", "--returns", "log").columns());
  }

  @Test
  void readsEveryTypeOfCell() {
    Book book =
        new Book()
            .part(
                "sharedStrings",
                "sst",
                "<si><t>7,5</t></si><si><r><rPr><b/></rPr><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh><phoneticPr/></si>")
            .sheet(
                row(
                    "<c t='s'><v>1</v></c>",
                    "<c t='inlineStr'><is><r><t xml:space='preserve'>S&amp;P </t></r><r><t>_x005F_x0041__x0042_</t></r></is></c>",
                    text("flag"),
                    text("when")),
                row(
                    "<c t='n'><v>1.5E-3</v></c>",
                    "<c t='s'><v>0</v></c>",
                    "<c t='b'><v>1</v></c>",
                    "<c t='d'><v>2024-01-01T10:00:00Z</v></c>"),
                row(
                    "<c><f t='shared' si='0'/><v>2</v></c>",
                    "<c t='e'><f>NA()</f><v>#N/A</v></c>",
                    "<c t='b'><v>0</v></c>",
                    "<c t='d'><v>2024-01-02</v></c>"),
                row(
                    "<c t='str'><f>B1</f><v>3</v></c>",
                    "<c t='str'><f>C1</f><v/></c>",
                    "<c s='5'/>"));
    for (Charset encoding : List.of(UTF_8, UTF_16)) {
      Table table = read(book.bytes(encoding), "--auxiliary", "flag");
      assertThat(table.names()).containsExactly("東京", "S&P _x0041_B");
      assertThat(table.columns()).isEqualTo(new double[][] {{1.5e-3, 2, 3}, {7.5, NaN, NaN}});
      assertThat(table.auxiliary("flag")).containsExactly(1, 0, NaN);
      assertThat(table.notes()).singleElement().asString().contains("'when': dates");
    }
  }

  @Test
  void placesRowsAndCellsWithAndWithoutAddresses() {
    Table table =
        read(
            new Book()
                .sheet(
                    row("<c r='Z1' t='str'><v>a</v></c>", text("b"), text("c")),
                    "<row r='5'><c r='Z5'><v>1</v></c><c r='AB5'><v>3</v></c><c r='XFD5' s='0'/></row><row/>",
                    row("<c r='Z7'/>", number(5), number(6)),
                    row("<c r='Z8'><v>7</v></c>", number(8), number(9)))
                .bytes());
    assertThat(table.names()).containsExactly("a", "b", "c");
    assertThat(table.columns()).isEqualTo(new double[][] {{1, NaN, 7}, {NaN, 5, 8}, {3, 6, 9}});
    assertThat(List.of(table.line(0), table.line(1))).containsExactly(5L, 7L);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "<c t='e'><v>#DIV/0!</v></c>,#DIV/0!",
        "<c><f>A1*2</f></c>,=A1*2",
        "<c><f>A1*2</f><v/></c>,=A1*2",
        "<c><v>INF</v></c>,INF",
        "<c t='s'><v>0</v></c>,damaged",
        "<c t='x'><v>0</v></c>,damaged",
        "<c r='A3'><v>1</v></c>,damaged"
      })
  void refusesABadCell(String cell, String message) {
    byte[] book = new Book().sheet(NAMES, ONE_TWO, row(number(3), cell), ONE_TWO).bytes();
    assertThatThrownBy(() -> read(book)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "14,true",
    "22,true",
    "27,true",
    "36,true",
    "45,true",
    "50,true",
    "58,true",
    "71,true",
    "81,true",
    "13,false",
    "37,false",
    "48,false",
    "49,false",
    "59,false",
    "70,false",
    "164,false"
  })
  void knowsTheBuiltInFormats(int id, boolean date) {
    assertThat(read(styled(id, "", 45_000).bytes()).has("a")).isEqualTo(!date);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "yyyy\\-mm\\-dd;@|true",
        "[$-411]ggge\"年\"|true",
        "[$-107041E]bbbb|true",
        "ว/ด/ปปปป|true",
        "mm:ss.00|true",
        "[$-F800]dddd|true",
        "General|false",
        "0.00E+00|false",
        "#,##0.00 USD|false",
        "[Red]0.0 \"days\"|false",
        "_(* #,##0_);_(* \\(#,##0\\)|false",
        "G/標準|false",
        "@|false"
      })
  void aCustomFormatOutranksTheBuiltInOneOfItsNumber(String code, boolean date) {
    assertThat(read(styled(date ? 2 : 14, code, 45_000).bytes()).has("a")).isEqualTo(!date);
  }

  @ParameterizedTest
  @CsvSource({
    "false,1,1900-01-01T00:00",
    "false,61,1900-03-01T00:00",
    "false,45292.75,2024-01-01T18:00",
    "false,2958465,9999-12-31T00:00",
    "false,-3650,1890-01-01T00:00",
    "true,43830,2024-01-01T00:00"
  })
  void countsDaysInBothSystems(boolean from1904, double days, String date) {
    Book book = styled(14, "", days);
    byte[] bytes = (from1904 ? book.from1904() : book).bytes();
    assertThatThrownBy(() -> read(bytes, "--columns", "a")).hasMessageContaining("'" + date + "'");
  }

  @Test
  void takesSheetsInTheOrderOfTheirTabs() {
    byte[] book =
        new Book()
            .tab("name='Chart'", "chartsheet", "")
            .tab(
                "name='Old' state='veryHidden'",
                "worksheet",
                "<sheetData>" + row(number(8), number(9)) + "</sheetData>")
            .sheet(row(text("Cover")))
            .sheet(NAMES, row(text("1"), text("2")))
            .bytes();
    assertThat(read(book).columns()).isDeepEqualTo(new double[][] {{1}, {2}});
    assertThat(read(book, "--sheet", "2").columns()).isDeepEqualTo(new double[][] {{8}, {9}});
    assertThatThrownBy(() -> read(book, "--sheet", "chart")).hasMessageContaining("no cells");
  }

  @Test
  void theChecksumCatchesAChangedDigit() {
    String archive = new String(new Book().sheet(NAMES, ONE_TWO).bytes(), ISO_8859_1);
    assertThatThrownBy(() -> read(archive.replace("<v>2.0", "<v>3.0").getBytes(ISO_8859_1)))
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "true,3,third of the heap",
    "false,1,third of the heap",
    "false,300,row past the limit"
  })
  void refusesWhatInflatesHugely(boolean shared, long heapMegabytes, String limit) {
    String huge = "x".repeat(5 << 20);
    Book book =
        shared
            ? new Book().part("sharedStrings", "sst", huge).sheet()
            : new Book().sheet(row(text(huge)));
    assertThatThrownBy(
            () ->
                options().read(new ByteArrayInputStream(book.bytes()), "book", heapMegabytes << 20))
        .hasMessageContaining(limit);
  }
}
