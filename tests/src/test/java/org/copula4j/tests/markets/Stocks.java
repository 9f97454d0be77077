package org.copula4j.tests.markets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.copula4j.tables.Table;
import org.copula4j.tables.TableReader;

/** The log returns of examples/eustocks.csv. */
final class Stocks {
  static final Path FILE = Path.of("../examples/eustocks.csv");
  static final List<String> PAIR = List.of("DAX", "FTSE");
  private static final Table TABLE =
      TableReader.standard().returns(TableReader.Returns.LOG).read(FILE);

  private Stocks() {}

  /** Returns a copy of the first rows of some columns. */
  static double[][] columns(List<String> names, int rows) {
    return Arrays.stream(TABLE.select(names).columns())
        .map(column -> Arrays.copyOf(column, rows))
        .toArray(double[][]::new);
  }
}
