package org.copula4j.engine.model.boxes;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.Estimate;
import org.copula4j.api.Execution;
import org.copula4j.engine.model.Likelihood;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.vine.LevelCode;
import org.copula4j.engine.model.vine.VineFormula;
import org.copula4j.engine.numerics.tasks.Tasks;

/** The likelihood of boxes under a vine: an integral for each row that has an interval or a gap. */
final class VineBoxes {
  private static final int POINTS = 64;
  private static final int ROWS_PER_TASK = 64;

  private VineBoxes() {}

  static RowLikelihoods each(Model model, VineFormula vine, Boxes boxes, Execution execution) {
    double[] logs = new double[boxes.size()];
    double[] ofPoints = Likelihood.forSearch(model).each(boxes.pointRows(), execution);
    List<Integer> others = new ArrayList<>();
    for (int row = 0, next = 0; row < logs.length; row++) {
      int at = row;
      if (IntStream.range(0, boxes.dimension()).allMatch(j -> boxes.isPoint(at, j))) {
        logs[row] = ofPoints[next++];
      } else {
        others.add(row);
      }
    }
    List<List<Integer>> tasks = Lists.partition(others, ROWS_PER_TASK);
    double[] variance = {0};
    Tasks.inOrder(
        execution,
        tasks.size(),
        task -> {
          double squares = 0;
          for (int row : tasks.get((int) task)) {
            Estimate log = ofRow(vine, boxes, row);
            logs[row] = log.value();
            squares += StrictMath.pow(boxes.weight(row) * log.error(), 2);
          }
          return squares;
        },
        squares -> variance[0] += squares);
    return new RowLikelihoods(logs, Math.sqrt(variance[0]));
  }

  private static Estimate ofRow(VineFormula vine, Boxes boxes, int row) {
    double[] lower = new double[boxes.dimension()];
    double[] upper = new double[boxes.dimension()];
    double logVolume = 0;
    for (int j = 0; j < lower.length; j++) {
      lower[j] = LevelCode.of(boxes.lower(row, j));
      upper[j] = LevelCode.of(boxes.upper(row, j));
      logVolume +=
          boxes.isPoint(row, j) ? 0 : StrictMath.log(boxes.upper(row, j) - boxes.lower(row, j));
    }
    // Each box has points of its own, so that the rows' errors average out in any order.
    Estimate log =
        vine.over(lower, upper)
            .roughLog(
                Arrays.hashCode(Arrays.stream(upper).map(end -> (float) end).toArray()), POINTS);
    return new Estimate(log.value() - logVolume, log.error());
  }
}
