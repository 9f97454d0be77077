package org.copula4j.cli.output;

import java.util.Arrays;
import java.util.List;

/**
 * Turns blocks of columns into the bytes of a file: the header, then each block in order. Encoders
 * hold no state, so threads can encode blocks side by side.
 */
public interface RowEncoder {
  /** CSV with these column names. Numbers parse back to the same double. */
  static RowEncoder csv(List<String> names) {
    return new CsvEncoder(names);
  }

  /** CSV in which a column that has labels shows them in place of its values 0, 1, and so on. */
  static RowEncoder csv(List<String> names, List<List<String>> labels) {
    return labels.stream().allMatch(List::isEmpty)
        ? csv(names)
        : new LabelledCsvEncoder(names, labels);
  }

  /** NumPy's {@code .npy}: a float64 matrix of this shape. */
  static RowEncoder npy(long rows, int columns) {
    return new NpyEncoder(rows, columns);
  }

  /** The bytes that come before the first row. */
  byte[] header();

  /** The size of a buffer that holds any block of this many rows. */
  int capacity(int rows);

  /**
   * Encodes the first {@code rows} values of each column into a reusable buffer.
   *
   * @param buffer at least {@link #capacity} bytes long
   * @return the number of bytes written
   * @throws IllegalArgumentException if a value is NaN
   */
  int encode(double[][] columns, int rows, byte[] buffer);

  /** Encodes the first {@code rows} values of each column into a new array. */
  default byte[] encode(double[][] columns, int rows) {
    byte[] buffer = new byte[capacity(rows)];
    int length = encode(columns, rows, buffer);
    return length == buffer.length ? buffer : Arrays.copyOf(buffer, length);
  }
}
