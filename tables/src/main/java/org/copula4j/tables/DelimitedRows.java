package org.copula4j.tables;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.copula4j.api.CopulaException;

/** Rows of text with a delimiter and CSV's quoting. */
final class DelimitedRows extends CsvCallbackHandler<Row> implements RowSource {
  /** A last line of our own. If it ends up inside a cell, a quote was never closed. */
  private static final char END = 0xFFFF;

  private final String source;
  private final char delimiter;
  private final long skipped;
  private final Iterator<Row> records;
  private final List<String> notes;
  private Row row = new Row();
  private boolean notedSpan;

  /** {@code padded} allows spaces around quotes, at the price of a slower parser. */
  DelimitedRows(
      String source,
      Reader text,
      char delimiter,
      boolean padded,
      long skipped,
      List<String> notes) {
    this.notes = notes;
    this.source = source;
    this.delimiter = delimiter;
    this.skipped = skipped;
    this.records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(!padded)
            .trimWhitespacesAroundQuotes(padded)
            .maxBufferSize(TableLimits.MAX_LINE)
            .build(this, new FramedReader("", text, "\n" + END))
            .iterator();
  }

  @Override
  public boolean next(Row target) throws IOException {
    row = target;
    try {
      if (!records.hasNext()) {
        return false;
      }
      records.next();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof CopulaException refusal) {
        throw refusal;
      }
      if (String.valueOf(e.getCause()).contains("after closing quote")) {
        throw badQuote("text follows a closing quote");
      }
      throw TableLimits.lineTooLong(source, row.line());
    }
    if (row.length() == 0 || row.chars()[row.length() - 1] != END) {
      return true;
    }
    if (row.length() == 1 && row.size() == 1) {
      return false;
    }
    throw badQuote(
        "the quote before "
            + Words.quote(row.text(row.size() - 1).lines().findFirst().orElse(""))
            + " is never closed");
  }

  private CopulaException badQuote(String fault) {
    return new CopulaException(
        source
            + ", line "
            + row.line()
            + ": "
            + fault
            + "; correct the line, or pass over a title with --skip");
  }

  @Override
  public char delimiter() {
    return delimiter;
  }

  @Override
  public void close() {}

  @Override
  protected void beginRecord(long line) {
    row.start(line + skipped);
  }

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean quoted) {
    row.add(buffer, offset, length);
    if (row.isOverLimit()) {
      throw TableLimits.lineTooLong(source, row.line());
    }
    for (int at = offset; quoted && !notedSpan && at < offset + length; at++) {
      // Two stray quotes make one cell of all the rows between them.
      if (buffer[at] == '\n'
          && new String(buffer, at, offset + length - at).indexOf(delimiter) >= 0) {
        notes.add(
            "A quoted cell on line "
                + row.line()
                + " goes on over further lines; check that it holds no rows.");
        notedSpan = true;
      } else if (buffer[at] == '\n') {
        break;
      }
    }
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return row.size();
  }

  @Override
  protected void setComment(char[] buffer, int offset, int length) {
    addField(buffer, offset, length, false);
  }

  @Override
  protected void setEmpty() {}

  @Override
  protected Row buildRecord() {
    return row;
  }
}
