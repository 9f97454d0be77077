package org.copula4j.tables;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.tables.TableReader.Returns;

/** Turns prices into returns: log(p[t] / p[t-1]), or p[t] / p[t-1] - 1. */
final class Prices {
  private Prices() {}

  /** Uses up the table of prices: its columns are replaced one by one, to save memory. */
  static Table toReturns(Table prices, Returns kind, boolean newestFirst) {
    int rows = prices.size();
    if (rows < 2) {
      throw new CopulaException(
          prices.source() + " has one row, and a return needs two prices; leave out --returns");
    }
    double[][] columns = prices.columns();
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      if (!prices.labels(j).isEmpty()) {
        // Labels stay with the later price, as weights do.
        columns[j] =
            IntStream.range(1, rows)
                .mapToDouble(i -> column[newestFirst ? rows - 1 - i : i])
                .toArray();
        continue;
      }
      for (int i = 0; i < rows; i++) {
        if (column[i] <= 0) {
          String text = BigDecimal.valueOf(column[i]).stripTrailingZeros().toPlainString();
          throw new CopulaException(
              prices.place(i, j)
                  + ": the price "
                  + Words.quote(text)
                  + " is not positive; leave out --returns if the file"
                  + " holds returns already, or declare the value missing with --na");
        }
      }
      double[] returns = new double[rows - 1];
      for (int i = 1; i < rows; i++) {
        int now = newestFirst ? rows - 1 - i : i;
        double ratio = column[now] / column[newestFirst ? now + 1 : now - 1];
        if (ratio == 0 || Double.isInfinite(ratio)) {
          throw new CopulaException(
              prices.place(now, j)
                  + ": the return is beyond the range of a double; check the price, or leave out --returns");
        }
        // StrictMath gives the same bits, and so the same ties, on every machine.
        returns[i - 1] = kind == Returns.LOG ? StrictMath.log(ratio) : ratio - 1;
      }
      columns[j] = returns;
    }
    return prices.withRows(columns, row -> newestFirst ? rows - 2 - row : row + 1);
  }
}
