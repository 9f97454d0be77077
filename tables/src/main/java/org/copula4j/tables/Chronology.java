package org.copula4j.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.tables.TableReader.DateOrder;
import org.copula4j.tables.TableReader.RowOrder;

/** Sorts the distinct dates of a long table, whose rows may come in any order. */
final class Chronology {
  private final String source;
  private final String column;
  private final Settings options;
  private final Cells cells;

  Chronology(String source, String column, Settings options, Cells cells) {
    this.source = source;
    this.column = column;
    this.options = options;
    this.cells = cells;
  }

  /** Returns each date's place in time, from 0. Two spellings of one date share a place. */
  int[] ranks(List<Cell> dates) {
    DateOrder[] orders = DateOrder.values();
    double[][] keys = new double[orders.length][dates.size()];
    double[] numbers = new double[dates.size()];
    Row row = new Row();
    for (int i = 0; i < numbers.length; i++) {
      row.start(0);
      row.add(dates.get(i).text());
      double number = cells.anyNumber(row, 0);
      // Identifiers of more digits than a double has must stay apart.
      numbers[i] = Math.abs(number) < 0x1p53 ? number : Double.NaN;
      boolean date = cells.dates().parse(row, 0);
      for (int k = 0; k < orders.length; k++) {
        long key = date ? cells.dates().key(orders[k]) : DateSyntax.INVALID;
        keys[k][i] = key == DateSyntax.INVALID ? Double.NaN : key;
      }
    }
    List<int[]> readings = new ArrayList<>();
    int blamed = firstInvalid(numbers);
    for (int k = 0; k < orders.length; k++) {
      // A two-digit year in front is rare, so it counts only where nothing else fits.
      boolean plausible = orders[k] != DateOrder.YMD || readings.isEmpty();
      if (options.dateOrder == null ? plausible : options.dateOrder == orders[k]) {
        int invalid = firstInvalid(keys[k]);
        blamed = Math.max(blamed, invalid);
        if (invalid == numbers.length) {
          readings.add(ranksOf(keys[k]));
        }
      }
    }
    if (!readings.isEmpty()) {
      return choose(readings, dates.get(0));
    }
    return blamed == numbers.length ? ranksOf(numbers) : asTheyCome(dates, dates.get(blamed));
  }

  /** Of two readings, one in which the file is sorted wins. */
  private int[] choose(List<int[]> readings, Cell first) {
    List<int[]> sorted = readings.stream().filter(Chronology::isMonotone).toList();
    List<int[]> likely = sorted.isEmpty() ? readings : sorted;
    if (options.needsTimeOrder() && !Arrays.equals(likely.get(0), likely.get(likely.size() - 1))) {
      throw Timeline.ambiguous(first, source, column);
    }
    return likely.get(0);
  }

  private int[] asTheyCome(List<Cell> dates, Cell blamed) {
    if (options.needsTimeOrder() && options.rowOrder == null) {
      throw new CopulaException(
          blamed.describe(source, column)
              + " is not a date, and returns depend on the order in time; correct it, or take the dates as they first appear with --row-order oldest-first or newest-first");
    }
    boolean reversed = options.rowOrder == RowOrder.NEWEST_FIRST;
    return IntStream.range(0, dates.size()).map(i -> reversed ? dates.size() - 1 - i : i).toArray();
  }

  private static int firstInvalid(double[] keys) {
    int i = 0;
    while (i < keys.length && !Double.isNaN(keys[i])) {
      i++;
    }
    return i;
  }

  private static int[] ranksOf(double[] keys) {
    double[] sorted = Arrays.stream(keys).sorted().distinct().toArray();
    return Arrays.stream(keys).mapToInt(key -> Arrays.binarySearch(sorted, key)).toArray();
  }

  private static boolean isMonotone(int[] ranks) {
    return IntStream.range(1, ranks.length).allMatch(i -> ranks[i] >= ranks[i - 1])
        || IntStream.range(1, ranks.length).allMatch(i -> ranks[i] <= ranks[i - 1]);
  }
}
