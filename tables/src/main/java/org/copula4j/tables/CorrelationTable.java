package org.copula4j.tables;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * A symmetric table of correlations, in any format that {@link TableReader} reads. Names may stand
 * above the columns, before the rows, or both, and one triangle may be left empty. Immutable.
 */
public final class CorrelationTable {
  private final List<String> names;
  private final double[][] values;
  private final List<String> notes;

  CorrelationTable(List<String> names, double[][] values, List<String> notes) {
    this.names = List.copyOf(names);
    this.values = values;
    this.notes = List.copyOf(notes);
  }

  /**
   * Reads a file.
   *
   * @throws org.copula4j.api.CopulaException if it is not square or not symmetric, has a bad cell,
   *     or its rows' names are not its columns'
   */
  public static CorrelationTable read(Path file) {
    return CorrelationScan.read(Input.of(file));
  }

  /** Reads a stream to its end, and leaves it open. Messages call it {@code source}. */
  public static CorrelationTable read(InputStream bytes, String source) {
    return CorrelationScan.read(Input.of(bytes, source));
  }

  /** Returns the variables' names, all different; none if the file has none. */
  public List<String> names() {
    return names;
  }

  /** Returns a copy of the full matrix, which has ones on its diagonal and the rest in [-1, 1]. */
  public double[][] values() {
    return Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns what was left out or assumed, a sentence each. */
  public List<String> notes() {
    return notes;
  }
}
