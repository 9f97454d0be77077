package org.copula4j.engine.gof.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.api.Simulation;
import org.copula4j.engine.data.EmpiricalCopula;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.Ties;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Probabilities;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.sampling.Samplers;
import org.copula4j.engine.model.sampling.SamplingPlan;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.KernelCalls;
import org.copula4j.engine.numerics.formula.Program;

/**
 * The sum of (C_n(u) - C(u))^2 over the rows. Tied rows stand at their maximal ranks, where C_n has
 * its steps (Kojadinovic).
 *
 * @param samplers present if C is to be replaced by the empirical copula of draws from it, as in
 *     the two-level bootstrap of Genest, Rémillard and Beaudoin
 */
public record CramerVonMises(Optional<Samplers> samplers) implements Statistic {
  private static final int DRAWS_PER_ROW = 10;
  private static final int AMPLE_DRAWS = 200_000;
  private static final int MOST_CALLS_PER_VARIABLE = 100;

  public static CramerVonMises suiting(BuiltCopula copula) {
    boolean simulate = copula.dimension() > 2 && hasCostlyCdf(copula.model());
    return new CramerVonMises(
        simulate ? Optional.of(copula.assembler().samplers()) : Optional.empty());
  }

  /** Above two dimensions a cdf can be a numerical integral, or have a term for each subset. */
  private static boolean hasCostlyCdf(Model model) {
    try {
      Program cdf = new Probabilities(model).cdfProgram();
      int calls = KernelCalls.of(cdf).values().stream().mapToInt(Integer::intValue).sum();
      return cdf.callsProcedure() || calls > MOST_CALLS_PER_VARIABLE * model.dimension();
    } catch (CopulaException tooManyTerms) {
      return true;
    }
  }

  @Override
  public double of(PseudoObservations data, Model model, long seed) {
    double[][] points = new double[data.dimension()][];
    Arrays.setAll(points, j -> data.isRanked() ? atMaximalRanks(data, j) : data.points().column(j));
    double[] cdf =
        samplers.isPresent()
            ? simulated(new SamplingPlan(model, samplers.get()).seeded(seed), points)
            : Guard.of(new Probabilities(model).cdfProgram(), Statistic.ACCURACY)
                .evaluate(points)[0];
    double[] empirical = EmpiricalCopula.of(data).atData();
    double sum = 0;
    for (int row = 0; row < cdf.length; row++) {
      if (!Double.isFinite(cdf[row])) {
        throw model.undefined("cdf", data.points().row(row));
      }
      sum += (empirical[row] - cdf[row]) * (empirical[row] - cdf[row]);
    }
    return sum;
  }

  private static double[] atMaximalRanks(PseudoObservations data, int column) {
    Ties ties = new Ties(data.ranks(column));
    double[] u = new double[data.size()];
    for (int row = 0; row < u.length; row++) {
      u[row] = ties.upTo(row) / (u.length + 1.0);
    }
    return u;
  }

  /** Ranking the draws makes their margins exact, which removes most of the noise. */
  private static double[] simulated(Simulation simulation, double[][] points) {
    PseudoObservations draws = Draws.of(simulation, draws(points[0].length), /* ranked= */ true);
    return EmpiricalCopula.of(draws).cdf(Sample.ofColumns(points));
  }

  private static int draws(int rows) {
    return (int) Math.max(rows, Math.min(AMPLE_DRAWS, (long) DRAWS_PER_ROW * rows));
  }

  @Override
  public List<String> notes(PseudoObservations data, Model model) {
    return samplers.isEmpty()
        ? List.of()
        : List.of(
            "the model's cdf is costly, so it was estimated from "
                + draws(data.size())
                + " draws, for the data and for each replicate alike");
  }
}
