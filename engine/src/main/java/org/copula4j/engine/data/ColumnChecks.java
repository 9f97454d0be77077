package org.copula4j.engine.data;

import java.util.List;
import java.util.function.IntFunction;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.spi.Argument;

/** Refuses columns to which no copula can be fitted. */
final class ColumnChecks {
  private ColumnChecks() {}

  static void requireVaried(double[] column, String name) {
    for (double value : column) {
      if (value != column[0]) {
        return;
      }
    }
    throw new CopulaException(
        "column '"
            + name
            + "' is constant (always "
            + new Argument.Scalar(column[0])
            + "), so it says nothing about dependence; leave it out");
  }

  static void requireInside(double[] column, String name, IntFunction<String> rowNames) {
    for (int row = 0; row < column.length; row++) {
      if (column[row] <= 0 || column[row] >= 1) {
        throw new CopulaException(
            rowNames.apply(row)
                + " has "
                + new Argument.Scalar(column[row])
                + " in column '"
                + name
                + "', but data on the unit scale must lie strictly between 0 and 1; remove the"
                + " row, or have the data ranked instead");
      }
    }
  }

  static void requireDistinct(Sample points, List<String> names) {
    for (int second = 1; second < points.dimension(); second++) {
      for (int first = 0; first < second; first++) {
        boolean same = match(points, first, second, /* reversed= */ false);
        if (same || match(points, first, second, /* reversed= */ true)) {
          throw new CopulaException(
              "columns '"
                  + names.get(first)
                  + "' and '"
                  + names.get(second)
                  + (same ? "' have identical ranks" : "' have exactly reversed ranks")
                  + ": their dependence is perfect, and no density fits it; leave one out");
        }
      }
    }
  }

  private static boolean match(Sample points, int first, int second, boolean reversed) {
    for (int row = 0; row < points.size(); row++) {
      double other = points.get(row, second);
      if (Math.abs(points.get(row, first) - (reversed ? 1 - other : other)) > 1e-15) {
        return false;
      }
    }
    return true;
  }
}
