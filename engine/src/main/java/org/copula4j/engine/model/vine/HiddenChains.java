package org.copula4j.engine.model.vine;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.kernels.Kernels;
import org.copula4j.kernels.RandomStream;

/**
 * Draws the variables that a vine's structure puts before some given ones. Their innovations, the
 * normal scores of their conditional cdfs, are standard normal but for the weight of the given
 * levels. A pool of particles is led to that law by tempering (Del Moral, Doucet and Jasra). Each
 * row then has a Metropolis chain of its own from one particle, for as many steps as the pool took
 * to forget its start.
 */
final class HiddenChains {
  private static final int MOST_HIDDEN = 100;
  private static final int LEAST_BLOCKS = 8;
  private static final int PARTICLES_PER_VARIABLE = 40;
  private static final int MOST_STAGES = 60;
  private static final int MOST_STEPS = 150;

  /** The correlations with its start at which a chain has done, between stages and in the end. */
  private static final double STIRRED = 0.4;

  private static final double FORGOTTEN = 0.03;

  /** Proposals have this much more spread than the pool, to cover its tails. */
  private static final double WIDER = 1.1;

  /** Innovations by variable and row, and the rows' log-weights. */
  private static final class Particles {
    final double[][] scores;
    final double[] logs;

    Particles(double[][] scores, double[] logs) {
      this.scores = scores;
      this.logs = logs;
    }

    Particles pick(int[] rows) {
      return new Particles(
          Arrays.stream(scores).map(column -> Matrices.pick(column, rows)).toArray(double[][]::new),
          Matrices.pick(logs, rows));
    }
  }

  /**
   * Moves that keep a normal law (Crank and Nicolson); with a stride of 1 they draw from it afresh.
   */
  private static final class Proposal {
    final double[] mean;
    final double[][] root;
    final double[][] inverseRoot;
    final double stride;

    Proposal(double[] mean, double[][] root, double[][] inverseRoot, double stride) {
      this.mean = mean;
      this.root = root;
      this.inverseRoot = inverseRoot;
      this.stride = stride;
    }

    Proposal withStride(double other) {
      return new Proposal(mean, root, inverseRoot, other);
    }
  }

  private final Route hull;
  private final Map<Integer, Double> given;
  private final List<Integer> hidden;
  private final List<RandomStream> poolStreams;
  private Particles pool;
  private Proposal proposal;
  private final int steps;

  /** Empty if the given variables can come first, or the others do not depend on them. */
  static Optional<HiddenChains> of(Route hull, Map<Integer, Double> given) {
    List<Integer> hidden = hull.variables().stream().filter(j -> !given.containsKey(j)).toList();
    if (hidden.size() > MOST_HIDDEN) {
      throw new CopulaException(
          "the vine puts "
              + hidden.size()
              + " variables between the given ones, and the limit is "
              + MOST_HIDDEN
              + "; select it with those first, as in vine(?, given=[1, 2])");
    }
    return hidden.isEmpty() ? Optional.empty() : Optional.of(new HiddenChains(hull, given, hidden));
  }

  private HiddenChains(Route hull, Map<Integer, Double> given, List<Integer> hidden) {
    this.hull = hull;
    this.given = given;
    this.hidden = hidden;
    int blocks = Math.max(LEAST_BLOCKS, PARTICLES_PER_VARIABLE * hidden.size() / Block.ROWS);
    this.poolStreams =
        IntStream.range(0, blocks).mapToObj(block -> RandomStream.of(0, ~block)).toList();
    pool = weighed(normals(poolStreams));
    proposal = fitted(1);
    double heat = 0;
    for (int stage = 0; heat < 1; stage++) {
      double rise = rise(1 - heat);
      if (stage == MOST_STAGES || !(rise > 0)) {
        throw refusal("they are impossible together, or all but");
      }
      pool = pool.pick(resampled(rise));
      heat = rise == 1 - heat ? 1 : heat + rise;
      proposal = fitted(proposal.stride);
      stir(heat, STIRRED, /* tunes= */ true);
    }
    proposal = fitted(proposal.stride);
    this.steps = stir(1, FORGOTTEN, /* tunes= */ false);
    if (steps > MOST_STEPS) {
      throw refusal("the Markov chain of the variables between them does not mix");
    }
  }

  private static CopulaException refusal(String cause) {
    return new CopulaException(
        "cannot sample the vine at these given values: "
            + cause
            + "; give less extreme ones, or select it with those variables first, as in vine(?, given=[1, 2])");
  }

  /** Returns each hidden variable's conditional cdf, for a block of rows from each stream. */
  Map<Integer, double[]> draw(List<RandomStream> streams) {
    Particles rows =
        pool.pick(
            Arrays.stream(uniforms(streams)).mapToInt(u -> (int) (u * pool.logs.length)).toArray());
    for (int step = 0; step < steps; step++) {
      move(rows, 1, streams);
    }
    Map<Integer, double[]> cdfs = new HashMap<>();
    for (int j = 0; j < hidden.size(); j++) {
      cdfs.put(hidden.get(j), LevelCode.ofScores(rows.scores[j]));
    }
    return cdfs;
  }

  /**
   * Returns the rise in heat that leaves the pool half its effective size; 0 if it has no weight.
   */
  private double rise(double most) {
    long alive = Arrays.stream(pool.logs).filter(Double::isFinite).count();
    for (double rise = most; alive > hidden.size() && rise > 1e-12; rise *= 0.8) {
      double[] weights = weights(rise);
      if (1 / Matrices.dot(weights, weights) >= alive / 2.0) {
        return rise;
      }
    }
    return 0;
  }

  private double[] weights(double power) {
    double top = Doubles.max(pool.logs);
    return MathArrays.normalizeArray(
        Arrays.stream(pool.logs).map(log -> StrictMath.exp(power * (log - top))).toArray(), 1);
  }

  private int[] resampled(double power) {
    double[] weights = weights(power);
    int[] rows = new int[weights.length];
    double passed = weights[0];
    for (int i = 0, row = 0; i < rows.length; i++) {
      while (passed < (i + 0.5) / rows.length && row < rows.length - 1) {
        passed += weights[++row];
      }
      rows[i] = row;
    }
    return rows;
  }

  private Proposal fitted(double stride) {
    double[] mean = Arrays.stream(pool.scores).mapToDouble(StatUtils::mean).toArray();
    double[][] centred = centred(pool.scores, mean);
    double[][] spread = new double[mean.length][mean.length];
    for (int i = 0; i < mean.length; i++) {
      for (int j = 0; j < mean.length; j++) {
        spread[i][j] =
            Matrices.dot(centred[i], centred[j])
                / pool.logs.length
                * (1 + (WIDER * WIDER - 1) / Math.sqrt(mean.length));
      }
    }
    double[][] root =
        Matrices.cholesky(spread)
            .orElseThrow(() -> refusal("they leave the variables between them no room"));
    return new Proposal(mean, root, Matrices.invertLower(root), stride);
  }

  private static double[][] centred(double[][] scores, double[] mean) {
    return IntStream.range(0, mean.length)
        .mapToObj(j -> Arrays.stream(scores[j]).map(x -> x - mean[j]).toArray())
        .toArray(double[][]::new);
  }

  /** Moves the pool until it has forgotten where it was, and returns the number of steps. */
  private int stir(double heat, double memory, boolean tunes) {
    double[][] start = Arrays.stream(pool.scores).map(double[]::clone).toArray(double[][]::new);
    int count = 0;
    // A correlation near 0 is lost in noise, so a chain's decay is timed to a higher one.
    double target = Math.max(memory, 0.2);
    while (count <= MOST_STEPS && (count == 0 || correlation(start) > target)) {
      double accepted = move(pool, heat, poolStreams);
      if (tunes) {
        proposal =
            proposal.withStride(Math.min(1, proposal.stride * StrictMath.exp(accepted - 0.3)));
      }
      count++;
    }
    return (int) Math.ceil(count * StrictMath.log(memory) / StrictMath.log(target));
  }

  private double correlation(double[][] start) {
    return IntStream.range(0, start.length)
        .mapToDouble(j -> new PearsonsCorrelation().correlation(start[j], pool.scores[j]))
        .max()
        .orElseThrow();
  }

  /** Takes one Metropolis step with each row, and returns the share that moved. */
  private double move(Particles rows, double heat, List<RandomStream> streams) {
    double[][] white = Matrices.times(proposal.inverseRoot, centred(rows.scores, proposal.mean));
    double[][] moved = normals(streams);
    double kept = Math.sqrt(1 - proposal.stride * proposal.stride);
    for (int j = 0; j < moved.length; j++) {
      MathArrays.scaleInPlace(proposal.stride, moved[j]);
      Matrices.addTo(moved[j], kept, white[j]);
    }
    Particles next =
        weighed(centred(Matrices.times(proposal.root, moved), MathArrays.scale(-1, proposal.mean)));
    double[] bars = Columns.map(uniforms(streams), Kernels::log);
    int accepted = 0;
    for (int row = 0; row < bars.length; row++) {
      double gain = heat * (next.logs[row] - rows.logs[row]);
      for (int j = 0; j < moved.length; j++) {
        gain +=
            (square(rows.scores[j][row])
                    - square(next.scores[j][row])
                    + square(moved[j][row])
                    - square(white[j][row]))
                / 2;
      }
      if (gain > bars[row]) {
        accepted++;
        rows.logs[row] = next.logs[row];
        for (int j = 0; j < moved.length; j++) {
          rows.scores[j][row] = next.scores[j][row];
        }
      }
    }
    return (double) accepted / bars.length;
  }

  private static double square(double x) {
    return x * x;
  }

  private Particles weighed(double[][] scores) {
    int rows = scores[0].length;
    Walk walk = new Walk(hull, rows);
    int next = 0;
    for (int variable : hull.variables()) {
      if (given.containsKey(variable)) {
        walk.weigh(Columns.filled(rows, given.get(variable)));
      } else {
        walk.draw(LevelCode.ofScores(scores[next++]));
      }
    }
    return new Particles(scores, walk.logWeights());
  }

  private double[][] normals(List<RandomStream> streams) {
    return hidden.stream()
        .map(any -> Columns.map(uniforms(streams), Kernels::normalQuantile))
        .toArray(double[][]::new);
  }

  private static double[] uniforms(List<RandomStream> streams) {
    double[][] parts = new double[streams.size()][Block.ROWS];
    for (int block = 0; block < parts.length; block++) {
      Kernels.current().uniform(streams.get(block), parts[block], Block.ROWS);
    }
    return Doubles.concat(parts);
  }
}
