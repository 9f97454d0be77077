package org.copula4j.tables;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/** A reader with text put before and after it. Closing it leaves that reader open. */
final class FramedReader extends Reader {
  private final Reader[] parts;
  private int current;

  FramedReader(String before, Reader middle, String after) {
    parts = new Reader[] {new StringReader(before), middle, new StringReader(after)};
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    for (; current < parts.length; current++) {
      int count = parts[current].read(buffer, offset, length);
      if (count >= 0) {
        return count;
      }
    }
    return -1;
  }

  @Override
  public void close() {}
}
