package org.copula4j.benchmarks.report;

import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A Markdown table that is aligned as plain text too. */
public final class MarkdownTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet holdsFigures = new BitSet();

  /** Takes the headings, as {@link #add} takes cells. */
  public MarkdownTable(Object... headings) {
    add(headings);
  }

  /** Adds a row. A list stands for its elements, and a column with figures is set right. */
  public void add(Object... cells) {
    List<String> row = new ArrayList<>();
    for (Object cell : cells) {
      for (Object element : cell instanceof List<?> list ? list : List.of(cell)) {
        if (element instanceof Figure) {
          holdsFigures.set(row.size());
        }
        row.add(element.toString().replace("|", "\\|"));
      }
    }
    Preconditions.checkArgument(rows.isEmpty() || row.size() == rows.get(0).size(), row);
    rows.add(row);
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, j -> rows.stream().mapToInt(row -> row.get(j).length()).reduce(3, Math::max));
    List<String> rule =
        IntStream.range(0, widths.length)
            .mapToObj(j -> "-".repeat(widths[j] - 1) + (holdsFigures.get(j) ? ":" : "-"))
            .toList();
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(1, rule);
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      for (int j = 0; j < widths.length; j++) {
        String gap = " ".repeat(widths[j] - line.get(j).length());
        text.append("| ").append(holdsFigures.get(j) ? gap + line.get(j) : line.get(j) + gap);
        text.append(' ');
      }
      text.append("|\n");
    }
    return text.toString();
  }
}
