package org.copula4j.plugins.kernel;

import java.util.Arrays;
import java.util.List;

/**
 * The mixture of candidates under which left-out observations are most likely (Smyth and Wolpert).
 */
final class Stack {
  private static final int MOST_STEPS = 60;
  private static final double SETTLED = 1e-3;

  /** Observations that each candidate is granted, which keeps its share above 0. */
  private static final double PRIOR = 0.05;

  /** The same for the first candidate, whose share is the least density anywhere. */
  private static final double PRIOR_OF_FIRST = 0.25;

  final double[][] density;
  final double logLikelihood;
  final double heldOutLogLikelihood;

  Stack(Lattice lattice, List<Candidate> candidates) {
    double[] weights = lattice.patches.stream().mapToDouble(Lattice.Patch::weight).toArray();
    double[][] heldOut =
        candidates.stream().map(candidate -> candidate.heldOut).toArray(double[][]::new);
    double[] shares = shares(heldOut, weights, lattice.totalWeight);
    density = new double[lattice.size][lattice.size];
    for (int k = 0; k < shares.length; k++) {
      for (int i = 0; i < lattice.size; i++) {
        Vectors.addTo(density[i], shares[k], candidates.get(k).density[i]);
      }
    }
    double[] mixed = mixed(heldOut, shares);
    double seen = 0;
    double unseen = 0;
    for (int p = 0; p < mixed.length; p++) {
      seen += weights[p] * StrictMath.log(lattice.patches.get(p).mean(density));
      unseen += weights[p] * StrictMath.log(mixed[p]);
    }
    logLikelihood = seen;
    heldOutLogLikelihood = unseen;
  }

  /** By Newton's method; the EM algorithm needs a thousand rounds for candidates so much alike. */
  private static double[] shares(double[][] heldOut, double[] weights, double total) {
    int count = heldOut.length;
    double[] shares = new double[count];
    Arrays.fill(shares, 1.0 / count);
    double promised = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_STEPS && promised > SETTLED; round++) {
      double[][] system = newtonEquations(heldOut, weights, total, shares);
      double[] gradient = Arrays.stream(system).mapToDouble(equation -> equation[count]).toArray();
      double[] step = Vectors.solve(system);
      promised = Vectors.dot(gradient, step);
      double length = 1;
      for (int k = 0; k < count; k++) {
        length = step[k] < 0 ? Math.min(length, 0.9 * shares[k] / -step[k]) : length;
      }
      Vectors.addTo(shares, length, step);
    }
    double sum = Arrays.stream(shares).sum();
    return Arrays.stream(shares).map(share -> share / sum).toArray();
  }

  /** Charging each share the number of observations takes the place of their sum being 1. */
  private static double[][] newtonEquations(
      double[][] heldOut, double[] weights, double total, double[] shares) {
    int count = shares.length;
    double[] mixed = mixed(heldOut, shares);
    double[] once = new double[mixed.length];
    double[] twice = new double[mixed.length];
    for (int p = 0; p < mixed.length; p++) {
      once[p] = weights[p] / mixed[p];
      twice[p] = once[p] / mixed[p];
    }
    double[][] system = new double[count][count + 1];
    double[] scaled = new double[mixed.length];
    for (int k = 0; k < count; k++) {
      for (int p = 0; p < scaled.length; p++) {
        scaled[p] = heldOut[k][p] * twice[p];
      }
      for (int l = 0; l <= k; l++) {
        system[k][l] = Vectors.dot(scaled, heldOut[l]);
        system[l][k] = system[k][l];
      }
      double prior = k == 0 ? PRIOR_OF_FIRST : PRIOR;
      system[k][k] = system[k][k] * (1 + 1e-12) + prior / (shares[k] * shares[k]);
      system[k][count] = Vectors.dot(heldOut[k], once) + prior / shares[k] - total;
    }
    return system;
  }

  private static double[] mixed(double[][] heldOut, double[] shares) {
    double[] mixed = new double[heldOut[0].length];
    for (int k = 0; k < shares.length; k++) {
      Vectors.addTo(mixed, shares[k], heldOut[k]);
    }
    return mixed;
  }
}
