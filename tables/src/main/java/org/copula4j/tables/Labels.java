package org.copula4j.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A column of texts, as a code for each row. Codes count from 0 in the order of appearance. */
final class Labels {
  private static final int BYTES_A_LABEL = 128;

  private final TableLimits budget;
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<Cell> distinct = new ArrayList<>();
  private final Values values;
  private int rows;

  Labels(TableLimits budget) {
    this.budget = budget;
    this.values = new Values(budget);
  }

  void add(String text, long line) {
    Integer known = codes.putIfAbsent(text, distinct.size());
    values.set(rows++, known == null ? distinct.size() : known);
    if (known == null) {
      budget.spend(BYTES_A_LABEL + 2L * text.length());
      distinct.add(new Cell(line, text));
    }
  }

  /** The first cell with each code. */
  List<Cell> distinct() {
    return distinct;
  }

  /** Moves the rows' codes into one array. */
  double[] drain() {
    return values.drain(rows);
  }
}
