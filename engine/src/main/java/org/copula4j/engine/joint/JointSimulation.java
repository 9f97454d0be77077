package org.copula4j.engine.joint;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Simulation;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.sampling.AbstractSimulation;
import org.copula4j.engine.model.sampling.CopulaSimulation;

/** The quantiles of a copula's rows. */
final class JointSimulation extends AbstractSimulation {
  /** The widest step of a cdf that its middle may stand for. */
  private static final double WIDEST_STEP = 0.01;

  private final CopulaSimulation unit;
  private final List<Margin> margins;
  private final List<String> names;
  private final Map<Integer, Double> given;

  JointSimulation(
      CopulaSimulation unit, List<Margin> margins, List<String> names, Map<Integer, Double> given) {
    this.unit = unit;
    this.margins = margins;
    this.names = names;
    this.given = Map.copyOf(given);
  }

  @Override
  public int dimension() {
    return unit.dimension();
  }

  @Override
  public String method() {
    return unit.method();
  }

  @Override
  public Simulation using(String method) {
    return new JointSimulation(unit.using(method), margins, names, given);
  }

  @Override
  public Simulation quasiRandom() {
    return new JointSimulation(unit.quasiRandom(), margins, names, given);
  }

  @Override
  public Simulation given(int variable, double value) {
    Variables.require(variable, dimension());
    Margin margin = margins.get(variable);
    Level level =
        MarginTails.middle(margin, Double.isNaN(value) ? Double.POSITIVE_INFINITY : value);
    String condition = names.get(variable) + " = " + value;
    if (!(level.logTail() > Double.NEGATIVE_INFINITY)) {
      throw new CopulaException(
          condition
              + " is at or beyond the end of its margin, which runs from "
              + margin.quantile(0)
              + " to "
              + margin.quantile(1));
    } else if (isBetweenCounts(margin, value)) {
      throw new CopulaException(condition + " is impossible, as that variable takes whole numbers");
    } else if (margin.mass(value) > WIDEST_STEP * (1 + 1e-9)) {
      throw new CopulaException(
          condition
              + " is a discrete value, which no one level of the copula stands for; give it to Stress, with the method auto");
    }
    Map<Integer, Double> more = new HashMap<>(given);
    more.put(variable, value);
    return new JointSimulation(unit.given(variable, level), margins, names, more);
  }

  @Override
  public Simulation givenUpperQuantile(int variable, double tail) {
    return new JointSimulation(unit.givenUpperQuantile(variable, tail), margins, names, given);
  }

  /** Between two values of measured data lies a level, but between two counts lies nothing. */
  private static boolean isBetweenCounts(Margin margin, double x) {
    return margin.isDiscrete()
        && x != Math.rint(x)
        && margin.density(Math.floor(x)) > 0
        && margin.density(Math.ceil(x)) > 0
        && margin.cdf(Math.floor(x)) == margin.probabilityBelow(Math.ceil(x));
  }

  @Override
  protected void generate(long firstRow, int rows, double[][] columns) {
    boolean logOdds = unit.fillLevels(firstRow, rows, columns);
    for (int j = 0; j < columns.length; j++) {
      Margin margin = margins.get(j);
      Level level = unit.givenLevels().get(j);
      if (level != null) {
        Double value = given.get(j);
        Arrays.fill(
            columns[j], 0, rows, value != null ? value : MarginTails.quantile(margin, level));
      } else if (logOdds) {
        for (int i = 0; i < rows; i++) {
          columns[j][i] = MarginTails.quantile(margin, Level.ofLogOdds(columns[j][i]));
        }
      } else {
        margin.toQuantiles(columns[j], rows);
      }
      requireFinite(j, columns[j], rows);
    }
  }

  private void requireFinite(int variable, double[] values, int rows) {
    for (int i = 0; i < rows; i++) {
      if (!(Math.abs(values[i]) <= Double.MAX_VALUE)) {
        throw new CopulaException(
            "a draw of "
                + names.get(variable)
                + " is "
                + values[i]
                + ": the quantiles of "
                + Model.abbreviate(margins.get(variable))
                + " do not fit in a double");
      }
    }
  }
}
