package org.copula4j.engine.risk;

import com.google.common.base.Suppliers;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Simulation;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.model.Cube;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.engine.stress.Stress;
import org.copula4j.kernels.Kernels;

/**
 * The weighted sum S = w1 X1 + ... + wd Xd of a joint distribution's variables, taken as a loss:
 * its upper tail is the bad one. For returns, negate the weights. Immutable and thread-safe.
 *
 * <p>The scenarios are the rows of {@link Stress#simulation}, which under no condition are those of
 * {@link JointDistribution#simulation}. Memory grows with the square root of their number, and the
 * results do not depend on the execution.
 */
public final class Portfolio {
  private static final int ROWS_PER_TASK = 1 << 16;
  private static final int VALUES_PER_BLOCK = 1 << 14;

  private final JointDistribution distribution;
  private final double[] weights;
  private final Stress stress;
  private final Supplier<Long> fingerprint = Suppliers.memoize(this::hash);

  private Portfolio(JointDistribution distribution, double[] weights, Stress stress) {
    for (int j = 0; j < weights.length; j++) {
      if (weights[j] != 0 && !distribution.margins().get(j).labels().isEmpty()) {
        throw new CopulaException(
            "the variable '"
                + distribution.names().get(j)
                + "' is a category, which cannot be added up; give it the weight 0");
      }
    }
    this.stress = stress;
    this.distribution = distribution;
    this.weights = weights;
  }

  /** Returns the plain sum of the variables. */
  public static Portfolio of(JointDistribution distribution) {
    double[] ones = new double[distribution.dimension()];
    Arrays.fill(ones, 1);
    return new Portfolio(distribution, ones, Stress.of(distribution));
  }

  /** Returns the sum with one finite weight, of any sign, for each variable. */
  public static Portfolio of(JointDistribution distribution, double... weights) {
    double[] copy = weights.clone();
    if (copy.length != distribution.dimension()) {
      throw new CopulaException(
          "the model has "
              + distribution.dimension()
              + " variables, but there are "
              + copy.length
              + " weights; give one for each");
    } else if (!Arrays.stream(copy).allMatch(Double::isFinite)) {
      throw new CopulaException("every weight must be a finite number");
    }
    return new Portfolio(distribution, copy, Stress.of(distribution));
  }

  /**
   * Returns the sum with weights by the variables' names, as {@link JointDistribution#indexOf}
   * finds them, and one weight for all other variables.
   *
   * @throws CopulaException if a name is unknown, a variable has two weights, or a weight is not
   *     finite
   */
  public static Portfolio of(
      JointDistribution distribution, Map<String, Double> named, double others) {
    double[] weights = new double[distribution.dimension()];
    Arrays.fill(weights, others);
    Set<Integer> seen = new HashSet<>();
    named.forEach(
        (name, weight) -> {
          int variable = distribution.indexOf(name);
          if (!seen.add(variable)) {
            throw new CopulaException(
                "the variable '"
                    + distribution.names().get(variable)
                    + "' has two weights; give one");
          }
          weights[variable] = weight;
        });
    return of(distribution, weights);
  }

  /** Returns a copy whose risk is that under further conditions; see {@link Stress#given(List)}. */
  public Portfolio given(List<String> conditions) {
    return new Portfolio(distribution, weights, stress.given(conditions));
  }

  /** Returns the distribution under the portfolio's conditions, which may be none. */
  public Stress stress() {
    return stress;
  }

  /** Returns the joint distribution, without any conditions. */
  public JointDistribution distribution() {
    return distribution;
  }

  /** Returns a copy of the weights. */
  public double[] weights() {
    return weights.clone();
  }

  /** Returns the risk at one level, on all cores. */
  public Risk risk(long scenarios, long seed, double level) {
    return risks(scenarios, seed, Execution.parallel(), level).get(0);
  }

  /**
   * Returns the risk at each level, from the same scenarios. Progress is reported in rows.
   *
   * @throws CopulaException if a level is not inside (0, 1), or leaves no scenario beyond it
   */
  public List<Risk> risks(long scenarios, long seed, Execution execution, double... levels) {
    RiskPass pass = firstPass(scenarios, seed, levels);
    while (!pass.isFinished()) {
      long rows = pass.rows();
      Execution.ProgressListener inRows =
          (done, tasks) ->
              execution.listener().advanced(Math.min(rows, done * ROWS_PER_TASK), scenarios);
      pass = pass.next(scan(pass, 0, rows, execution.reportingTo(inRows)));
    }
    return pass.results();
  }

  /**
   * Returns the reasons to distrust the risk at a level, as clauses; none if all is well. They are
   * those of the {@linkplain Stress#warnings conditions}, and an empirical margin whose data does
   * not reach that far.
   *
   * @throws CopulaException if the level is not inside (0, 1)
   */
  public List<String> warnings(double level) {
    Cube.requireLevel(level);
    return Stream.concat(
            stress.warnings().stream(),
            new LossTails(distribution, weights, stress).warning(level).stream())
        .toList();
  }

  /** Starts the computation of {@link #risks}, for a caller who spreads it over machines. */
  public RiskPass firstPass(long scenarios, long seed, double... levels) {
    if (scenarios < 2) {
      throw new CopulaException("there must be at least 2 scenarios, but there are " + scenarios);
    }
    double lowestIndex = Double.POSITIVE_INFINITY;
    String heaviest = "";
    LossTails tails = new LossTails(distribution, weights, stress);
    for (int j : tails.open()) {
      if (tails.index(j) < lowestIndex) {
        lowestIndex = tails.index(j);
        heaviest =
            "The margin "
                + Model.abbreviate(distribution.margins().get(j))
                + " of "
                + distribution.names().get(j);
      }
    }
    return RiskPass.first(
        new RiskPass.Job(fingerprint.get(), weights.length, scenarios, seed, lowestIndex, heaviest),
        levels);
  }

  /**
   * Scans any range of a pass's rows.
   *
   * @throws CopulaException if the range is not in the pass, or the pass is another portfolio's
   */
  public RiskTally scan(RiskPass pass, long firstRow, long rows, Execution execution) {
    if (pass.job().portfolio() != fingerprint.get()) {
      throw new CopulaException("this pass was started for another model or other weights");
    } else if (firstRow < 0 || rows < 0 || rows > pass.rows() - firstRow) {
      throw new CopulaException(
          "a pass of " + pass.rows() + " rows has no " + rows + " from row " + firstRow + " on");
    }
    Simulation simulation = stress.simulation(pass.job().seed());
    LevelTally[] total = pass.emptyTallies();
    Tasks.inOrder(
        execution,
        (rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        task -> {
          long done = task * ROWS_PER_TASK;
          int count = (int) Math.min(ROWS_PER_TASK, rows - done);
          return tally(simulation, firstRow + done, count, pass.emptyTallies(), execution);
        },
        part -> {
          for (int i = 0; i < total.length; i++) {
            total[i].add(part[i]);
          }
        });
    return new RiskTally(pass.fingerprint(), firstRow, rows, total);
  }

  private LevelTally[] tally(
      Simulation simulation, long firstRow, int rows, LevelTally[] tallies, Execution execution) {
    int step = Block.ROWS * Math.max(1, VALUES_PER_BLOCK / Block.ROWS / weights.length);
    double[][] columns = new double[weights.length][step];
    double[] sums = new double[step];
    for (int done = 0, count; done < rows; done += count) {
      if (execution.isCancelled()) {
        throw new CancellationException("the work was cancelled");
      }
      count = Math.min(rows - done, step - (int) ((firstRow + done) % Block.ROWS));
      simulation.fill(firstRow + done, count, columns);
      addUp(columns, count, sums);
      for (LevelTally tally : tallies) {
        tally.add(sums, columns, weights, count);
      }
    }
    return tallies;
  }

  private void addUp(double[][] columns, int count, double[] sums) {
    Arrays.fill(sums, 0);
    for (int j = 0; j < weights.length; j++) {
      double weight = weights[j];
      double[] column = columns[j];
      for (int i = 0; i < count; i++) {
        sums[i] += weight * column[i];
      }
    }
    if (!Kernels.current().allWithin(sums, -1e307, 1e307, count)) {
      throw new CopulaException("a weighted sum overflows a double; take smaller weights or units");
    }
  }

  /** Uses the numbers that a model gives, as its text may differ between versions of Java. */
  private long hash() {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    double[][] row = new double[weights.length][1];
    stress.simulation(0).fill(0, 1, row);
    for (int j = 0; j < weights.length; j++) {
      hasher.putDouble(weights[j]).putDouble(row[j][0]);
    }
    return hasher.hash().asLong();
  }
}
