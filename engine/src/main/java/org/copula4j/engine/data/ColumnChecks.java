package org.copula4j.engine.data;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.spi.Argument;

/** Refuses columns to which no copula can be fitted. */
final class ColumnChecks {
  private static final double MOST_WEIGHT = 1e15;

  private ColumnChecks() {}

  static void requireInformative(double[] column, Marks marks, String name) {
    int absent = marks.missing().cardinality();
    if (absent == column.length) {
      throw new CopulaException("column '" + name + "' has no values; leave it out");
    } else if (absent + marks.left().cardinality() + marks.right().cardinality() == column.length) {
      throw new CopulaException(
          "column '"
              + name
              + "' is all censored, so its distribution cannot be estimated; check that the flag is 0"
              + " where a value is exact");
    }
    double first = column[marks.missing().nextClearBit(0)];
    for (double value : column) {
      if (value < first || value > first || marks.isCensored()) {
        return;
      }
    }
    throw new CopulaException(
        "column '"
            + name
            + "' is constant (always "
            + new Argument.Scalar(first)
            + "), so it says nothing about dependence; leave it out");
  }

  static void requireWeights(double[] weights, int size, IntFunction<String> rowNames) {
    if (weights.length != size) {
      throw new CopulaException("there are " + weights.length + " weights for " + size + " rows");
    }
    for (int row = 0; row < size; row++) {
      if (!(weights[row] >= 0 && weights[row] <= MOST_WEIGHT)) {
        throw new CopulaException(
            rowNames.apply(row)
                + (Double.isNaN(weights[row])
                    ? " has no weight"
                    : " has the weight " + new Argument.Scalar(weights[row]))
                + "; a weight counts how often a row occurs, so give one from 0 to 1e15");
      }
    }
  }

  static void requireEnough(Rows rows, int dropped) {
    int least = PseudoObservations.minRows();
    if (rows.total < least) {
      throw new CopulaException(
          "too few rows: at least "
              + least
              + " are needed, but "
              + (rows.isWeighted()
                  ? "the weights sum to " + (float) rows.total
                  : "the data has " + rows.size)
              + (dropped > 0 ? " after dropping " + dropped + " with missing values" : "")
              + (rows.isWeighted() ? "; scale them so that they count observations" : ""));
    }
  }

  static void requireSeenTogether(List<Marks> marks, Rows rows, List<String> names) {
    for (int second = 1; second < marks.size(); second++) {
      for (int first = 0; first < second; first++) {
        BitSet absent = (BitSet) marks.get(first).missing().clone();
        absent.or(marks.get(second).missing());
        if (absent.cardinality() == rows.size) {
          throw new CopulaException(
              "columns '"
                  + names.get(first)
                  + "' and '"
                  + names.get(second)
                  + "' are never seen together, so nothing is known of their dependence; leave one out");
        }
      }
    }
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

  static void requireDistinct(Sample points, List<Marks> marks, List<String> names) {
    for (int second = 1; second < points.dimension(); second++) {
      for (int first = 0; first < second; first++) {
        boolean same = match(points, first, second, /* reversed= */ false);
        boolean censored = marks.get(first).isCensored() || marks.get(second).isCensored();
        if (!censored && (same || match(points, first, second, /* reversed= */ true))) {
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
