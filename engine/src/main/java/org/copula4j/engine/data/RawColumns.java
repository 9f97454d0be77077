package org.copula4j.engine.data;

import java.util.List;
import java.util.function.IntFunction;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.ranks.Levels;
import org.copula4j.engine.data.ranks.Ranks;

/**
 * A table on its way to becoming {@link PseudoObservations}.
 *
 * @param values gives a column, in which NaN is missing
 */
record RawColumns(
    List<String> names, IntFunction<double[]> values, List<Marks> marks, boolean ranked) {
  /** Ranks some of the rows, and refuses columns that say nothing about dependence. */
  PseudoObservations rank(Rows rows, Rows inTheSource, int dropped) {
    Sample.Builder points = Sample.builder(rows.size, names.size());
    List<Marks> kept = marks.stream().map(column -> column.of(rows)).toList();
    for (int j = 0; j < names.size(); j++) {
      double[] column = rows.pick(values.apply(j));
      ColumnChecks.requireInformative(column, kept.get(j), names.get(j));
      if (!ranked) {
        kept.get(j).missing().stream().forEach(row -> column[row] = 0.5);
        points.set(j, 0, column, rows.size);
      } else if (rows.isWeighted() || !kept.get(j).missing().isEmpty()) {
        points.set(j, 0, new Levels(column).averageRanks(rows::weight), rows.size);
      } else {
        Ranks.replace(column, rows.size + 1.0);
        points.set(j, 0, column, rows.size);
      }
    }
    ColumnChecks.requireSeenTogether(kept, rows, names);
    return new PseudoObservations(points.build(), names, inTheSource, kept, dropped, ranked);
  }
}
