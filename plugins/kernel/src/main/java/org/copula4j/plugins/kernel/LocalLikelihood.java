package org.copula4j.plugins.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Local log-quadratic fits at every cell of a lattice, under ever narrower kernels. Each fit is the
 * prior of the next, so the bandwidth adapts to how much data is near. Coordinates are the sum and
 * the difference of the normal scores, each scaled to a variance of 1.
 */
final class LocalLikelihood {
  /** Further than this from the centre, in standard deviations, the density counts as 0. */
  private static final double FARTHEST = 8;

  private static final double NEGLIGIBLE_COUNT = 1e-6;
  private static final int SWEEPS = 4;

  private final Lattice lattice;
  private final double[][] counts;
  private final double stepA;
  private final double stepB;
  private final List<Cell> cells = new ArrayList<>();
  private double precision;

  /** A cell with its fit to all data, and to all but one of its own observations. */
  private record Cell(int i, int j, LocalFit fit, LocalFit without, double toCopula) {}

  LocalLikelihood(Lattice lattice, double[][] counts, double rho) {
    this.lattice = lattice;
    this.counts = counts;
    this.stepA = lattice.spacing / Math.sqrt(2 * (1 + rho));
    this.stepB = lattice.spacing / Math.sqrt(2 * (1 - rho));
    double n = lattice.totalWeight;
    double[] normal = new double[lattice.size];
    Arrays.setAll(normal, k -> StrictMath.exp(-lattice.score(k) * lattice.score(k) / 2));
    for (int i = 0; i < lattice.size; i++) {
      for (int j = 0; j < lattice.size; j++) {
        double a = (i + j - (lattice.size - 1)) * stepA;
        double b = (i - j) * stepB;
        if (a * a + b * b < FARTHEST * FARTHEST) {
          double toCopula = 1 / (n * Math.sqrt(1 - rho * rho) * (normal[i] * normal[j]));
          cells.add(new Cell(i, j, new LocalFit(n, -a, -b), new LocalFit(n, -a, -b), toCopula));
        }
      }
    }
  }

  /** Returns the least bandwidth that still reaches from a cell to its neighbours. */
  double leastBandwidth() {
    return 0.9 * Math.max(stepA, stepB);
  }

  /** Returns the estimate under a bandwidth that is below all earlier ones. */
  Candidate next(double bandwidth) {
    double gain = 1 / (bandwidth * bandwidth) - precision;
    precision += gain;
    KernelSums kernel = new KernelSums(counts, stepA, stepB, bandwidth);
    double[][] density = new double[lattice.size][lattice.size];
    double[][] influence = new double[lattice.size][lattice.size];
    double[] sums = new double[6];
    for (Cell cell : cells) {
      kernel.about(cell.i, cell.j, sums);
      cell.fit.narrow(gain);
      cell.fit.update(sums, 0);
      double height = cell.fit.height();
      density[cell.i][cell.j] = height * cell.toCopula;
      double leftOut = Math.min(1, counts[cell.i][cell.j]);
      if (leftOut > NEGLIGIBLE_COUNT) {
        cell.without.narrow(gain);
        cell.without.update(sums, leftOut);
        double ratio = (height + Double.MIN_NORMAL) / (cell.without.height() + Double.MIN_NORMAL);
        influence[cell.i][cell.j] = Math.max(0, StrictMath.log(ratio)) / leftOut;
      }
    }
    UniformMargins.approach(density, lattice.widths, SWEEPS);
    double[] own =
        lattice.patches.stream()
            .mapToDouble(patch -> influence(patch, density, influence))
            .toArray();
    double share = shareOfMargins(own);
    return new Candidate(lattice, density, p -> own[p] - share * Math.min(1, own[p]));
  }

  /** An observation that is spread over more cells than the kernel is pulls less at each. */
  private double influence(Lattice.Patch patch, double[][] density, double[][] influence) {
    if (patch.isOneCell()) {
      return influence[patch.rows().first][patch.columns().first];
    }
    double[] means = new double[6];
    patch.share(
        density,
        (i, j, chance) -> {
          double a = (i + j) * stepA;
          double b = (i - j) * stepB;
          means[0] += chance * influence[i][j];
          means[1] += chance * a;
          means[2] += chance * b;
          means[3] += chance * a * a;
          means[4] += chance * b * b;
          means[5] += chance * a * b;
        });
    // Sharing out by the estimate wins back part of the pull. The factor is set by simulation.
    double scale = 1.5 * precision;
    double a = 1 + scale * (means[3] - means[1] * means[1]);
    double b = 1 + scale * (means[4] - means[2] * means[2]);
    double c = scale * (means[5] - means[1] * means[2]);
    // No fit follows the data more closely than its own frequencies do.
    double most =
        patch.weight() > 1 ? -StrictMath.log1p(-1 / patch.weight()) : Double.POSITIVE_INFINITY;
    return Math.min(most, means[0] / Math.sqrt(a * b - c * c));
  }

  /**
   * Returns the share of the influence that goes into the margins, which scaling takes out again. A
   * polynomial with k terms in one variable has k (k + 1) / 2 in two, and 2k - 1 are the margins'.
   */
  private double shareOfMargins(double[] influences) {
    double total = 0;
    for (int p = 0; p < influences.length; p++) {
      total += lattice.patches.get(p).weight() * Math.min(1, influences[p]);
    }
    double inOneVariable = (Math.sqrt(8 * total + 1) - 1) / 2;
    return total > 0 ? 1 - Math.max(1, total - (2 * inOneVariable - 1)) / total : 0;
  }
}
