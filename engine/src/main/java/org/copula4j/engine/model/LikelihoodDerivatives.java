package org.copula4j.engine.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Expansion;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.kernels.Kernels;
import org.copula4j.spi.Argument;

/** The log-likelihood with its exact gradient and Hessian by some numbers of the model. */
public final class LikelihoodDerivatives {
  private final Guard guard;
  private final int count;

  private LikelihoodDerivatives(Program program, int count) {
    this.guard = Guard.of(program, Likelihood.TOLERANCE);
    this.count = count;
  }

  /** Empty where {@link Model#derivatives} is. */
  public static Optional<LikelihoodDerivatives> of(Model model, List<Argument.Scalar> numbers) {
    return model
        .derivatives(Likelihood.program(model), numbers)
        .map(program -> new LikelihoodDerivatives(program, numbers.size()));
  }

  /** Returns the sums over all rows, unless one is not finite. */
  public Optional<Expansion> sum(Sample points, Execution execution) {
    double[] sums = new double[guard.program().outputCount()];
    long tasks = (points.size() + (Likelihood.ROWS_PER_TASK - 1L)) / Likelihood.ROWS_PER_TASK;
    Tasks.inOrder(
        execution,
        tasks,
        task -> part(points, (int) task * Likelihood.ROWS_PER_TASK),
        part -> Matrices.addTo(sums, 1, part));
    if (!Double.isFinite(Matrices.dot(sums, sums))) {
      return Optional.empty();
    }
    double[][] hessian = new double[count][count];
    for (int i = 0, next = 1 + count; i < count; i++) {
      for (int j = 0; j <= i; j++, next++) {
        hessian[i][j] = sums[next];
        hessian[j][i] = sums[next];
      }
    }
    return Optional.of(
        new Expansion(
            sums[0],
            Arrays.copyOfRange(sums, 1, 1 + count),
            hessian,
            guard.program().isBranchFree()));
  }

  private double[] part(Sample points, int start) {
    Program program = guard.program();
    Block block = program.borrow();
    double[] sums = new double[program.outputCount()];
    int size = Math.min(points.size() - start, Likelihood.ROWS_PER_TASK);
    for (int done = 0; done < size && Double.isFinite(sums[0]); done += Block.ROWS) {
      int rows = Math.min(Block.ROWS, size - done);
      for (int j = 0; j < points.dimension(); j++) {
        points.copyTo(j, start + done, block.input(j), rows);
      }
      if (guard.runWhileFinite(block, rows)) {
        for (int j = 0; j < sums.length; j++) {
          sums[j] += Kernels.current().sum(block.output(j), rows);
        }
      } else {
        sums[0] = Double.NaN;
      }
    }
    program.release(block);
    return sums;
  }
}
