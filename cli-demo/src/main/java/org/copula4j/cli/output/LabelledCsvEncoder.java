package org.copula4j.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import org.copula4j.api.CopulaException;

/**
 * Comma-separated rows of numbers and labels. A label stays text in a spreadsheet, as a name does.
 */
final class LabelledCsvEncoder implements RowEncoder {
  private final CsvEncoder numbers;

  /** For each column, its labels as they are written; none if it holds numbers. */
  private final byte[][][] labels;

  LabelledCsvEncoder(List<String> names, List<List<String>> labels) {
    this.numbers = new CsvEncoder(names);
    this.labels =
        labels.stream()
            .map(
                own ->
                    own.stream()
                        .map(label -> CsvEncoder.asText(label).getBytes(UTF_8))
                        .toArray(byte[][]::new))
            .toArray(byte[][][]::new);
  }

  @Override
  public byte[] header() {
    return numbers.header();
  }

  @Override
  public int capacity(int rows) {
    long longest =
        Arrays.stream(labels)
            .mapToLong(own -> Arrays.stream(own).mapToInt(label -> label.length).max().orElse(0))
            .sum();
    if (rows * longest > Integer.MAX_VALUE / 2) {
      throw new CopulaException("the labels are too long to be written; shorten them");
    }
    return Math.toIntExact(numbers.capacity(rows) + rows * longest);
  }

  @Override
  public int encode(double[][] columns, int rows, byte[] buffer) {
    DoubleText text = new DoubleText(columns.length);
    int at = 0;
    for (int row = 0; row < rows; row++) {
      for (int j = 0; j < columns.length; j++) {
        text.values[j] = columns[j][row];
      }
      text.convert(columns.length);
      for (int j = 0; j < columns.length; j++) {
        if (labels[j].length == 0) {
          at = text.write(j, buffer, at);
        } else {
          byte[] label = labels[j][(int) columns[j][row]];
          System.arraycopy(label, 0, buffer, at, label.length);
          at += label.length;
        }
        buffer[at++] = (byte) (j + 1 == columns.length ? '\n' : ',');
      }
    }
    return at;
  }
}
