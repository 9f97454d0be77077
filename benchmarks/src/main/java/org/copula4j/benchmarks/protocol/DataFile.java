package org.copula4j.benchmarks.protocol;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.copula4j.api.Sample;

/** The rows that all sides share: little-endian doubles, one column after another. */
public final class DataFile {
  private DataFile() {}

  public static void write(Sample rows, Path file) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * rows.size() * rows.dimension());
    DoubleBuffer values = bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    for (int j = 0; j < rows.dimension(); j++) {
      values.put(rows.column(j));
    }
    try {
      Files.write(file, bytes.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Sample read(Job job) {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Path.of(job.data())));
      DoubleBuffer values = bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
      double[][] columns = new double[job.dimension()][job.rows()];
      for (double[] column : columns) {
        values.get(column);
      }
      return Sample.ofColumns(columns);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
