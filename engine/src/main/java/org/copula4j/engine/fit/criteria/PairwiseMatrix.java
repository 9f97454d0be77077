package org.copula4j.engine.fit.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.unknowns.Edges;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.RootMatrix;
import org.copula4j.engine.fit.unknowns.Slot;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Starts;
import org.copula4j.engine.numerics.optimise.Subspace;
import org.copula4j.engine.numerics.tasks.Tasks;

/**
 * Fits a correlation matrix pair by pair, where the likelihood of whole rows would be an integral
 * in many dimensions. The family's other parameters maximise the sum of the pairs' likelihoods.
 */
public final class PairwiseMatrix {
  /** The other parameters are shared by all pairs, so this many tell them well enough. */
  private static final int MOST_PAIRS_FOR_THE_REST = 45;

  public final RootMatrix root;

  /** The pairs from which the other parameters come. */
  public final List<Pair> shared;

  private final Problem problem;
  private final PseudoObservations data;
  private final Criterion criterion;
  private final Scoring scoring;
  private final Map<Pair, PseudoObservations> sharedData = new ConcurrentHashMap<>();
  private final Map<Pair, double[]> lastPositions = new ConcurrentHashMap<>();

  private PairwiseMatrix(
      Problem problem,
      RootMatrix root,
      PseudoObservations data,
      Criterion criterion,
      Scoring scoring) {
    this.problem = problem;
    this.root = root;
    this.data = data;
    this.criterion = criterion;
    this.scoring = scoring;
    this.shared = Pair.spread(Pair.all(data.dimension()), MOST_PAIRS_FOR_THE_REST);
  }

  static Optional<PairwiseMatrix> of(
      Problem problem, PseudoObservations data, Criterion criterion, Scoring scoring) {
    return RootMatrix.of(problem)
        .filter(root -> problem.dimension > 2)
        .map(root -> new PairwiseMatrix(problem, root, data, criterion, scoring));
  }

  Optimum estimate(Criterion.Effort effort) {
    Subspace rest = new Subspace(Starts.first(problem.axes), root.otherAxes(problem));
    Objective profile = rest.restrict(z -> profile(z, effort));
    Optimum others =
        rest.indices.length == 0
            ? new Optimum(new double[0], 0, true)
            : effort
                .along(rest.indices)
                .search(rest.axes(problem.axes), profile, profile, data.totalWeight())
                .orElseThrow(problem::refusal);
    double[] z = rest.embed(others.z);
    Problem alone = correlationAlone(z);
    List<Optimum> found =
        each(Pair.all(data.dimension()), effort.execution(), pair -> fit(alone, pair, effort));
    double[] entries =
        found.stream().mapToDouble(pair -> alone.unknowns.values(pair.z)[0]).toArray();
    // An eigenvalue below the entries' noise would give the rows a likelihood near 0.
    double least = Math.min(0.05, 1 / Math.sqrt(data.totalWeight()));
    Optimum whole =
        new RepairedMatrix(root.slot(), entries, least, effort.execution())
            .placedIn(z, found.stream().allMatch(pair -> pair.converged), "the pairs")
            .including(others, rest.indices);
    for (int p = 0; p < found.size(); p++) {
      if (!Edges.isFree(alone, found.get(p), 0)) {
        whole = whole.stopped(root.slot().axis() + p, Optimum.Stop.WALL);
      }
    }
    return whole;
  }

  private double profile(double[] z, Criterion.Effort effort) {
    Problem alone = correlationAlone(z);
    try {
      List<Double> parts =
          each(
              shared,
              effort.execution(),
              pair -> {
                Optimum best = fit(alone, pair, effort);
                return PseudoLikelihood.objective(
                        alone, scoring.boxes(dataOf(pair)), effort.execution())
                    .at(best.z);
              });
      return Objective.finite(parts.stream().mapToDouble(Double::doubleValue).sum());
    } catch (CopulaException e) {
      // If no position works, the fit of all pairs meets the same error and reports it.
      return Objective.EXCLUDED;
    }
  }

  private static <T> List<T> each(List<Pair> pairs, Execution execution, Function<Pair, T> task) {
    List<T> results = new ArrayList<>();
    Tasks.inOrder(
        execution, pairs.size(), index -> task.apply(pairs.get((int) index)), results::add);
    return results;
  }

  /** Returns the problem of a pair's correlation, with the other parameters as at a position. */
  public Problem correlationAlone(double[] z) {
    return new Problem(
        problem.assembler, problem.unknowns.term(z).withUnknown(root.parameter()), 2);
  }

  /** Returns the problem of a pair in which the other parameters are unknown too. */
  public Problem wholePair() {
    return new Problem(problem.assembler, problem.term.withUnknown(root.parameter()), 2);
  }

  /** Returns a pair's distinct rows. */
  public PseudoObservations dataOf(Pair pair) {
    Function<Pair, PseudoObservations> find =
        p -> data.columns(List.of(p.first(), p.second())).distinct();
    return shared.contains(pair) ? sharedData.computeIfAbsent(pair, find) : find.apply(pair);
  }

  /** Fits one pair's correlation, starting where its last fit ended or from its ranks. */
  public Optimum fit(Problem alone, Pair pair, Criterion.Effort effort) {
    double[] start =
        lastPositions.computeIfAbsent(
            pair,
            p -> {
              Sample points =
                  Sample.ofColumns(
                      data.points().column(p.first()), data.points().column(p.second()));
              double rough =
                  Math.max(-0.95, Math.min(0.95, Problem.roughCorrelation(points)[0][1]));
              return new double[] {alone.slots(Slot.Single.class).get(0).scale().position(rough)};
            });
    Optimum found =
        criterion.estimate(
            alone,
            dataOf(pair),
            new Criterion.Effort(
                Optional.of(start),
                effort.tolerance() / 10,
                Execution.sequential().cancelledWhen(effort.execution()::isCancelled)));
    if (Edges.isFree(alone, found, 0)) {
      lastPositions.put(pair, found.z);
    }
    return found;
  }
}
