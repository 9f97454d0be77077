package org.copula4j.tables;

import java.io.IOException;
import javax.xml.stream.XMLStreamException;

/** The rows of one sheet of a workbook. A row or cell without an address follows the last one. */
final class SheetRows implements RowSource {
  private static final int LETTERS = 26;

  private final String source;
  private final Workbook workbook;
  private final Part part;
  private final int skip;
  private long line;
  private boolean ended;

  SheetRows(String source, Workbook workbook, Workbook.Sheet sheet, int skip)
      throws IOException, XMLStreamException {
    this.source = source;
    this.workbook = workbook;
    this.part = workbook.cells(sheet);
    this.skip = skip;
  }

  @Override
  public boolean next(Row row) {
    try {
      if (!ended && !part.nextChild("row")) {
        ended = true;
        part.verify();
      }
      if (!ended) {
        readRow(row);
      }
      return !ended;
    } catch (XMLStreamException | RuntimeException e) {
      throw Sheets.damaged(source, e);
    }
  }

  private void readRow(Row row) throws XMLStreamException {
    String number = part.attribute("r");
    line = number.isEmpty() ? line + 1 : Long.parseLong(number);
    row.start(line);
    for (int column = -1; part.nextChild(); ) {
      if (line <= skip || !part.name().equals("c")) {
        part.skipWithinRow();
        continue;
      }
      column = columnOf(part.attribute("r"), column + 1);
      readCell(row, column);
      if (row.isOverLimit()) {
        throw TableLimits.lineTooLong(source, line);
      }
    }
  }

  private int columnOf(String address, int next) throws XMLStreamException {
    int number = 0;
    for (int at = 0; at < address.length() && Character.isLetter(address.charAt(at)); at++) {
      number = LETTERS * number + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
      if (number > TableLimits.MAX_COLUMNS) {
        throw TableLimits.lineTooLong(source, line);
      }
    }
    if (number > 0 && number <= next) {
      throw new XMLStreamException("cell " + address + " is out of order");
    }
    return number == 0 ? next : number - 1;
  }

  private void readCell(Row row, int column) throws XMLStreamException {
    String type = part.attribute("t");
    String style = part.attribute("s");
    String value = "";
    String formula = "";
    while (part.nextChild()) {
      switch (part.name()) {
        case "v" -> value = part.text();
        case "is" -> value = part.richText();
        case "f" -> formula = "=" + part.text();
        default -> part.skipWithinRow();
      }
    }
    boolean number = type.isEmpty() || type.equals("n");
    // A formula that was never calculated is a bad cell, not a missing one.
    if (value.isBlank() && (formula.isEmpty() || !number)) {
      return;
    }
    while (row.size() < column) {
      row.add("");
    }
    if (value.isBlank()) {
      row.add(formula);
    } else if (number) {
      addNumber(row, value, workbook.isDateStyle(style.isEmpty() ? 0 : Integer.parseInt(style)));
    } else {
      row.add(text(type, value));
    }
  }

  private void addNumber(Row row, String value, boolean dateStyle) {
    double days = dateStyle ? days(value) : Double.NaN;
    if (SerialDates.isInRange(days)) {
      row.add(SerialDates.text(days, workbook.countsFrom1904()));
    } else {
      row.addTyped(value);
    }
  }

  private static double days(String value) {
    try {
      return Double.parseDouble(value);
    } catch (NumberFormatException e) {
      return Double.NaN; // The cell is blamed later, with its place.
    }
  }

  private String text(String type, String value) throws XMLStreamException {
    return switch (type) {
      case "s" -> workbook.sharedString(Integer.parseInt(value.strip()));
      case "b" ->
          String.valueOf(value.strip().equals("1") || value.strip().equalsIgnoreCase("true"));
      case "d", "e", "inlineStr", "str" -> value;
      default -> throw new XMLStreamException("the cell type " + type + " is unknown");
    };
  }

  @Override
  public char delimiter() {
    return NONE;
  }

  /** Closes the whole workbook. */
  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
