package org.copula4j.tests.gof;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;

/** The data that the tests of this package share. */
final class Data {
  static final Copulas COPULAS = Copulas.load();
  static final Path STOCKS = Path.of("..", "examples", "eustocks.csv");

  private Data() {}

  /** Returns the first 300 log returns of the leading indices; holidays make a dozen of each 0. */
  static Sample returns(int columns) throws IOException {
    List<String[]> prices = Files.readAllLines(STOCKS).stream().map(s -> s.split(",", -1)).toList();
    double[][] rows = new double[300][columns];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns; j++) {
        rows[i][j] =
            StrictMath.log(
                Double.parseDouble(prices.get(i + 2)[j])
                    / Double.parseDouble(prices.get(i + 1)[j]));
      }
    }
    return Sample.ofRows(rows);
  }

  static PseudoObservations draws(String model, int rows, long seed) {
    return PseudoObservations.of(COPULAS.parse(model).sample(rows, seed));
  }

  /** Returns the sample with each column cut into so many unequal levels. */
  static Sample coarsened(Sample sample, int levels) {
    double[][] columns = new double[sample.dimension()][];
    Arrays.setAll(
        columns,
        j -> Arrays.stream(sample.column(j)).map(u -> Math.floor(levels * Math.sqrt(u))).toArray());
    return Sample.ofColumns(columns);
  }
}
