package org.copula4j.tables;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.copula4j.api.CopulaException;
import org.copula4j.tables.Workbook.Sheet;

/** Opens a workbook at the sheet that was asked for, or at the first one with a table. */
final class Sheets {
  private static final int ROWS_TO_SEE = 100;

  /** So many rows with a number make a table, even if none has two. */
  private static final int LONG_COLUMN = 10;

  private final String source;
  private final Settings options;
  private final Cells cells;
  private final TableLimits budget;
  private final List<String> notes;

  Sheets(String source, Settings options, Cells cells, TableLimits budget, List<String> notes) {
    this.source = source;
    this.options = options;
    this.cells = cells;
    this.budget = budget;
    this.notes = notes;
  }

  /** A zip archive is read from its end, which a stream does not allow; so this reads a copy. */
  RowSource open(InputStream bytes) throws IOException {
    Path copy = Files.createTempFile("copula", ".xlsx");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
          size += count;
          if (size > budget.limit()) {
            throw budget.exceeded();
          }
          out.write(buffer, 0, count);
        }
      }
      return open(copy.toFile());
    } finally {
      if (!copy.toFile().delete()) {
        copy.toFile().deleteOnExit(); // Windows keeps a file while it is open.
      }
    }
  }

  RowSource open(File file) throws IOException {
    Workbook workbook = null;
    try {
      workbook = Workbook.open(source, file, budget);
      Sheet sheet = options.sheet == null ? likeliest(workbook) : named(workbook, options.sheet);
      if (!sheet.hasCells()) {
        throw new CopulaException(
            "sheet "
                + Words.quote(sheet.name())
                + " of "
                + source
                + " has no cells; pick a worksheet with --sheet");
      }
      return new SheetRows(source, workbook, sheet, options.skip);
    } catch (IOException | XMLStreamException | RuntimeException e) {
      if (workbook != null) {
        workbook.close();
      }
      throw damaged(source, e);
    }
  }

  private Sheet named(Workbook workbook, String wanted) {
    List<String> names = workbook.sheets().stream().map(Sheet::name).toList();
    List<Integer> found = Selection.matches(Heading.of(names), wanted);
    if (found.isEmpty()) {
      throw new CopulaException(
          source
              + " has no sheet "
              + Words.quote(wanted)
              + "; give --sheet one of "
              + Words.list(names)
              + ", or its number");
    }
    return workbook.sheets().get(found.get(0));
  }

  /** Passes over a cover, a chart and hidden sheets. */
  private Sheet likeliest(Workbook workbook) throws IOException, XMLStreamException {
    List<Sheet> sheets = workbook.sheets();
    if (sheets.size() == 1) {
      return sheets.get(0);
    }
    Sheet chosen = sheets.get(0);
    int best = -1;
    for (int i = 0; i < sheets.size() && best < 2; i++) {
      Sheet sheet = sheets.get(i);
      int likeness = sheet.visible() && sheet.hasCells() ? likeness(workbook, sheet) : -1;
      if (likeness > best) {
        best = likeness;
        chosen = sheet;
      }
    }
    List<String> others = new ArrayList<>(sheets.stream().map(Sheet::name).toList());
    others.remove(chosen.name());
    notes.add(
        "Read sheet "
            + Words.quote(chosen.name())
            + "; --sheet picks another: "
            + Words.list(others)
            + ".");
    return chosen;
  }

  /** 2 if a row has two numbers or dates, else 1 if many rows have one, else 0. */
  private int likeness(Workbook workbook, Sheet sheet) throws IOException, XMLStreamException {
    SheetRows rows = new SheetRows(source, workbook, sheet, 0);
    Row row = new Row();
    int single = 0;
    for (int seen = 0; seen < ROWS_TO_SEE && rows.next(row); seen++) {
      int values = 0;
      for (int cell = 0; cell < row.size(); cell++) {
        Cells.Kind kind = cells.kind(row, cell);
        values += kind == Cells.Kind.NUMBER || kind == Cells.Kind.DATE ? 1 : 0;
      }
      if (values > 1 && cells.hasNumber(row)) {
        return 2;
      }
      single += values > 0 ? 1 : 0;
    }
    return single >= LONG_COLUMN ? 1 : 0;
  }

  static CopulaException damaged(String source, Exception e) {
    return e instanceof CopulaException refusal
        ? refusal
        : new CopulaException(
            source
                + " is damaged, or an archive but not an .xlsx workbook; save it again as .xlsx or CSV",
            e);
  }
}
