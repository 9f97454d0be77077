package org.copula4j.spark;

import com.google.common.collect.AbstractIterator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.copula4j.api.Simulation;
import org.jspecify.annotations.Nullable;

/** A range of a simulation's rows, each led by its index, in constant memory. */
final class RowIterator extends AbstractIterator<Row> {
  /** The engine draws rows in blocks of this size; ranges that start at a multiple waste none. */
  static final int BLOCK = 256;

  private static final int ROWS_AT_ONCE = 4 * BLOCK;

  private final Simulation simulation;
  private final List<List<String>> labels;
  private final double[][] columns;
  private final Cluster.Range range;
  private long next;

  /** Takes the labels of each variable, which only a category has. */
  RowIterator(Simulation simulation, List<List<String>> labels, Cluster.Range range) {
    this.labels = labels;
    this.simulation = simulation;
    this.columns = new double[simulation.dimension()][ROWS_AT_ONCE];
    this.range = range;
    this.next = range.from();
  }

  @Override
  protected @Nullable Row computeNext() {
    if (next == range.to()) {
      return endOfData();
    }
    int i = (int) ((next - range.from()) % ROWS_AT_ONCE);
    if (i == 0) {
      simulation.fill(next, (int) Math.min(ROWS_AT_ONCE, range.to() - next), columns);
    }
    Object[] values = new Object[columns.length + 1];
    values[0] = next++;
    for (int j = 0; j < columns.length; j++) {
      values[j + 1] =
          labels.get(j).isEmpty() ? columns[j][i] : labels.get(j).get((int) columns[j][i]);
    }
    return RowFactory.create(values);
  }
}
