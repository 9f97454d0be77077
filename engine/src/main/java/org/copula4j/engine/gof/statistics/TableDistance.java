package org.copula4j.engine.gof.statistics;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.data.ranks.CrossTable;
import org.copula4j.engine.data.steps.DataSteps;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.boxes.CellLaw;

/**
 * A distance for censored or missing values, summed over pairs of columns. Each pair becomes a
 * contingency table, whose censored rows are shared out as the model expects.
 *
 * @param cumulative whether cdfs are compared, as by Cramér and von Mises, or else cells
 */
public record TableDistance(boolean cumulative, int rows, int columns) implements Statistic {
  private static final int MOST_PAIRS = 45;

  @Override
  public double of(PseudoObservations data, Model model, long seed) {

    double sum = 0;
    for (Pair pair : Pair.spread(Pair.all(data.dimension()), MOST_PAIRS)) {
      PseudoObservations both = withBoth(data.columns(List.of(pair.first(), pair.second())));
      CrossTable table =
          new CrossTable(DataSteps.of(both, 0), rows, DataSteps.of(both, 1), columns, both::weight);
      double[] law =
          new CellLaw(model, pair.first(), pair.second())
              .over(table.first.cuts(), table.second.cuts());
      double[] misses = MathArrays.ebeSubtract(table.completed(law), law);
      int width = table.second.count();
      double[][] running = CrossTable.cumulated(misses, width);
      for (int cell = 0; cell < law.length; cell++) {
        double below = running[cell / width + 1][cell % width + 1];
        // A cell that the model all but rules out holds only rounding, unless a row lies in it.
        sum +=
            table.total()
                * (cumulative
                    ? below * below * law[cell]
                    : misses[cell] * misses[cell] / (law[cell] + 1e-12));
      }
    }
    if (Double.isNaN(sum)) {
      throw new CopulaException("the cdf of " + model + " is undefined at a corner of the grid");
    }
    return sum;
  }

  /** Margins from other rows than the table's would add noise that hides a wrong model. */
  private static PseudoObservations withBoth(PseudoObservations pair) {
    BitSet gaps = DataSteps.rowsOf(ValueKind.MISSING, pair, 0);
    gaps.or(DataSteps.rowsOf(ValueKind.MISSING, pair, 1));
    return gaps.isEmpty()
        ? pair
        : pair.withWeights(
            IntStream.range(0, pair.size())
                .mapToDouble(i -> gaps.get(i) ? 0 : pair.weight(i))
                .toArray());
  }

  @Override
  public List<String> notes(PseudoObservations data, Model model) {
    int pairs = data.dimension() * (data.dimension() - 1) / 2;
    return pairs > MOST_PAIRS
        ? List.of("the statistic takes " + MOST_PAIRS + " of the " + pairs + " pairs of columns")
        : List.of();
  }
}
