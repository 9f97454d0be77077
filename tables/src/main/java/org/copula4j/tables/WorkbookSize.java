package org.copula4j.tables;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.copula4j.api.CopulaException;

/** Refuses a workbook that inflates past the limits, before the XML parser holds any of it. */
final class WorkbookSize {
  /** A sheet streams, and spends some 40 bytes of XML on a number of 8. */
  private static final int SHEET_FACTOR = 8;

  /** Shared strings and styles are held in memory, at several times their size. */
  private static final int HELD_DIVISOR = 2;

  private static final int LONGEST_ROW = 4 * TableLimits.MAX_LINE;
  private static final int ROW_TAG = 'r' << 16 | 'o' << 8 | 'w';

  private WorkbookSize() {}

  static void check(String source, File file, TableLimits budget) throws IOException {
    try (ZipFile zip = new ZipFile(file)) {
      long sheets = budget.limit() * SHEET_FACTOR;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        boolean sheet = name.contains("worksheets/") && name.endsWith(".xml");
        if (sheet
            || name.contains("sharedStrings")
            || name.contains("styles")
            || name.contains("workbook")) {
          long limit = sheet ? sheets : budget.limit() / HELD_DIVISOR;
          if (entry.getSize() > limit) {
            throw budget.exceeded();
          }
          try (InputStream xml = zip.getInputStream(entry)) {
            long size = measure(source, xml, entry.getSize(), sheet);
            sheets -= sheet ? size : 0;
          }
        }
      }
    }
  }

  /** Inflates a part, since its declared size can be wrong. */
  private static long measure(String source, InputStream xml, long declared, boolean sheet)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    long lastRow = 0;
    int recent = 0;
    for (int count = xml.read(buffer); count >= 0; count = xml.read(buffer)) {
      for (int i = 0; sheet && i < count; i++) {
        recent = recent << 8 | (buffer[i] & 0xFF);
        lastRow = (recent & 0xFFFFFF) == ROW_TAG ? size : lastRow;
      }
      size += count;
      if (size > declared) {
        throw new IOException("a part of the workbook is larger than it declares");
      }
      if (sheet && size - lastRow > LONGEST_ROW) {
        throw new CopulaException(
            source
                + " has a row past the limit of "
                + (LONGEST_ROW >> 20)
                + " MB of XML; save the table alone, as CSV");
      }
    }
    return size;
  }
}
