package org.copula4j.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.copula4j.api.CopulaException;
import org.copula4j.tables.TableReader.RowOrder;
import org.jspecify.annotations.Nullable;

/** Reads one table in one pass: the first rows give the layout, and the rest stream through. */
final class Scan implements Body.Sink {
  private static final int HEAD_ROWS = 1000;

  private final String source;
  private final Settings options;
  private final Cells cells;
  private final TableLimits budget;
  private final List<String> notes;
  private final Layout layout;
  private final DecimalMark mark;
  private final List<Column> all = new ArrayList<>();
  private final List<Column> picked = new ArrayList<>();
  private final List<Auxiliary> auxiliaries = new ArrayList<>();
  private final Map<String, Column> auxiliaryColumns = new LinkedHashMap<>();
  private final List<Column> unpickedDates = new ArrayList<>();
  private final List<Column> unpickedNumericDates = new ArrayList<>();
  private final List<Category> categories = new ArrayList<>();
  private final LineIndex lines;
  private final @Nullable Pivot pivot;
  private final @Nullable RepeatedDates repeatedDates;

  /** Whether the variables were named, so that none is left out. */
  private final boolean named;

  private int rows;
  private @Nullable RowOrder orderOfNumericDates;

  static Table read(Input input, Settings options, long heap) {
    String source = input.source();
    TableLimits budget = new TableLimits(source, heap);
    Cells cells = new Cells(options.missing);
    List<String> notes = new ArrayList<>();
    try (input;
        RowSource rows = input.rows(options, cells, budget, notes)) {
      return new Scan(source, rows, options, cells, budget, notes).read(rows, input);
    } catch (IOException e) {
      throw input.failed(e);
    } catch (OutOfMemoryError e) {
      throw budget.exceeded();
    }
  }

  private Scan(
      String source,
      RowSource input,
      Settings options,
      Cells cells,
      TableLimits budget,
      List<String> notes)
      throws IOException {
    this.source = source;
    this.options = options;
    this.cells = cells;
    this.budget = budget;
    this.notes = notes;
    lines = new LineIndex(budget);
    boolean takesLabels = options.categories && !options.columns.isEmpty() && options.pivot == null;
    layout = new Layout(head(source, input, cells, takesLabels), cells, options.header, notes);
    List<Heading> headings = Heading.of(layout.headings(input.delimiter(), notes));
    for (Heading heading : headings) {
      all.add(new Column(heading, budget));
    }
    pickAuxiliaries(headings);
    pivot =
        options.pivot == null
            ? null
            : pivotOn(all.get(Selection.find(headings, options.pivot, source, "column")));
    List<String> wanted =
        pivot == null ? options.columns : pivot.valueColumns(headings, layout.data());
    named = !wanted.isEmpty();
    if (!named) {
      picked.addAll(all);
    }
    for (int index : Selection.findEach(headings, wanted, source, "column")) {
      picked.add(all.get(index));
    }
    picked.removeAll(auxiliaryColumns.values());
    picked.removeAll(pivot == null ? List.of() : pivot.structure());
    for (Column column : picked) {
      if (takesLabels && Category.couldBe(column, layout.data(), cells)) {
        categories.add(new Category(column, budget));
      }
    }
    Stamps stamps =
        options.needsTimeOrder() && pivot == null ? Stamps.find(all, layout, cells) : null;
    repeatedDates =
        stamps == null ? null : new RepeatedDates(source, stamps, all, layout.data().get(0), cells);
    for (Column column : all) {
      if (!named
          || pivot != null
          || picked.contains(column)
          || auxiliaryColumns.containsValue(column)
          || layout.data().isEmpty()) {
        continue;
      }
      if (layout.holdsDates(column.index())) {
        unpickedDates.add(column);
      } else if (Counters.couldBeDates(
          column, cells.anyNumber(layout.data().get(0), column.index()))) {
        unpickedNumericDates.add(column);
      }
    }
    mark = new DecimalMark(cells.numbers(), source, input.delimiter(), notes);
    if (options.decimal != null) {
      mark.set(options.decimal);
    } else {
      mark.vote(layout.data(), picked);
    }
  }

  private void pickAuxiliaries(List<Heading> headings) {
    for (String name : options.auxiliary) {
      Column column = all.get(Selection.find(headings, name, source, "column"));
      if (!auxiliaryColumns.containsValue(column)) {
        auxiliaries.add(new Auxiliary(source, column));
      }
      auxiliaryColumns.put(name, column);
    }
  }

  private Pivot pivotOn(Column key) {
    List<Column> others = new ArrayList<>(all);
    others.remove(key);
    others.removeAll(auxiliaryColumns.values());
    return new Pivot(source, options, cells, budget, layout, key, others);
  }

  private static List<Row> head(String source, RowSource input, Cells cells, boolean takesLabels)
      throws IOException {
    List<Row> head = new ArrayList<>();
    Row row = new Row();
    boolean numbers = false;
    for (int size = 0;
        head.size() < HEAD_ROWS && size < 2 * TableLimits.MAX_LINE && input.next(row); ) {
      if (row.length() > 0) {
        head.add(row.copy());
        size += row.length() + 3 * row.size();
        numbers = numbers || cells.hasNumber(row);
      }
    }
    if (head.isEmpty()) {
      throw new CopulaException(
          source + " is empty; give a file with a column of numbers for each variable");
    }
    if (!numbers && head.size() == 1) {
      throw new CopulaException(
          source
              + " has no data: its only line is "
              + Words.quote(head.get(0).toString())
              + "; add rows of numbers, or check --delimiter");
    }
    if (!numbers && !takesLabels) {
      Row last = head.get(head.size() - 1);
      throw new CopulaException(
          source
              + " has no numbers up to line "
              + last.line()
              + ", which reads "
              + Words.quote(last.toString())
              + "; if it should, check --delimiter, --encoding, --skip and --sheet");
    }
    return head;
  }

  private Table read(RowSource input, Input file) throws IOException {
    Body body = new Body(source, cells, input.delimiter(), all.size(), layout.header(), this);
    for (Row row : layout.data()) {
      body.add(row);
    }
    for (Row row = new Row(); input.next(row); ) {
      body.add(row);
      if ((rows & 0xFFF) == 0xFFF) {
        budget.project(file.shareRead());
      }
    }
    body.finish(notes);
    if (rows == 0) {
      throw new CopulaException(
          source + " has no data below its header; if it has no header, give --no-header");
    }
    return finish();
  }

  @Override
  public void accept(Row row) {
    if (rows == budget.maxRows()) {
      throw budget.exceeded();
    }
    lines.add(row.line());
    if (pivot != null) {
      pivot.add(row);
    } else if (repeatedDates != null) {
      repeatedDates.add(row, cells);
    }
    for (int j = 0; j < picked.size(); j++) {
      if (!picked.get(j).read(row, rows, mark, cells)) {
        requireNumbers(picked.get(j));
      }
    }
    for (int j = 0; j < categories.size(); j++) {
      categories.get(j).read(row, rows, cells);
    }
    for (int j = 0; j < auxiliaries.size(); j++) {
      auxiliaries.get(j).read(row, rows, mark, cells);
    }
    for (int j = 0; j < unpickedDates.size(); j++) {
      unpickedDates.get(j).readDate(row, cells);
    }
    for (int j = 0; j < unpickedNumericDates.size(); j++) {
      Column column = unpickedNumericDates.get(j);
      column.values().set(rows, cells.anyNumber(row, column.index()));
    }
    rows++;
  }

  private void requireNumbers(Column column) {
    column.requireNumbers(source, layout.header() == null, lines.line(0));
  }

  private Table finish() {
    if (repeatedDates != null) {
      repeatedDates.check(options.rowOrder != null, notes);
    }
    Table table = pivot == null ? variables() : pivot.widen(variables(), notes);
    boolean newestFirst = pivot == null && rowOrder() == RowOrder.NEWEST_FIRST;
    if (newestFirst) {
      notes.add(
          "The rows run from newest to oldest"
              + (!options.needsTimeOrder()
                  ? "."
                  : "; they were put in time order for the returns."));
    }
    if (options.returns != null) {
      return Prices.toReturns(table, options.returns, newestFirst);
    }
    return newestFirst && options.inTimeOrder ? table.reversed() : table;
  }

  private Table variables() {
    Map<String, List<String>> labels = new HashMap<>();
    Map<Column, double[]> codes = new HashMap<>();
    for (Category category : categories) {
      if (category.holdsLabels()) {
        List<String> own = category.labels(source);
        labels.put(category.column().heading().name(), own);
        codes.put(category.column(), category.drain(rows, own));
      }
    }
    List<Column> numeric = new ArrayList<>();
    for (Column column : picked) {
      if (codes.containsKey(column)) {
        numeric.add(column);
      } else if (named || isNumeric(column)) {
        requireNumbers(column);
        numeric.add(column);
      }
    }
    List<Heading> names = new ArrayList<>();
    List<double[]> kept = new ArrayList<>();
    List<Column> others = new ArrayList<>(numeric);
    for (Column column : unpickedNumericDates) {
      double[] values = column.values().drain(rows);
      if (Counters.role(column, values, layout.header() != null, others) == Counters.Role.DATES) {
        takeOrderFrom(values);
      }
    }
    for (Column column : numeric) {
      others.remove(column);
      double[] values =
          Objects.requireNonNullElseGet(codes.get(column), () -> column.values().drain(rows));
      if (named || isData(column, values, others)) {
        names.add(column.heading());
        kept.add(values);
        others.add(column);
      }
    }
    if (kept.isEmpty()) {
      throw new CopulaException(
          source
              + " has no column of numbers; check --delimiter, or name a column with --columns to see its first bad cell");
    }
    double[][] columns = kept.toArray(new double[0][]);

    Map<Column, double[]> drained = new HashMap<>();
    Map<String, double[]> auxiliary = new HashMap<>();
    for (Map.Entry<String, Column> entry : auxiliaryColumns.entrySet()) {
      auxiliary.put(
          entry.getKey(),
          drained.computeIfAbsent(entry.getValue(), column -> column.values().drain(rows)));
    }
    LineIndex index = lines;
    return new Table(
        new Table.Origin(source, layout.header() != null, (row, column) -> index.line(row), notes),
        names,
        columns,
        auxiliary,
        labels);
  }

  private boolean isNumeric(Column column) {
    if (column.isEmpty()) {
      if (!column.heading().text().isEmpty()) {
        leaveOut(column, "it has no values");
      }
    } else if (column.holdsDates()) {
      leaveOut(column, "dates");
    } else if (column.holdsLabels()) {
      leaveOut(column, "text, such as " + column.example());
    } else {
      return true;
    }
    return false;
  }

  private boolean isData(Column column, double[] values, List<Column> others) {
    Counters.Role role = Counters.role(column, values, layout.header() != null, others);
    switch (role) {
      case DATA -> {}
      case COUNTING_DATA ->
          notes.add(
              "Column "
                  + column.label()
                  + " counts like row numbers, but was kept; --columns can leave it out.");
      case ROW_NUMBERS -> leaveOut(column, "row numbers (--columns can keep it)");
      case DATES -> {
        leaveOut(column, "dates (--columns can keep it)");
        takeOrderFrom(values);
      }
    }
    return role == Counters.Role.DATA || role == Counters.Role.COUNTING_DATA;
  }

  private void takeOrderFrom(double[] dates) {
    orderOfNumericDates =
        dates[0] > dates[rows - 1] ? RowOrder.NEWEST_FIRST : RowOrder.OLDEST_FIRST;
  }

  private void leaveOut(Column column, String reason) {
    notes.add("Left out column " + column.label() + ": " + reason + ".");
  }

  private @Nullable RowOrder rowOrder() {
    if (options.rowOrder != null) {
      return options.rowOrder;
    }
    for (Column column : all) {
      if (column.holdsDates()) {
        Set<RowOrder> readings = column.timeline().readings(options.dateOrder);
        if (readings.size() != 1 && options.needsTimeOrder()) {
          throw column.timeline().refusal(options.dateOrder, source, column.label());
        }
        return readings.size() == 1 ? readings.iterator().next() : null;
      }
    }
    return orderOfNumericDates;
  }
}
