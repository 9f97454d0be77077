package org.copula4j.cli.commands;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.table.Table;

/** Reads points of the unit cube, naming the place of any that is not one. */
final class UnitPoints {
  private UnitPoints() {}

  static Sample of(Table table) {
    double[][] columns = table.columns();
    for (int row = 0; row < table.rows(); row++) {
      for (int j = 0; j < columns.length; j++) {
        double u = columns[j][row];
        if (Double.isNaN(u)) {
          throw new CopulaException(
              table.place(row, j) + ": a point needs every coordinate, but this one is missing");
        } else if (u < 0 || u > 1) {
          throw new CopulaException(table.place(row, j) + ": " + outside(NumberText.exact(u)));
        }
      }
    }
    return Sample.ofColumns(columns);
  }

  static Sample parse(List<String> points) {
    return Sample.ofRows(points.stream().map(UnitPoints::parse).toArray(double[][]::new));
  }

  private static double[] parse(String point) {
    return Arrays.stream(point.split(",", -1))
        .mapToDouble(text -> coordinate(text, "--at " + point))
        .toArray();
  }

  /** Reads a number in [0, 1] from the value of an option. */
  static double coordinate(String text, String option) {
    BigDecimal value;
    try {
      value = new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new CopulaException(option + ": '" + text + "' is not a number such as 0.3", e);
    }
    if (value.signum() < 0 || value.compareTo(BigDecimal.ONE) > 0) {
      throw new CopulaException(option + ": " + outside(text.strip()));
    }
    return value.doubleValue();
  }

  private static String outside(String value) {
    return value + " lies outside the unit cube; each coordinate must be in [0, 1]";
  }
}
