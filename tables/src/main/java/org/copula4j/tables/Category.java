package org.copula4j.tables;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.copula4j.api.CopulaException;

/**
 * A named column that may hold labels in place of numbers. Whether it does is decided from all its
 * cells.
 */
final class Category {
  private static final int MOST_LABELS = 1000;

  /** Beyond so many, labels must recur to count as categories. */
  private static final int FEW_LABELS = 8;

  private final Column column;
  private final Values values;
  private final Map<String, Integer> codes = new HashMap<>();
  private final TableLimits budget;
  private int count;

  Category(Column column, TableLimits budget) {
    this.column = column;
    this.budget = budget;
    this.values = new Values(budget);
  }

  /** Returns whether a column's first rows leave it open that it holds labels. */
  static boolean couldBe(Column column, List<Row> head, Cells cells) {
    return 2
            * head.stream()
                .filter(row -> cells.kind(row, column.index()) == Cells.Kind.NUMBER)
                .count()
        < head.size();
  }

  void read(Row row, int rowIndex, Cells cells) {
    if (codes.size() <= MOST_LABELS && !cells.isMissingLabel(row, column.index())) {
      String label = row.text(column.index());
      Integer known = codes.putIfAbsent(label, codes.size());
      if (known == null) {
        budget.spend(2L * label.length());
      }
      values.set(rowIndex, known == null ? codes.size() - 1 : known);
      count++;
    }
  }

  Column column() {
    return column;
  }

  boolean holdsLabels() {
    return column.holdsLabels() && !column.holdsDates();
  }

  /**
   * Returns the labels in alphabetical order, and refuses those that name rows and not groups of
   * them.
   */
  List<String> labels(String source) {
    int distinct = codes.size();
    if (distinct > MOST_LABELS
        || distinct == count
        || (distinct > FEW_LABELS && 2 * distinct > count)) {
      throw new CopulaException(
          source
              + ", column "
              + column.label()
              + " holds text, such as "
              + column.example()
              + ", with "
              + (distinct > MOST_LABELS
                  ? "over " + MOST_LABELS + " different labels"
                  : distinct + " different labels in " + count + " cells")
              + ", too many for categories; leave it out of --columns, or make it numbers");
    }
    // Beside True and False, None is how Python writes a gap.
    boolean truth =
        codes.keySet().stream().allMatch(label -> List.of("True", "False", "None").contains(label));
    return codes.keySet().stream()
        .filter(label -> !truth || !label.equals("None"))
        .sorted()
        .toList();
  }

  /** Returns each row's place among the labels. */
  double[] drain(int rows, List<String> labels) {
    double[] places = new double[codes.size()];
    Arrays.fill(places, Double.NaN);
    for (int k = 0; k < labels.size(); k++) {
      places[Objects.requireNonNull(codes.get(labels.get(k)))] = k;
    }
    return Arrays.stream(values.drain(rows))
        .map(code -> Double.isNaN(code) ? code : places[(int) code])
        .toArray();
  }
}
