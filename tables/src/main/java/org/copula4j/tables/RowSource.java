package org.copula4j.tables;

import java.io.Closeable;
import java.io.IOException;

/** The rows of a text file or a sheet, in order. */
interface RowSource extends Closeable {
  /** The delimiter of columns that runs of spaces separate. */
  char SPACES = ' ';

  /** The delimiter of a sheet, which needs none. */
  char NONE = 0;

  /** Fills {@code row} with the next row, which may be blank; false at the end. */
  boolean next(Row row) throws IOException;

  char delimiter();
}
