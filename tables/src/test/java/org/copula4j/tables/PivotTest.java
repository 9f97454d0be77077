package org.copula4j.tables;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.copula4j.tables.Reading.read;
import static org.copula4j.tables.Reading.refusal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PivotTest {
  private static final double[][] WIDE = {{1, 2, 8}, {4, 6, 3}};

  /** Prices of A and B, a date at a time. */
  private static List<String> rows(String dates) {
    List<String> rows = new ArrayList<>();
    String[] days = dates.split("\\|", -1);
    for (int i = 0; i < 3; i++) {
      rows.add(days[i] + ";A;" + WIDE[0][i]);
      rows.add(days[i] + ";B;" + WIDE[1][i]);
    }
    return rows;
  }

  private static String file(String header, List<String> rows) {
    return header + ";ticker;close\n" + String.join("\n", rows) + "\n";
  }

  @ParameterizedTest
  @CsvSource({
    "date,2023-12-31|2024-01-02|2024-01-10",
    "when,31.12.2023|2.1.2024|10.1.2024",
    "when,12/31/23|1/2/24|1/10/24",
    "d,20231231|20240102|20240110",
    "year,1999|2000|2001",
    "t,9|10|11",
    "year;month,2023;12|2024;2|2024;10",
    "year;quarter,2023;Q4|2024;Q1|2024;Q2",
    "date;time,2024-01-02;9:30|2024-01-02;10:00|2024-01-03;9:30",
    "date;hour,20240102;9|20240102;10|20240103;9"
  })
  void givesTheWideTableFromRowsInAnyOrder(String header, String dates) {
    List<String> rows = rows(dates);
    Random random = new Random(1);
    for (int trial = 0; trial < 5; trial++) {
      Table table = read(file(header, rows), "--pivot", "Ticker");
      assertThat(table.names()).containsExactlyInAnyOrder("A", "B");
      assertThat(table.select(List.of("A", "B")).columns()).isDeepEqualTo(WIDE);
      assertThat(
              read(
                      file(header, rows),
                      "--pivot",
                      "ticker",
                      "--returns",
                      "simple",
                      "--columns",
                      "b,a")
                  .columns())
          .isDeepEqualTo(new double[][] {{0.5, -0.5}, {1, 3}});
      Collections.shuffle(rows, random);
    }
  }

  @Test
  void aGapIsMissingAndACellKeepsItsLine() {
    String file = "date,ticker,close\n2024-01-02,NA,2\n2024-01-01,B,4\n2024-1-1,NA,0\n";
    Table table = read(file, "--pivot", "2");
    assertThat(table.names()).containsExactly("NA", "B");
    assertThat(table.columns()).isEqualTo(new double[][] {{0, 2}, {4, NaN}});
    assertThat(table.line(0)).isEqualTo(3);
    assertThat(table.notes())
        .singleElement()
        .asString()
        .contains("missing: 1", "'B' (first on line 3)");
    assertThat(read(file, "--pivot", "2", "--columns", "B").columns())
        .isDeepEqualTo(new double[][] {{4}});
    assertThat(refusal(file, "--pivot", "2", "--returns", "log")).contains("line 4, column 'NA'");
  }

  @Test
  void columnsChooseAmongValuesAndKeys() {
    String file =
        "date,station,rain,wind,w\n2024-01-01,3,1,2,7\n2024-01-01,4,3,x,7\n2024-01-02,3,5,6,\n2024-01-02,4,7,8,9\n";
    String clean = file.replace("x", "4");
    assertThat(refusal(clean, "--pivot", "station")).contains("'rain', 'wind'", "--columns");
    assertThat(read(file, "--pivot", "station", "--columns", "rain,4").columns())
        .isDeepEqualTo(new double[][] {{3, 7}});
    Table both =
        read(clean, "--pivot", "station", "--columns", "date,rain,wind", "--auxiliary", "w");
    assertThat(both.names()).containsExactly("3 rain", "3 wind", "4 rain", "4 wind");
    assertThat(both.columns()).isDeepEqualTo(new double[][] {{1, 5}, {2, 6}, {3, 7}, {4, 8}});
    assertThat(both.auxiliary("w")).containsExactly(7, 9);
    assertThat(refusal(clean, "--pivot", "station", "--columns", "rain,1"))
        .contains("no column '1'", "'3', '4'");
    assertThat(refusal(clean, "--pivot", "station", "--columns", "rain", "--auxiliary", "wind"))
        .contains("line 3, column 'wind'", "differs");
  }

  @Test
  void keysThatLookAlikeAreOne() {
    String file = "year,firm,v\n2001,Zürich Re,1\n2002,Zu\u0308rich\u00a0 Re,2\n";
    assertThat(read(file, "--pivot", "firm").names()).containsExactly("Zürich Re");
  }

  @Test
  void subjectsServeAsDatesButGiveNoReturns() {
    String file = file("patient", rows("Li|Ali|Bo"));
    assertThat(read(file, "--pivot", "ticker").columns()).isDeepEqualTo(WIDE);
    assertThat(refusal(file, "--pivot", "ticker", "--returns", "log"))
        .contains("'Li'", "--row-order");
    assertThat(
            read(file, "--pivot", "ticker", "--returns", "simple", "--row-order", "newest-first")
                .columns()[0])
        .containsExactly(-0.75, -0.5);
  }

  @Test
  void asksWhenDayAndMonthDecide() {
    String file = file("date", rows("01/03/2024|02/02/2024|03/01/2024"));
    assertThat(refusal(file, "--pivot", "ticker", "--returns", "log")).contains("--date-order");
    assertThat(read(file, "--pivot", "ticker", "--date-order", "dmy").columns()[0])
        .containsExactly(8, 2, 1);
  }

  @Test
  void refusesRowsThatItCannotPlace() {
    assertThat(refusal(file("date", rows("2024-01-01|2024-01-02|2024-01-01")), "--pivot", "ticker"))
        .contains("lines 2 and 6", "'A'", "'2024-01-01'");
    assertThat(refusal(file("date", rows("2024-01-01||2024-01-03")), "--pivot", "ticker"))
        .contains("line 4, column 'date'");
    assertThat(refusal("ticker,close\nA,1\nB,2\n", "--pivot", "ticker"))
        .contains("no column of dates");
    assertThat(refusal("ticker,close\nA,1\nB,2\n", "--pivot", "name")).contains("no column 'name'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2024-01-01|2024-01-02|2024-01-03", "20240101|20240102|20240103"})
  void returnsOfALongTableAreRefused(String dates) {
    List<String> rows = rows(dates);
    assertThat(refusal(file("date", rows), "--returns", "log"))
        .contains("line 3", "--pivot 'ticker'");
    assertThat(
            refusal(
                file("date", rows).replace(";A;", ";17;").replace(";B;", ";42;"),
                "--returns",
                "log",
                "--columns",
                "close"))
        .contains("--pivot 'ticker'");
    rows.sort((a, b) -> Boolean.compare(a.contains("B"), b.contains("B")));
    assertThat(refusal(file("date", rows), "--returns", "log", "--row-order", "oldest-first"))
        .contains("line 5", "--pivot 'ticker'");
  }

  @Test
  void aWideTableWithSeveralRowsADayKeepsItsReturns() {
    String prices = "2024-01-02,%s,1.5\n2024-01-02,%s,3\n2024-01-03,%1$s,6\n2024-01-03,%2$s,3\n";
    assertThat(
            read("date,time,p\n" + prices.formatted("9:00", "10:00"), "--returns", "simple")
                .columns()[0])
        .containsExactly(1, 1, -0.5);
    String untimed = "date,venue,p\n" + prices.formatted("X", "X");
    assertThat(refusal(untimed, "--returns", "simple")).contains("--pivot", "--row-order");
    assertThat(read(untimed, "--returns", "simple", "--row-order", "oldest-first").notes())
        .anyMatch(note -> note.contains("repeats"));
    assertThat(
            read("year,month,p\n2024,1,1\n2024,2,2\n", "--returns", "simple", "--columns", "p")
                .columns()[0])
        .containsExactly(1);
  }
}
