package org.copula4j.plugins.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copula4j.spi.FamilyEstimator;
import org.copula4j.spi.Observations;

/**
 * Estimates the table of {@link Kernel}: local fits under several bandwidths, mixed by how well
 * each predicts left-out observations. Values that cover several cells are shared out by the
 * estimate itself, in turns.
 */
final class KernelEstimator {
  private static final int FEWEST_KNOTS = 30;
  private static final int MOST_KNOTS = 100;
  private static final double WIDEST = 2;
  private static final double NARROWING = 0.65;

  /** Bandwidths are tried down to this in any case: a wave shows only under one that is shorter. */
  private static final double ALWAYS_TRIED = 0.5;

  /** What a narrower kernel must lose in held-out log-likelihood for the rest not to be tried. */
  private static final double CLEARLY_WORSE = 3;

  private static final int MOST_TURNS = 20;

  /** A change in log-likelihood that ends the turns. */
  private static final double SETTLED = 0.1;

  private KernelEstimator() {}

  static FamilyEstimator.Result estimate(Observations data) {
    Lattice lattice = new Lattice(data, FEWEST_KNOTS);
    double rho = NormalScores.correlation(lattice);
    int knots = knotsFor(rho, lattice.totalWeight);
    if (knots > FEWEST_KNOTS) {
      lattice = new Lattice(data, knots);
      rho = NormalScores.correlation(lattice);
    }
    Stack stack = fit(lattice, rho, NormalScores.density(lattice, rho));
    for (int turn = 1; turn < MOST_TURNS && !lattice.isExact(); turn++) {
      Stack last = stack;
      stack = fit(lattice, rho, last.density);
      if (stack.heldOutLogLikelihood < last.heldOutLogLikelihood + SETTLED) {
        break;
      }
    }
    return new FamilyEstimator.Result(
        Kernel.of(table(lattice, stack.density, knots)),
        Math.max(0, stack.logLikelihood - stack.heldOutLogLikelihood));
  }

  /**
   * A grid's blur costs about (spacing / conditional deviation)<sup>4</sup> / 16 a row; that may
   * sum to 1/2.
   */
  private static int knotsFor(double rho, double rows) {
    double spacing = 1.7 * Math.sqrt((1 - rho * rho) / Math.sqrt(rows));
    return Math.max(FEWEST_KNOTS, Math.min(MOST_KNOTS, Knots.countFor(spacing)));
  }

  private static Stack fit(Lattice lattice, double rho, double[][] guess) {
    List<Candidate> candidates = new ArrayList<>();
    // Independence and a weaker Gaussian copula leave room for rows far from all others.
    for (double weaker : new double[] {0, rho * rho * rho, rho}) {
      double[][] density = NormalScores.density(lattice, weaker);
      UniformMargins.approach(density, lattice.widths, 1);
      candidates.add(
          new Candidate(lattice, density, p -> weaker == 0 ? 0 : 1 / lattice.totalWeight));
    }
    LocalLikelihood local = new LocalLikelihood(lattice, lattice.counts(guess), rho);
    double best = Double.NEGATIVE_INFINITY;
    for (double bandwidth = WIDEST; bandwidth >= local.leastBandwidth(); bandwidth *= NARROWING) {
      Candidate candidate = local.next(bandwidth);
      candidates.add(candidate);
      double score = score(lattice, candidate);
      if (score < best - CLEARLY_WORSE && bandwidth < ALWAYS_TRIED) {
        break;
      }
      best = Math.max(best, score);
    }
    return new Stack(lattice, candidates);
  }

  private static double score(Lattice lattice, Candidate candidate) {
    double sum = 0;
    for (int p = 0; p < candidate.heldOut.length; p++) {
      sum +=
          lattice.patches.get(p).weight()
              * StrictMath.log(candidate.heldOut[p] + 1 / lattice.totalWeight);
    }
    return sum;
  }

  /**
   * Returns the values at the knots, with uniform margins up to the digits that keep the text
   * short.
   */
  private static double[][] table(Lattice lattice, double[][] density, int knots) {
    double[][] table = new double[knots][];
    Arrays.setAll(
        table,
        i ->
            Arrays.copyOfRange(
                density[lattice.border + i], lattice.border, lattice.border + knots));
    UniformMargins.impose(table, new Knots(knots).weights());
    for (double[] row : table) {
      Arrays.setAll(row, j -> toFiveDigits(row[j]));
    }
    return table;
  }

  private static double toFiveDigits(double value) {
    double scale = 1;
    while (value * scale < 1e4 && scale < 1e22) {
      scale *= 10;
    }
    return Math.rint(value * scale) / scale;
  }
}
