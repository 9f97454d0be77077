package org.copula4j.cli.commands;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.cli.output.NumberText;
import org.copula4j.tables.Table;

/** Reads points of the unit cube, or of any scale, naming the place of any that is not one. */
final class UnitPoints {
  private UnitPoints() {}

  static Sample of(Table table, boolean unitScale) {
    double[][] columns = table.columns();
    for (int row = 0; row < table.size(); row++) {
      for (int j = 0; j < columns.length; j++) {
        double u = columns[j][row];
        if (Double.isNaN(u)) {
          throw new CopulaException(
              table.place(row, j) + ": a point needs every coordinate, but this one is missing");
        } else if (unitScale && (u < 0 || u > 1)) {
          throw new CopulaException(table.place(row, j) + ": " + outside(NumberText.exact(u)));
        }
      }
    }
    return Sample.ofColumns(columns);
  }

  static Sample parse(List<String> points, boolean unitScale) {
    return Sample.ofRows(
        points.stream().map(point -> parse(point, unitScale)).toArray(double[][]::new));
  }

  private static double[] parse(String point, boolean unitScale) {
    String option = "--at " + point;
    return Arrays.stream(point.split(",", -1))
        .mapToDouble(text -> unitScale ? level(text, option).doubleValue() : value(text, option))
        .toArray();
  }

  /** Reads any number, or inf with a sign, from the value of an option. */
  static double value(String text, String option) {
    if (text.strip().matches("(?i)[-+]?inf(inity)?")) {
      return text.contains("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return decimal(text, option).doubleValue();
  }

  private static BigDecimal decimal(String text, String option) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new CopulaException(option + ": '" + text + "' is not a number such as 0.3", e);
    }
  }

  /** Reads a number in [0, 1] from the value of an option. */
  static BigDecimal level(String text, String option) {
    BigDecimal value = decimal(text, option);
    if (value.signum() < 0 || value.compareTo(BigDecimal.ONE) > 0) {
      throw new CopulaException(option + ": " + outside(text.strip()));
    }
    return value;
  }

  private static String outside(String value) {
    return value + " lies outside the unit cube; each coordinate must be in [0, 1]";
  }
}
