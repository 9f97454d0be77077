package org.copula4j.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;

/**
 * The variables that a {@link TableReader} found. A missing value is NaN; all others are finite.
 */
public final class Table {
  /** The line of a cell, given its heading's index. Only in a pivoted table does that count. */
  interface Lines {
    int ANY_COLUMN = -1;

    long of(int row, int column);
  }

  /** Where the values came from. */
  record Origin(String source, boolean hasHeader, Lines lines, List<String> notes) {}

  private final Origin origin;
  private final List<Heading> headings;
  private final List<String> names;
  private final double[][] columns;
  private final Map<String, double[]> auxiliary;

  /** The labels of the categorical variables, by their names. */
  private final Map<String, List<String>> labels;

  Table(
      Origin origin, List<Heading> headings, double[][] columns, Map<String, double[]> auxiliary) {
    this(origin, headings, columns, auxiliary, Map.of());
  }

  Table(
      Origin origin,
      List<Heading> headings,
      double[][] columns,
      Map<String, double[]> auxiliary,
      Map<String, List<String>> labels) {
    this.labels = labels;
    this.origin = origin;
    this.headings = List.copyOf(headings);
    this.names = Heading.names(headings);
    this.columns = columns;
    this.auxiliary = auxiliary;
  }

  /** Returns a table of other values, each row of which stands for some row of this one. */
  Table withRows(double[][] values, IntUnaryOperator rowHere) {
    Map<String, double[]> moved = new HashMap<>();
    for (Map.Entry<String, double[]> entry : auxiliary.entrySet()) {
      double[] column = new double[values[0].length];
      Arrays.setAll(column, row -> entry.getValue()[rowHere.applyAsInt(row)]);
      moved.put(entry.getKey(), column);
    }
    Lines here = lines();
    Lines lines = (row, column) -> here.of(rowHere.applyAsInt(row), column);
    return new Table(
        new Origin(source(), hasHeader(), lines, origin.notes()), headings, values, moved, labels);
  }

  Table reversed() {
    IntUnaryOperator mirrored = row -> size() - 1 - row;
    return withRows(
        Arrays.stream(columns)
            .map(
                column ->
                    IntStream.range(0, size())
                        .map(mirrored)
                        .mapToDouble(row -> column[row])
                        .toArray())
            .toArray(double[][]::new),
        mirrored);
  }

  Lines lines() {
    return origin.lines();
  }

  /** Returns what messages call the file or stream. */
  public String source() {
    return origin.source();
  }

  /** Returns whether the names are the file's own, as opposed to V1, V2 and so on. */
  public boolean hasHeader() {
    return origin.hasHeader();
  }

  /** Returns the variables' names, all different. The file's third column is V3 if it has none. */
  public List<String> names() {
    return names;
  }

  /**
   * Returns the values as [variable][row], with at least one of each. This is no copy, since tables
   * can be huge.
   */
  public double[][] columns() {
    return columns;
  }

  /**
   * Returns what the values 0, 1, ... of a variable stand for, at first in alphabetical order; none
   * if it holds numbers.
   */
  public List<String> labels(int variable) {
    return labels.getOrDefault(names.get(variable), List.of());
  }

  /**
   * Returns the table with a variable's categories numbered in another order, which may have
   * further labels.
   *
   * @throws CopulaException if the order lacks the label of some row
   */
  public Table withLabels(int variable, List<String> order) {
    List<String> own = labels(variable);
    if (own.isEmpty() || Set.copyOf(order).size() < order.size()) {
      throw new CopulaException("an order needs a column of labels, and each label once");
    }
    int[] places = own.stream().mapToInt(order::indexOf).toArray();
    double[][] values = columns.clone();
    values[variable] = columns[variable].clone();
    for (int row = 0; row < size(); row++) {
      double code = columns[variable][row];
      if (!Double.isNaN(code) && places[(int) code] < 0) {
        throw new CopulaException(
            place(row, variable)
                + ": "
                + Words.quote(own.get((int) code))
                + " is none of the categories "
                + Words.list(order)
                + "; correct it, declare it missing with --na, or fit the model again");
      }
      values[variable][row] = Double.isNaN(code) ? code : places[(int) code];
    }
    Map<String, List<String>> changed = new HashMap<>(labels);
    changed.put(names.get(variable), List.copyOf(order));
    return new Table(origin, headings, values, auxiliary, changed);
  }

  /** Returns the number of rows. */
  public int size() {
    return columns[0].length;
  }

  /** Returns whether {@link #indexOf} would find this variable. */
  public boolean has(String column) {
    return Selection.matches(headings, column).size() == 1;
  }

  /**
   * Returns the index in {@link #names} of the variable with this name, else this name in any case,
   * else this number in the file, from 1.
   *
   * @throws CopulaException if there is no such variable, or more than one
   */
  public int indexOf(String column) {
    return Selection.find(headings, column, source(), "variable");
  }

  /**
   * Returns the table of these variables in this order, each found as by {@link #indexOf}. It
   * shares its values with this one.
   *
   * @throws CopulaException if the list is empty, or a variable cannot be found
   */
  public Table select(List<String> variables) {
    if (variables.isEmpty()) {
      throw new CopulaException("no variable of " + source() + " is selected; name at least one");
    }
    List<Heading> chosen = new ArrayList<>();
    double[][] values = new double[variables.size()][];
    for (int index : Selection.findEach(headings, variables, source(), "variable")) {
      values[chosen.size()] = columns[index];
      chosen.add(headings.get(index));
    }
    return new Table(origin, chosen, values, auxiliary, labels);
  }

  /**
   * Returns a column that was named, in these very words, to {@link TableReader#auxiliary}: one
   * value for each row, NaN where it is missing. True and yes are 1; false and no are 0. Beside a
   * return stands the value of its later price's row. This is no copy.
   *
   * @throws CopulaException if the reader was not given that column
   */
  public double[] auxiliary(String column) {
    double[] values = auxiliary.get(column);
    if (values == null) {
      throw new CopulaException(
          Words.quote(column) + " was not read as an auxiliary column; name it to the reader");
    }
    return values;
  }

  /**
   * Returns the line, from 1, of a row, from 0. A return has its later price's line, and a pivoted
   * row the first of its lines.
   */
  public long line(int row) {
    return lines().of(row, Lines.ANY_COLUMN);
  }

  /** Returns a cell's place for a message, such as {@code prices.csv, line 41, column 'DAX'}. */
  public String place(int row, int variable) {
    long line = lines().of(row, headings.get(variable).index());
    return Words.place(source(), line, Words.quote(names.get(variable)));
  }

  /** Returns what was left out or assumed, a sentence each. Show them to whoever gave the file. */
  public List<String> notes() {
    return List.copyOf(origin.notes());
  }

  @Override
  public String toString() {
    return size() + " rows of " + names + " from " + source();
  }
}
