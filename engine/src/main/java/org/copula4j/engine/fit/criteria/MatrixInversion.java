package org.copula4j.engine.fit.criteria;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.RootMatrix;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.optimise.GaussNewton;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.jspecify.annotations.Nullable;

/** Sets a whole matrix by inverting each pair's tau or rho, and repairs it if it must. */
public final class MatrixInversion implements Profile.Solver {
  /** With more pairs than this, the inverse is interpolated between as many Chebyshev nodes. */
  private static final int NODES = 16;

  /** The nearest matrix is singular, and so has no density; this keeps it just inside. */
  private static final double LEAST_EIGENVALUE = 1e-6;

  private final Problem problem;
  private final RootMatrix root;
  private final Measure measure;
  private final Execution execution;
  private final double[] targets;
  private final double[] nodes;
  private final double[][] positions;
  private double[] inverted = {};
  private @Nullable RepairedMatrix repaired;

  public MatrixInversion(
      Problem problem, RootMatrix root, Measure measure, double[][] sample, Execution execution) {
    this.problem = problem;
    this.root = root;
    this.measure = measure;
    this.execution = execution;
    this.targets =
        Pair.all(sample.length).stream().mapToDouble(p -> sample[p.first()][p.second()]).toArray();
    double least = Arrays.stream(targets).min().orElseThrow();
    double half = (Arrays.stream(targets).max().orElseThrow() - least) / 2;
    this.nodes =
        targets.length <= NODES || half < 1e-6
            ? targets
            : IntStream.range(0, NODES)
                .mapToDouble(i -> least + half * (1 - StrictMath.cos(Math.PI * (i + 0.5) / NODES)))
                .toArray();
    this.positions =
        Arrays.stream(nodes).mapToObj(x -> new double[] {2 * x}).toArray(double[][]::new);
  }

  /** Returns the upper triangle before any repair. */
  public Optional<double[]> entries(double[] z) {
    Problem pair =
        new Problem(problem.assembler, problem.unknowns.term(z).withUnknown(root.parameter()), 2);
    double[] solved = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      double[][] sample = {{1, nodes[i]}, {nodes[i], 1}};
      Optional<Optimum> found =
          new GaussNewton(
                  new Residuals(pair, new SampleTargets(measure, sample, execution), execution)::at,
                  pair.axes)
              .from(positions[i]);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      positions[i] = found.get().z;
      solved[i] = pair.unknowns.values(positions[i])[0];
    }
    return Optional.of(
        nodes == targets
            ? solved
            : Arrays.stream(targets)
                .map(x -> PolynomialFunctionLagrangeForm.evaluate(nodes, solved, x))
                .toArray());
  }

  @Override
  public Optional<Optimum> complete(double[] z) {
    Optional<double[]> entries = entries(z);
    if (entries.isEmpty()) {
      return Optional.empty();
    }
    // A repair is slow, and the other parameters often leave the matrix as it was.
    if (repaired == null || !Arrays.equals(entries.get(), inverted)) {
      inverted = entries.get();
      repaired = new RepairedMatrix(root.slot(), inverted, LEAST_EIGENVALUE, execution);
    }
    return Optional.of(
        repaired.placedIn(z, /* converged= */ true, "inverting " + Measures.name(measure)));
  }
}
