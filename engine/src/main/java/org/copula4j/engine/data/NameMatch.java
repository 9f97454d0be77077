package org.copula4j.engine.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.model.Variables;

/**
 * Which column of a table stands for each variable of a model. Immutable.
 *
 * <pre>{@code
 * NameMatch match = NameMatch.of(saved.names(), List.of("volume", "year", "peak"));
 * Sample points = match.select(rows);
 * }</pre>
 *
 * <p>A variable takes the column of its name, or else the only one with that name in another case.
 * Other columns are passed over. Columns go by position if either side has no names, or only those
 * that are made up where none are given: V1, V2 and so on, and with a note x1, x2 or u1, u2.
 */
public final class NameMatch {
  private static final int MOST_LISTED = 10;

  private final int width;
  private final List<Integer> columns;
  private final List<String> notes;

  private NameMatch(int width, List<Integer> columns, List<String> notes) {
    this.width = width;
    this.columns = List.copyOf(columns);
    this.notes = List.copyOf(notes);
  }

  /**
   * Matches a model's variables with a table's columns. Either list may be empty.
   *
   * @throws CopulaException if both have names of their own, and a variable has no column
   */
  public static NameMatch of(List<String> variables, List<String> columns) {
    NameMatch byPosition =
        new NameMatch(columns.size(), Variables.first(columns.size()), List.of());
    boolean unnamed = columns.size() == variables.size() && isSeries(columns, "V");
    if (variables.isEmpty() || columns.isEmpty() || variables.equals(columns) || unnamed) {
      return byPosition;
    }
    List<Integer> found = variables.stream().map(name -> find(columns, name)).toList();
    if (!found.contains(-1)) {
      return byName(variables, columns, found);
    } else if (arePlaceholders(variables) || arePlaceholders(columns)) {
      return byPosition;
    } else if (found.stream().allMatch(j -> j < 0)
        && variables.size() == columns.size()
        && (areDefaults(variables) || areDefaults(columns))) {
      return new NameMatch(
          columns.size(),
          byPosition.columns,
          List.of(
              "the columns "
                  + list(columns)
                  + " stand for the model's "
                  + list(variables)
                  + ", by position"));
    }
    List<String> missing = variables.stream().filter(name -> find(columns, name) < 0).toList();
    throw new CopulaException(
        "the model has the variables "
            + list(variables)
            + ", but nothing is named "
            + list(missing)
            + " among "
            + list(columns)
            + "; make the names agree, or leave them out on one side to go by position");
  }

  private static NameMatch byName(
      List<String> variables, List<String> columns, List<Integer> found) {
    for (int j = 0; j < found.size(); j++) {
      if (found.indexOf(found.get(j)) != j
          || Collections.frequency(columns, variables.get(j)) > 1) {
        throw new CopulaException(
            "the name "
                + list(List.of(variables.get(j)))
                + " is used twice, so it cannot be matched; give each variable its own");
      }
    }
    List<String> notes = new ArrayList<>();
    List<String> others =
        Variables.pick(
            columns,
            Variables.first(columns.size()).stream().filter(j -> !found.contains(j)).toList());
    if (!others.isEmpty()) {
      notes.add(
          "the model has no variable for "
              + list(others)
              + ", so "
              + (others.size() == 1 ? "that column is" : "those columns are")
              + " passed over");
    }
    if (!found.stream().sorted().toList().equals(found)) {
      notes.add(
          "the columns are matched by name, and taken in the model's order: " + list(variables));
    }
    return new NameMatch(columns.size(), found, notes);
  }

  /**
   * Returns the index of the variable with this name, else with this number from 1, else the only
   * one with this name in another case.
   *
   * @throws CopulaException if there is none
   */
  public static int indexOf(List<String> variables, String name) {
    boolean numbered = !variables.contains(name) && name.matches("[1-9]\\d{0,8}");
    int index = numbered ? Integer.parseInt(name) - 1 : find(variables, name);
    if (index < 0 || index >= variables.size()) {
      throw new CopulaException(
          "there is no variable '"
              + name
              + "'; the model has the variables 1 to "
              + variables.size()
              + ", named "
              + list(variables));
    }
    return index;
  }

  private static int find(List<String> names, String name) {
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    List<String> alike = names.stream().filter(name::equalsIgnoreCase).toList();
    return alike.size() == 1 ? names.indexOf(alike.get(0)) : -1;
  }

  /** Returns whether there are no names, or only such as a table without a header gets. */
  public static boolean arePlaceholders(List<String> names) {
    return names.stream().allMatch(name -> name.matches("V\\d+"));
  }

  /** These head the samples of a model without names, but a user may have chosen them too. */
  private static boolean areDefaults(List<String> names) {
    return isSeries(names, "x") || isSeries(names, "u");
  }

  private static boolean isSeries(List<String> names, String letter) {
    return IntStream.range(0, names.size()).allMatch(j -> names.get(j).equals(letter + (j + 1)));
  }

  private static String list(List<String> names) {
    String shown =
        names.stream()
            .limit(MOST_LISTED)
            .map(name -> "'" + name + "'")
            .collect(Collectors.joining(", "));
    return names.size() > MOST_LISTED
        ? shown + " and " + (names.size() - MOST_LISTED) + " more"
        : shown;
  }

  /** Returns the indices of the columns to take, in the order of the model's variables. */
  public List<Integer> columns() {
    return columns;
  }

  /** Returns whether that is every column, where it stands. */
  boolean isIdentity() {
    return columns.equals(Variables.first(width));
  }

  /** Returns what was passed over, moved or assumed, as clauses to show to the user. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Returns the model's columns of rows that have the table's.
   *
   * @throws CopulaException if the rows have another number of columns than the table
   */
  public Sample select(Sample rows) {
    if (width > 0 && rows.dimension() != width) {
      throw new CopulaException(
          "there are " + width + " names, but the rows have " + rows.dimension() + " columns");
    }
    return isIdentity()
        ? rows
        : Sample.ofColumns(columns.stream().map(rows::column).toArray(double[][]::new));
  }
}
