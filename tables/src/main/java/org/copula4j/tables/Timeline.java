package org.copula4j.tables;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.copula4j.api.CopulaException;
import org.copula4j.tables.TableReader.DateOrder;
import org.copula4j.tables.TableReader.RowOrder;
import org.jspecify.annotations.Nullable;

/** Follows a column of dates, under each order of day and month, to see which way time runs. */
final class Timeline {
  private static final DateOrder[] ORDERS = DateOrder.values();

  private final long[] previous = new long[ORDERS.length];
  private final int[] direction = new int[ORDERS.length];

  /** The first date that is invalid or out of sequence. */
  private final @Nullable Cell[] faults = new Cell[ORDERS.length];

  private @Nullable Cell first;

  Timeline() {
    Arrays.fill(previous, DateSyntax.INVALID);
  }

  /** Takes the date that {@code dates} has just parsed from this cell. */
  void add(DateSyntax dates, Row row, int cell) {
    if (first == null) {
      first = Cell.of(row, cell);
    }
    for (int i = 0; i < ORDERS.length; i++) {
      if (faults[i] == null) {
        long key = dates.key(ORDERS[i]);
        int step = previous[i] == DateSyntax.INVALID ? 0 : Long.compare(key, previous[i]);
        if (key == DateSyntax.INVALID || step * direction[i] < 0) {
          faults[i] = Cell.of(row, cell);
        }
        direction[i] = step == 0 ? direction[i] : step;
        previous[i] = key;
      }
    }
  }

  /** The directions in which the dates can be read as sorted: none, one, or both if ambiguous. */
  Set<RowOrder> readings(@Nullable DateOrder given) {
    Set<RowOrder> readings = EnumSet.noneOf(RowOrder.class);
    for (int i = 0; i < ORDERS.length; i++) {
      // A two-digit year in front is rare, so it counts only where nothing else fits.
      boolean plausible = ORDERS[i] != DateOrder.YMD || readings.isEmpty();
      if (faults[i] == null && (given == null ? plausible : given == ORDERS[i])) {
        readings.add(direction[i] < 0 ? RowOrder.NEWEST_FIRST : RowOrder.OLDEST_FIRST);
      }
    }
    return readings;
  }

  /** Explains why there is not exactly one reading. */
  CopulaException refusal(@Nullable DateOrder given, String source, String column) {
    Cell blamed = Objects.requireNonNull(first);
    if (!readings(given).isEmpty()) {
      return ambiguous(blamed, source, column);
    }
    for (int i = 0; i < ORDERS.length; i++) {
      Cell fault = faults[i];
      if (fault != null && fault.line() > blamed.line() && (given == null || given == ORDERS[i])) {
        blamed = fault;
      }
    }
    return new CopulaException(
        blamed.describe(source, column)
            + " breaks the order of the dates, which returns depend on; sort the rows by date, give --pivot if they hold several series, or take them as they stand with --row-order oldest-first or newest-first");
  }

  static CopulaException ambiguous(Cell date, String source, String column) {
    return new CopulaException(
        date.describe(source, column)
            + " can be read in more than one way, and returns depend on which; give --date-order dmy, mdy or ymd");
  }
}
