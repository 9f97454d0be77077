package org.copula4j.engine.data.checks;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Finds that there are too few rows. */
public final class RowCounts {
  /** With fewer rows, a 95% interval of tau is wider than 0.5 at independence. */
  private static final int FEW = 30;

  /** The share of dropped rows that deserves a warning. */
  private static final double MANY_DROPPED = 0.1;

  private RowCounts() {}

  /** Returns a warning if many rows were lost to missing values. */
  public static Optional<String> dropped(long kept, long dropped) {
    return dropped <= MANY_DROPPED * (kept + dropped)
        ? Optional.empty()
        : Optional.of(
            dropped
                + " of "
                + (kept + dropped)
                + " rows were dropped for missing values, which wastes data and can bias the result;"
                + " keep them (--missing keep), or leave out the columns with most gaps");
  }

  /** Returns a warning if the rows are too few for any model. */
  public static Optional<String> tooFew(long rows, int columns) {
    if (rows <= columns) {
      return Optional.of(
          "too few rows: "
              + rows
              + " cannot show the dependence of "
              + columns
              + " columns, and ranks so coarse bias every estimate; choose fewer columns, or check"
              + " that the table is not transposed");
    }
    return rows >= FEW
        ? Optional.empty()
        : Optional.of(
            "too few rows: "
                + rows
                + " cannot tell families apart, and standard errors and"
                + " p-values are rough below "
                + FEW);
  }

  /**
   * Returns a warning if gaps leave two columns too few rows in common.
   *
   * @param seen the rows in which each column has a value
   */
  public static Optional<String> overlap(
      List<String> names, List<BitSet> seen, IntToDoubleFunction weights) {
    for (int second = 1; second < names.size(); second++) {
      for (int first = 0; first < second; first++) {
        BitSet both = (BitSet) seen.get(first).clone();
        both.and(seen.get(second));
        double rows = 0;
        for (int row = both.nextSetBit(0); row >= 0 && rows < FEW; row = both.nextSetBit(row + 1)) {
          rows += weights.applyAsDouble(row);
        }
        if (rows < FEW) {
          return Optional.of(
              "too few rows: only "
                  + Math.round(rows)
                  + " have both '"
                  + names.get(first)
                  + "' and '"
                  + names.get(second)
                  + "', so little is known of their dependence");
        }
      }
    }
    return Optional.empty();
  }
}
