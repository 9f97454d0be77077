package org.copula4j.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CategoriesTest {
  private static Table read(String content, String... arguments) {
    return Reading.options(arguments)
        .categories()
        .read(new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)), "standard input");
  }

  @Test
  void namedLabelsAreNumberedAlphabeticallyAndGapsStayGaps() {
    Table table =
        read(
            "x,cover,paid\n1,None,True\n2,Full,None\n3,,False\n4,Full,True\n5,NA,True\n",
            "--columns",
            "x,cover,paid");
    assertThat(table.labels(0)).isEmpty();
    assertThat(table.labels(1)).containsExactly("Full", "None");
    assertThat(table.columns()[1]).containsExactly(1, 0, Double.NaN, 0, Double.NaN);
    assertThat(table.columns()[2]).containsExactly(1, Double.NaN, 0, 1, 1);
    Table moved =
        table.select(List.of("cover", "x")).withLabels(0, List.of("None", "Basic", "Full"));
    assertThat(moved.columns()[0]).containsExactly(0, 2, Double.NaN, 2, Double.NaN);
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t", "|"})
  void aTableMayHoldLabelsAlone(String delimiter) {
    Table table =
        read("a,b\nyes,low\nno,low\nyes,high\n".replace(",", delimiter), "--columns", "b,a");
    assertThat(table.columns()).isDeepEqualTo(new double[][] {{1, 1, 0}, {1, 0, 1}});
  }

  @Test
  void aLabelStaysWithTheLaterPrice() {
    Table table =
        read("p,day\n1,calm\n2,wild\n4,calm\n", "--columns", "p,day", "--returns", "simple");
    assertThat(table.columns()).isDeepEqualTo(new double[][] {{1, 1}, {1, 0}});
  }

  @Test
  void namesOfRowsAndSpoiledNumbersAreNoCategories() {
    assertThatThrownBy(() -> read("x,who\n1,Ann\n2,Bo\n3,Cy\n", "--columns", "x,who"))
        .hasMessageContaining("3 different labels in 3 cells");
    assertThatThrownBy(() -> read("x,y\n1,oops\n2,oops\n3,oops\n4,5\n", "--columns", "x,y"))
        .hasMessageContaining("'oops' is not a finite number");
    assertThat(read("x,y,z\n1,a,2\n2,a,1\n3,b,5\n").names()).containsExactly("x", "z");
  }
}
