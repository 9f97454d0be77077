package org.copula4j.plugins.galambos;

import java.util.Arrays;
import org.copula4j.plugins.support.Variates;
import org.copula4j.spi.Procedure;

/**
 * Exact rows of -ln U in any dimension, by the extremal functions of Dombry, Engelke and Oesting
 * (2016, Biometrika 103, 303-317). A row is a pure function of its seed, and takes d of them on
 * average.
 */
final class ExtremalFunctions {
  private final double delta;
  private final int dimension;

  /** A procedure gives one variable, so each thread keeps its last rows for the others. */
  @SuppressWarnings("ThreadLocalUsage") // The rows belong to one sampler, and die with it.
  private final ThreadLocal<Drawn> last =
      ThreadLocal.withInitial(() -> new Drawn(new double[0], 0));

  private final class Drawn {
    final double[] seeds;
    final double[][] rows;

    Drawn(double[] given, int count) {
      this.seeds = Arrays.copyOf(given, count);
      this.rows =
          Arrays.stream(seeds).mapToObj(ExtremalFunctions.this::row).toArray(double[][]::new);
    }
  }

  ExtremalFunctions(double delta, int dimension) {
    this.delta = delta;
    this.dimension = dimension;
  }

  /** Returns one variable as a function of the row's seed. */
  Procedure variable(int j) {
    return new Procedure() {
      @Override
      public double apply(double[] seed) {
        return rows(seed, 1)[0][j];
      }

      @Override
      public void applyToColumns(double[][] seeds, double[] results, int count) {
        double[][] rows = rows(seeds[0], count);
        for (int i = 0; i < count; i++) {
          results[i] = rows[i][j];
        }
      }
    };
  }

  private double[][] rows(double[] seeds, int count) {
    double[] known = last.get().seeds;
    if (!Arrays.equals(known, 0, known.length, seeds, 0, count)) {
      last.set(new Drawn(seeds, count));
    }
    return last.get().rows;
  }

  private double[] row(double seed) {
    Variates random = new Variates(seed);
    double[] x = new double[dimension];
    double[] candidate = new double[dimension];
    Arrays.fill(x, Double.POSITIVE_INFINITY);
    for (int j = 0; j < dimension; j++) {
      for (double arrival = random.exponential(); arrival < x[j]; arrival += random.exponential()) {
        // Seen from variable j, its own Weibull variable is size-biased.
        double biased = random.gamma(1 + 1 / delta);
        boolean isNew = true;
        for (int k = 0; k < dimension && isNew; k++) {
          candidate[k] =
              k == j
                  ? arrival
                  : arrival * StrictMath.exp(StrictMath.log(biased / random.exponential()) / delta);
          isNew = k >= j || candidate[k] >= x[k];
        }
        for (int k = j; k < dimension && isNew; k++) {
          x[k] = Math.min(x[k], candidate[k]);
        }
      }
    }
    return x;
  }
}
