package org.copula4j.cli.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Version 1.0 of NumPy's format: little-endian doubles, row after row. */
final class NpyEncoder implements RowEncoder {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
  private static final int ALIGNMENT = 64;

  private final long totalRows;
  private final int width;

  NpyEncoder(long totalRows, int width) {
    if (totalRows < 0 || width < 1) {
      throw new IllegalArgumentException("No matrix has the shape " + totalRows + " x " + width);
    }
    this.totalRows = totalRows;
    this.width = width;
  }

  @Override
  public byte[] header() {
    String fields =
        "{'descr': '<f8', 'fortran_order': False, 'shape': (" + totalRows + ", " + width + "), }";
    int prefix = MAGIC.length + Short.BYTES;
    String padded =
        fields + " ".repeat(Math.floorMod(-(prefix + fields.length() + 1), ALIGNMENT)) + "\n";
    return ByteBuffer.allocate(prefix + padded.length())
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .putShort((short) padded.length())
        .put(padded.getBytes(US_ASCII))
        .array();
  }

  @Override
  public int capacity(int rows) {
    return Math.toIntExact((long) rows * width * Double.BYTES);
  }

  @Override
  public int encode(double[][] columns, int rows, byte[] buffer) {
    if (columns.length != width) {
      throw new IllegalArgumentException(columns.length + " columns for a matrix of " + width);
    }
    ByteBuffer bytes = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
    for (int j = 0; j < width; j++) {
      double[] column = columns[j];
      for (int row = 0; row < rows; row++) {
        bytes.putDouble((row * width + j) * Double.BYTES, NumberText.requireNumber(column[row]));
      }
    }
    return capacity(rows);
  }
}
