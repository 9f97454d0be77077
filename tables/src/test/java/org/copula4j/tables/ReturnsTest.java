package org.copula4j.tables;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.copula4j.tables.Reading.read;
import static org.copula4j.tables.Reading.refusal;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReturnsTest {
  private static String dated(String dates) {
    String[] days = dates.split("\\|", -1);
    return "Date;a;b\n" + days[0] + ";1;8\n" + days[1] + ";2;4\n" + days[2] + ";8;3\n";
  }

  @Test
  void aMissingPriceGivesTwoMissingReturns() {
    String prices = "a,b\n1,4\n2,NA\n\n8,2\n4,1\n";
    Table simple = read(prices, "--returns", "simple");
    assertThat(simple.columns()).isEqualTo(new double[][] {{1, 3, -0.5}, {NaN, NaN, -0.5}});
    assertThat(Stream.of(0, 1, 2).map(simple::line)).containsExactly(3L, 5L, 6L);
    double log2 = 0.6931471805599453;
    assertThat(read(prices, "--returns", "log").columns()[0])
        .containsExactly(new double[] {log2, 2 * log2, -log2}, within(1e-15));
  }

  @Test
  void refusesAPriceThatIsNotPositive() {
    assertThat(refusal("a,b\n1,2\n3,0\n", "--returns", "log"))
        .contains("line 3, column 'b'", "'0'", "--returns");
    assertThat(refusal("a,b\n1,2\n", "--returns", "log")).contains("two prices");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-02-01|2024-01-31|2023-12-31",
        "01.02.2024|31.01.2024|30.01.2024",
        "2/1/24|1/31/24|12/31/23",
        "Feb 1, 2024|Jan 31, 2024|Dec 31, 2023",
        "1-Feb-24|31-Jan-24|31-Dec-23",
        "1. März 2024|2. Februar 2024|3. Dezember 2023",
        "2024-01-01T10:00:00.5Z|2024-01-01T10:00:00.25Z|2024-01-01T09:59:00Z",
        "1/1/2024 1:00 PM|1/1/2024 11:00 AM|1/1/2024 12:30 AM",
        "2024-02|2024-01|2023-12",
        "2024Q2|2024Q1|2023Q4",
        "20240201|20240131|20231231",
        "45323|45322|45291"
      })
  void putsNewestFirstInTimeOrder(String dates) {
    for (Table table :
        List.of(
            read(dated(dates), "--returns", "simple"),
            read(dated(dates), "--returns", "simple", "--columns", "a,b"))) {
      assertThat(table.columns()[0]).containsExactly(-0.75, -0.5);
      assertThat(List.of(table.line(0), table.line(1))).containsExactly(3L, 2L);
      assertThat(table.notes()).anyMatch(note -> note.contains("time order"));
    }
    assertThat(read(dated(dates)).columns()[0]).containsExactly(1, 2, 8);
  }

  @Test
  void knowsSerialDatesByTheirNameInOtherLanguages() {
    Table table = read(dated("45323|45322|45291").replace("Date", "日付"), "--returns", "simple");
    assertThat(table.columns()[0]).containsExactly(-0.75, -0.5);
  }

  @Test
  void asksWhenDayAndMonthDecide() {
    String file = dated("01/03/2024|02/02/2024|03/01/2024");
    assertThat(refusal(file, "--returns", "simple"))
        .contains("line 2", "01/03/2024", "--date-order");
    assertThat(read(file, "--returns", "simple", "--date-order", "mdy").columns()[0])
        .containsExactly(1, 3);
    assertThat(read(file, "--returns", "simple", "--date-order", "dmy").columns()[0])
        .containsExactly(-0.75, -0.5);
  }

  @Test
  void refusesUnsortedDatesUnlessTold() {
    String file = dated("2024-01-01|2024-01-03|2024-01-02");
    assertThat(refusal(file, "--returns", "simple"))
        .contains("line 4", "2024-01-02", "--row-order");
    assertThat(read(file, "--returns", "simple", "--row-order", "oldest-first").columns()[0])
        .containsExactly(1, 3);
    assertThat(read(file).size()).isEqualTo(3);
  }
}
