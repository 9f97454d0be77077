package org.copula4j.plugins.kernel;

/**
 * The moments of a lattice's counts under a Gaussian kernel about any cell. The kernel's axes are
 * the lattice's two diagonals, a along and b across, so it is applied to one after the other.
 */
final class KernelSums {
  /** In bandwidths; the kernel is 4e-6 there. */
  private static final double CUT_OFF = 5;

  private final int size;
  private final int reachB;

  /** The kernel times 1, b and b<sup>2</sup>, for each offset across. */
  private final double[] across;

  /**
   * For each i + j and each diagonal i - j, the sums with 1, a and a<sup>2</sup> on that diagonal.
   */
  private final double[][] partial;

  private int firstDiagonal;
  private int lastDiagonal;

  /** Takes the steps from one diagonal of cells to the next, in the units of the bandwidth. */
  KernelSums(double[][] counts, double stepA, double stepB, double bandwidth) {
    size = counts.length;
    int reachA = reach(stepA, bandwidth);
    reachB = reach(stepB, bandwidth);
    double[] along = weights(reachA, stepA, bandwidth);
    across = weights(reachB, stepB, bandwidth);
    firstDiagonal = size;
    lastDiagonal = -size;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (counts[i][j] > 0) {
          firstDiagonal = Math.min(firstDiagonal, i - j);
          lastDiagonal = Math.max(lastDiagonal, i - j);
        }
      }
    }
    partial = new double[2 * size - 1][3 * (lastDiagonal - firstDiagonal + 1)];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (counts[i][j] > 0) {
          spread(counts[i][j], i + j, 3 * (i - j - firstDiagonal), along, reachA);
        }
      }
    }
  }

  private int reach(double step, double bandwidth) {
    return (int) Math.min(2 * size, CUT_OFF * bandwidth / step);
  }

  private static double[] weights(int reach, double step, double bandwidth) {
    double[] weights = new double[3 * (2 * reach + 1)];
    for (int k = 0; k <= 2 * reach; k++) {
      double offset = (k - reach) * step;
      weights[3 * k] = StrictMath.exp(-offset * offset / (2 * bandwidth * bandwidth));
      weights[3 * k + 1] = weights[3 * k] * offset;
      weights[3 * k + 2] = weights[3 * k] * offset * offset;
    }
    return weights;
  }

  private void spread(double count, int place, int slot, double[] along, int reach) {
    int last = Math.min(partial.length - 1, place + reach);
    for (int target = Math.max(0, place - reach); target <= last; target++) {
      double[] sums = partial[target];
      int k = 3 * (place - target + reach);
      sums[slot] += count * along[k];
      sums[slot + 1] += count * along[k + 1];
      sums[slot + 2] += count * along[k + 2];
    }
  }

  /** Writes the sums with 1, a, b, a<sup>2</sup>, b<sup>2</sup> and ab about a cell. */
  void about(int i, int j, double[] sums) {
    double[] diagonals = partial[i + j];
    double one = 0;
    double a = 0;
    double b = 0;
    double aa = 0;
    double bb = 0;
    double ab = 0;
    int last = Math.min(lastDiagonal, i - j + reachB);
    for (int d = Math.max(firstDiagonal, i - j - reachB); d <= last; d++) {
      int slot = 3 * (d - firstDiagonal);
      int k = 3 * (d - (i - j) + reachB);
      one += diagonals[slot] * across[k];
      a += diagonals[slot + 1] * across[k];
      b += diagonals[slot] * across[k + 1];
      aa += diagonals[slot + 2] * across[k];
      bb += diagonals[slot] * across[k + 2];
      ab += diagonals[slot + 1] * across[k + 1];
    }
    sums[0] = one;
    sums[1] = a;
    sums[2] = b;
    sums[3] = aa;
    sums[4] = bb;
    sums[5] = ab;
  }
}
