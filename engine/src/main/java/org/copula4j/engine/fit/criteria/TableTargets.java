package org.copula4j.engine.fit.criteria;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.CrossTable;
import org.copula4j.engine.data.ranks.Steps;
import org.copula4j.engine.data.steps.DataSteps;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.boxes.CellLaw;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.tasks.Tasks;

/**
 * Tau or rho of tied or censored data, where the sample's differs from the copula's. Both sides are
 * therefore taken on the same contingency table: the model's chances of its cells, and the data's
 * shares, with censored rows shared out as the model expects.
 */
final class TableTargets implements Targets {
  /** Enough to lose next to nothing of a continuous column. */
  private static final int STRIPS = 24;

  private static final int MOST_PAIRS_ALIKE = 100;
  private static final double STEP = 1e-6;

  private final PseudoObservations data;
  private final Measure measure;
  private final Execution execution;
  private final Map<Integer, Steps> steps = new HashMap<>();
  private final Map<Pair, CrossTable> tables = new HashMap<>();

  TableTargets(PseudoObservations data, Measure measure, Execution execution) {
    this.data = data;
    this.measure = measure;
    this.execution = execution;
  }

  @Override
  public OptionalDouble miss(Model model, List<Pair> alike) {
    CellLaw law = new CellLaw(model, alike.get(0).first(), alike.get(0).second());
    double miss =
        Pair.spread(alike, MOST_PAIRS_ALIKE).stream()
            .map(this::table)
            .mapToDouble(table -> miss(table, law.over(table.first.cuts(), table.second.cuts())))
            .average()
            .orElseThrow();
    return Double.isFinite(miss) ? OptionalDouble.of(miss) : OptionalDouble.empty();
  }

  private double miss(CrossTable table, double[] law) {
    double[] shares = table.completed(law);
    return Matrices.dot(law, scores(table, law)) - Matrices.dot(shares, scores(table, shares));
  }

  @Override
  public double[] influence(Model model, List<Pair> alike, PseudoObservations rows) {
    CellLaw cells = new CellLaw(model, alike.get(0).first(), alike.get(0).second());
    List<Pair> pairs = Pair.spread(alike, MOST_PAIRS_ALIKE);
    double[] sum = new double[data.size()];
    for (Pair pair : pairs) {
      Tasks.checkCancelled(execution);
      CrossTable table = table(pair);
      double[] u = table.first.cuts();
      double[] v = table.second.cuts();
      double[] law = cells.over(u, v);
      // Tau is quadratic in the table, and rho linear.
      double degree = measure == Measure.KENDALL_TAU ? 2 : 1;
      Matrices.addTo(
          sum, degree / pairs.size(), table.influence(scores(table, table.completed(law)), law));
      Matrices.addTo(
          sum,
          -1.0 / pairs.size(),
          table.first.influence(gradient(u, cuts -> miss(table, cells.over(cuts, v)))));
      Matrices.addTo(
          sum,
          -1.0 / pairs.size(),
          table.second.influence(gradient(v, cuts -> miss(table, cells.over(u, cuts)))));
    }
    return sum;
  }

  private static double[] gradient(double[] cuts, ToDoubleFunction<double[]> f) {
    double here = f.applyAsDouble(cuts);
    double[] gradient = new double[cuts.length];
    for (int i = 1; i < cuts.length - 1; i++) {
      double step = Math.min(STEP, (cuts[i + 1] - cuts[i]) / 100);
      gradient[i] = (f.applyAsDouble(Objective.with(cuts, i, cuts[i] + step)) - here) / step;
    }
    return gradient;
  }

  /** Returns the score of each cell whose mean under a law is that law's tau-b or rho. */
  private double[] scores(CrossTable table, double[] law) {
    double[] u = table.first.cuts();
    double[] v = table.second.cuts();
    int rows = u.length - 1;
    int columns = v.length - 1;
    double[][] cdf = CrossTable.cumulated(law, columns);
    int power = measure == Measure.KENDALL_TAU ? 2 : 3;
    double scale = Math.sqrt(untied(u, power) * untied(v, power));
    double[] scores = new double[law.length];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double score =
            measure == Measure.KENDALL_TAU
                ? cdf[i][j]
                    + cdf[i + 1][j]
                    + cdf[i][j + 1]
                    + cdf[i + 1][j + 1]
                    - cdf[i][columns]
                    - cdf[i + 1][columns]
                    - cdf[rows][j]
                    - cdf[rows][j + 1]
                    + 1
                : 3 * (u[i] + u[i + 1] - 1) * (v[j] + v[j + 1] - 1);
        scores[i * columns + j] = score / scale;
      }
    }
    return scores;
  }

  private static double untied(double[] cuts, int power) {
    return 1
        - IntStream.range(1, cuts.length)
            .mapToDouble(i -> StrictMath.pow(cuts[i] - cuts[i - 1], power))
            .sum();
  }

  private CrossTable table(Pair pair) {
    return tables.computeIfAbsent(
        pair,
        p -> new CrossTable(steps(p.first()), STRIPS, steps(p.second()), STRIPS, data::weight));
  }

  private Steps steps(int column) {
    return steps.computeIfAbsent(column, j -> DataSteps.of(data, j));
  }
}
