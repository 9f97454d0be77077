package org.copula4j.engine.joint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Cube;

/** The Rosenblatt transform of rows on their margins' scales. */
final class JointRosenblatt {
  /** No single level can stand for a value with more probability than this. */
  private static final double WIDEST_STEP = 0.01;

  private JointRosenblatt() {}

  static Sample levels(List<Margin> margins, List<String> names, Sample points) {
    if (points.dimension() != margins.size()) {
      throw new CopulaException(
          "the points have "
              + points.dimension()
              + " coordinates, but the model has dimension "
              + margins.size());
    }
    double[][] columns = new double[margins.size()][];
    for (int j = 0; j < columns.length; j++) {
      Margin margin = margins.get(j);
      columns[j] = points.column(j);
      for (int row = 0; row < points.size(); row++) {
        double x = columns[j][row];
        columns[j][row] = Double.isNaN(x) ? x : MarginTails.middle(margin, x).value();
        if (!Cube.isLevel(columns[j][row])) {
          throw refusal(
              row,
              names.get(j),
              x,
              "lies outside its margin, or too far in its tail for a double to hold its level");
        } else if (margin.mass(x) > WIDEST_STEP) {
          throw refusal(
              row,
              names.get(j),
              x,
              "has a probability above 1%, so no single level stands for it; the transform needs margins that are nearly continuous");
        }
      }
    }
    return Sample.ofColumns(columns);
  }

  private static CopulaException refusal(int row, String name, double x, String cause) {
    return new CopulaException("row " + (row + 1) + ": " + name + " = " + x + " " + cause);
  }

  static Sample quantiles(List<Margin> margins, Sample levels) {
    return Sample.ofColumns(
        IntStream.range(0, margins.size())
            .mapToObj(j -> Arrays.stream(levels.column(j)).map(margins.get(j)::quantile).toArray())
            .toArray(double[][]::new));
  }
}
