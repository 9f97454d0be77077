package org.copula4j.tables;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an .xlsx workbook. Only this class touches the spreadsheet library. */
final class SheetRows implements RowSource {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|general");
  private static final Pattern DATE_CODES = Pattern.compile("[ymdhs]");

  private final String source;
  private final ReadableWorkbook workbook;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private final int skip;
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  private SheetRows(String source, ReadableWorkbook workbook, Sheet sheet, int skip)
      throws IOException {
    this.source = source;
    this.workbook = workbook;
    this.rows = sheet.openStream().iterator();
    this.skip = skip;
  }

  static RowSource open(
      String source,
      @Nullable File file,
      InputStream bytes,
      Settings options,
      TableLimits budget,
      List<String> notes)
      throws IOException {
    if (file != null) {
      return open(source, file, options, budget, notes);
    }
    // A zip archive is read from its end, which a pipe does not allow.
    Path copy = Files.createTempFile("copula", ".xlsx");
    copy.toFile().deleteOnExit();
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        long size = 0;
        for (byte[] part = bytes.readNBytes(1 << 16);
            part.length > 0;
            part = bytes.readNBytes(1 << 16)) {
          size += part.length;
          if (size > budget.limit()) {
            throw budget.exceeded();
          }
          out.write(part);
        }
      }
      return open(source, copy.toFile(), options, budget, notes);
    } finally {
      copy.toFile().delete(); // Where an open file cannot go, it goes on exit.
    }
  }

  private static RowSource open(
      String source, File file, Settings options, TableLimits budget, List<String> notes)
      throws IOException {
    ReadableWorkbook workbook = null;
    try {
      WorkbookSize.check(source, file, budget);
      workbook = new ReadableWorkbook(file, new ReadingOptions(true, true));
      return new SheetRows(
          source, workbook, choose(source, workbook, options.sheet, notes), options.skip);
    } catch (IOException | RuntimeException e) {
      if (workbook != null) {
        workbook.close();
      }
      throw damaged(source, e);
    }
  }

  private static Sheet choose(
      String source, ReadableWorkbook workbook, @Nullable String wanted, List<String> notes)
      throws IOException {
    List<Sheet> sheets = workbook.getSheets().toList();
    List<String> names = new ArrayList<>(sheets.stream().map(Sheet::getName).toList());
    if (wanted != null) {
      int named = names.stream().map(Selection::fold).toList().indexOf(Selection.fold(wanted));
      for (int i = 0; i < sheets.size(); i++) {
        if (named >= 0 ? i == named : wanted.equals(Integer.toString(i + 1))) {
          return sheets.get(i);
        }
      }
      throw new CopulaException(
          source
              + " has no sheet "
              + Words.quote(wanted)
              + "; give --sheet one of "
              + Words.list(names)
              + ", or its number");
    }
    Sheet chosen = sheets.get(0);
    if (sheets.size() > 1) {
      for (Sheet sheet : sheets) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE && hasTable(sheet)) {
          chosen = sheet;
          break;
        }
      }
      names.remove(chosen.getName());
      notes.add(
          "Read sheet "
              + Words.quote(chosen.getName())
              + "; --sheet picks another: "
              + Words.list(names)
              + ".");
    }
    return chosen;
  }

  /** Passes over a cover sheet. */
  private static boolean hasTable(Sheet sheet) throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      return rows.limit(100)
          .anyMatch(
              row ->
                  row.stream()
                          .filter(cell -> cell != null && cell.getValue() instanceof BigDecimal)
                          .count()
                      > 1);
    }
  }

  @Override
  public boolean next(Row row) {
    try {
      if (!rows.hasNext()) {
        return false;
      }
      org.dhatim.fastexcel.reader.Row cells = rows.next();
      row.start(cells.getRowNum());
      for (int j = 0; j < cells.getCellCount() && cells.getRowNum() > skip; j++) {
        add(cells.getCell(j), row);
        if (row.isOverLimit()) {
          throw TableLimits.lineTooLong(source, row.line());
        }
      }
      return true;
    } catch (RuntimeException e) {
      throw damaged(source, e);
    }
  }

  private void add(@Nullable Cell cell, Row row) {
    if (cell == null) {
      row.add("");
    } else if (cell.getValue() instanceof BigDecimal number) {
      if (isDate(cell) && number.signum() >= 0 && number.doubleValue() < 3e6) {
        row.add(cell.asDate().toString());
      } else {
        row.addTyped(number.toString());
      }
    } else if (cell.getValue() != null) {
      row.add(cell.getValue().toString());
    } else if (cell.getRawValue() != null && !cell.getRawValue().isEmpty()) {
      row.add(cell.getRawValue());
    } else {
      // A formula that was never calculated is a bad cell, not a missing one.
      row.add(
          cell.getFormula() == null || cell.getRawValue() != null ? "" : "=" + cell.getFormula());
    }
  }

  /** A date is a number with a date's format: one of the built-in ones, or a pattern. */
  private boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    if (id != null
        && ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47))) {
      return true;
    }
    String format = cell.getDataFormatString();
    return format != null
        && dateFormats.computeIfAbsent(
            format,
            text ->
                DATE_CODES
                    .matcher(LITERALS.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(""))
                    .find());
  }

  private static CopulaException damaged(String source, Exception e) {
    return e instanceof CopulaException refusal
        ? refusal
        : new CopulaException(
            source
                + " is damaged, or an archive but not an .xlsx workbook; save it again as .xlsx or CSV",
            e);
  }

  @Override
  public char delimiter() {
    return NONE;
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
