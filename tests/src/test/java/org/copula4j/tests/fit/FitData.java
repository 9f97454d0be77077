package org.copula4j.tests.fit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;

/** Data for the tests of fitting. */
final class FitData {
  static final Copulas COPULAS = Copulas.load();
  static final String STOCKS = "../examples/eustocks.csv";

  private FitData() {}

  static PseudoObservations draw(String model, int rows, long seed) {
    return PseudoObservations.of(COPULAS.parse(model).sample(rows, seed));
  }

  /** Returns the ranked log returns of stock indices, named as in "DAX,CAC". */
  static PseudoObservations stocks(String columns) {
    List<List<String>> lines;
    try {
      lines =
          Files.readAllLines(Path.of(STOCKS)).stream()
              .map(line -> List.of(line.replace("\"", "").split(",", -1)))
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> names = List.of(columns.split(",", -1));
    double[][] returns = new double[names.size()][lines.size() - 2];
    for (int j = 0; j < returns.length; j++) {
      int column = lines.get(0).indexOf(names.get(j));
      double[] prices =
          lines.stream()
              .skip(1)
              .mapToDouble(line -> Double.parseDouble(line.get(column)))
              .toArray();
      Arrays.setAll(returns[j], i -> StrictMath.log(prices[i + 1] / prices[i]));
    }
    return PseudoObservations.of(Sample.ofColumns(returns), names);
  }
}
