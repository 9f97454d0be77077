package org.copula4j.tables;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.copula4j.tables.Reading.read;
import static org.copula4j.tables.Reading.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
  private static final String CLAIMS =
      "date,loss,alae,capped,row\n2024-01-03,8,3,True,1\n2024-01-02,2,6,no,1\n2024-01-01,1,2,NA,1\n";

  @Test
  void auxiliaryColumnsAreNoVariables() {
    Table table = read(CLAIMS, "--auxiliary", "CAPPED,5,capped");
    assertThat(table.names()).containsExactly("loss", "alae");
    assertThat(table.auxiliary("CAPPED")).containsExactly(1, 0, NaN);
    assertThat(table.auxiliary("capped")).containsExactly(1, 0, NaN);
    assertThat(table.auxiliary("5")).containsExactly(1, 1, 1);
    assertThat(table.notes()).noneMatch(note -> note.contains("capped") || note.contains("'row'"));
    assertThat(read(CLAIMS, "--auxiliary", "capped", "--columns", "alae,capped").names())
        .containsExactly("alae");
  }

  @Test
  void aReturnHasTheAuxiliaryValueOfItsLaterRow() {
    Table table = read(CLAIMS, "--auxiliary", "capped", "--returns", "simple", "--columns", "loss");
    assertThat(table.columns()[0]).containsExactly(1, 3);
    assertThat(table.auxiliary("capped")).containsExactly(0, 1);
  }

  @Test
  void refusesABadAuxiliaryColumn() {
    assertThat(refusal(CLAIMS, "--auxiliary", "weight")).contains("no column 'weight'", "'capped'");
    assertThat(refusal(CLAIMS, "--auxiliary", "date")).contains("line 2, column 'date'", "true");
  }

  @Test
  void findsVariablesByNameOrByNumberInTheFile() {
    Table table = read(CLAIMS);
    assertThat(table.hasHeader()).isTrue();
    assertThat(read("1.5,2\n3,4\n").hasHeader()).isFalse();
    assertThat(List.of(table.indexOf("ALAE"), table.indexOf("2"))).containsExactly(1, 0);
    assertThat(List.of(table.has("loss"), table.has("date"))).containsExactly(true, false);
    Table swapped = table.select(List.of("alae", "Loss"));
    assertThat(swapped.columns()).isDeepEqualTo(new double[][] {{3, 6, 2}, {8, 2, 1}});
    assertThat(swapped.place(1, 0)).isEqualTo("standard input, line 3, column 'alae'");
    assertThatThrownBy(() -> table.indexOf("date"))
        .hasMessageContainingAll("no variable 'date'", "'loss', 'alae'");
  }
}
