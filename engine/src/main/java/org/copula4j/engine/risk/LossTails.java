package org.copula4j.engine.risk;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.api.Simulation;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.law.EmpiricalMargin;
import org.copula4j.engine.margin.law.LawHolder;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.stress.Stress;
import org.copula4j.engine.stress.events.Condition;
import org.copula4j.engine.stress.events.Range;
import org.copula4j.engine.volatility.NextDayMargin;

/** The tails of the margins that a portfolio's weights turn into losses. */
final class LossTails {
  /** A level should leave at least so many values of an empirical margin beyond it. */
  private static final int LEAST_VALUES = 5;

  private static final int PILOT_ROWS = 1 << 14;
  private static final int PILOT_STEP = 1 << 10;

  private final JointDistribution joint;
  private final double[] weights;
  private final Stress stress;

  LossTails(JointDistribution joint, double[] weights, Stress stress) {
    this.joint = joint;
    this.weights = weights;
    this.stress = stress;
  }

  /** Returns the variables that have a weight, and whose tail no condition cuts off. */
  int[] open() {
    BitSet cut = new BitSet();
    for (String text : stress.conditions()) {
      Condition condition = Condition.parse(text, joint.names(), joint.margins());
      int j = condition.variable();
      Range range = Range.of(condition, joint.margins().get(j));
      if (Double.isFinite(weights[j] > 0 ? range.to() : range.from())) {
        cut.set(j);
      }
    }
    return IntStream.range(0, weights.length).filter(j -> weights[j] != 0 && !cut.get(j)).toArray();
  }

  /** Returns the order from which the moments of a variable's loss are infinite. */
  double index(int variable) {
    Margin margin = joint.margins().get(variable);
    return weights[variable] > 0 ? margin.upperTailIndex() : margin.lowerTailIndex();
  }

  /**
   * The worst value of an empirical margin.
   *
   * @param copies how often the data has it
   */
  private record End(int variable, double value, double probability, long copies) {}

  /** Returns a warning if the scenarios beyond a level rest on the last few values of the data. */
  Optional<String> warning(double level) {
    List<End> ends = Arrays.stream(open()).mapToObj(this::end).flatMap(Optional::stream).toList();
    double[] shares = shares(ends);
    List<String> thin =
        IntStream.range(0, ends.size())
            .filter(k -> (1 - level) * ends.get(k).copies() < (LEAST_VALUES - 1e-9) * shares[k])
            .mapToObj(k -> "'" + joint.names().get(ends.get(k).variable()) + "'")
            .toList();
    return thin.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the scenarios beyond the level "
                + level
                + " rest on fewer than "
                + LEAST_VALUES
                + " values of "
                + Model.abbreviate(String.join(", ", thin))
                + ", and an empirical margin knows nothing worse than its data, so the figures may be far too low; fit margins that have tails, such as gpd_tails");
  }

  /** Values that pile up at an end, as at 0 or at the top of a scale, show that it is real. */
  private Optional<End> end(int variable) {
    Margin margin = joint.margins().get(variable);
    Margin stated = margin instanceof NextDayMargin filtered ? filtered.residual() : margin;
    if (!(LawHolder.unwrapped(stated) instanceof EmpiricalMargin empirical)) {
      return Optional.empty();
    }
    double side = weights[variable] > 0 ? 1 : 0;
    double probability = empirical.mass(empirical.quantile(side));
    return Optional.of(
            new End(
                variable,
                margin.quantile(side),
                probability,
                Math.round(probability * empirical.size())))
        .filter(end -> end.copies() < LEAST_VALUES);
  }

  /** Returns the share of the scenarios at each end, which conditions can raise a long way. */
  private double[] shares(List<End> ends) {
    double[] shares = new double[ends.size()];
    if (!ends.isEmpty() && !stress.conditions().isEmpty()) {
      Simulation pilot = stress.simulation(0);
      double[][] columns = new double[weights.length][PILOT_STEP];
      for (int first = 0; first < PILOT_ROWS; first += PILOT_STEP) {
        pilot.fill(first, PILOT_STEP, columns);
        for (int k = 0; k < shares.length; k++) {
          End end = ends.get(k);
          long hits = Arrays.stream(columns[end.variable()]).filter(x -> x == end.value()).count();
          shares[k] += (double) hits / PILOT_ROWS;
        }
      }
    }
    Arrays.setAll(shares, k -> Math.max(shares[k], ends.get(k).probability()));
    return shares;
  }
}
