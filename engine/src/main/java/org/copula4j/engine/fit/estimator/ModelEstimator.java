package org.copula4j.engine.fit.estimator;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.fit.PartitionedData;
import org.copula4j.engine.fit.advice.FitWarnings;
import org.copula4j.engine.fit.criteria.CellCounts;
import org.copula4j.engine.fit.criteria.Criterion;
import org.copula4j.engine.fit.criteria.Inversion;
import org.copula4j.engine.fit.criteria.MinimumChiSquare;
import org.copula4j.engine.fit.criteria.PartitionedSearch;
import org.copula4j.engine.fit.criteria.PseudoLikelihood;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.fit.tree.TreeSearch;
import org.copula4j.engine.fit.unknowns.OwnEstimates;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.Slot;
import org.copula4j.engine.fit.unknowns.Trees;
import org.copula4j.engine.fit.unknowns.ValidEstimate;
import org.copula4j.engine.fit.vine.EdgeTask;
import org.copula4j.engine.fit.vine.VineEstimate;
import org.copula4j.engine.fit.vine.VineEstimator;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.Assembler;
import org.copula4j.engine.model.language.ModelText;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Search;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.FamilyEstimator;
import org.copula4j.spi.Term;

/** The engine's {@link Estimator}. */
public final class ModelEstimator implements Estimator {
  /** What all copies of an estimator share, so that each dimension is set up once. */
  private record Subject(
      Assembler assembler, ModelText text, boolean isOffered, Map<Integer, Problem> problems) {}

  private final Subject subject;
  private final Optional<Method> method;
  private final MinimumChiSquare grid;
  private final Execution execution;
  private final Optional<ModelFit> earlier;
  private final boolean eager;

  private ModelEstimator(
      Subject subject,
      Optional<Method> method,
      MinimumChiSquare grid,
      Execution execution,
      Optional<ModelFit> earlier,
      boolean eager) {
    this.subject = subject;
    this.method = method;
    this.grid = grid;
    this.execution = execution;
    this.earlier = earlier;
    this.eager = eager;
  }

  public static Estimator of(Assembler assembler, ModelText text) {
    return of(assembler, text, /* isOffered= */ false);
  }

  /**
   * Returns the estimator of a model that a user named, or that a plugin merely offered for a
   * ranking.
   */
  public static Estimator of(Assembler assembler, ModelText text, boolean isOffered) {
    return new ModelEstimator(
        new Subject(assembler, text, isOffered, new ConcurrentHashMap<>()),
        Optional.empty(),
        new MinimumChiSquare(10, 10),
        Execution.parallel(),
        Optional.empty(),
        /* eager= */ false);
  }

  @Override
  public Term<Dependence> term() {
    return Term.named(subject.text().term().definition(), subject.text().term().arguments());
  }

  @Override
  public Method method() {
    return method.orElse(Method.MPL);
  }

  @Override
  public Optional<Method> chosenMethod() {
    return method;
  }

  @Override
  public ModelEstimator using(Method chosen) {
    return new ModelEstimator(subject, Optional.of(chosen), grid, execution, earlier, eager);
  }

  @Override
  public Estimator onGrid(int firstCells, int secondCells) {
    CellCounts.requireGrid(firstCells, secondCells);
    MinimumChiSquare cells = new MinimumChiSquare(firstCells, secondCells);
    return new ModelEstimator(subject, method, cells, execution, earlier, eager);
  }

  @Override
  public Estimator on(Execution chosen) {
    return new ModelEstimator(subject, method, grid, chosen, earlier, eager);
  }

  @Override
  public Estimator startingFrom(Fit fit) {
    if (!(fit instanceof ModelFit start) || !fit.estimator().term().equals(term())) {
      throw new CopulaException(
          "a fit of "
              + fit.estimator()
              + " is no start for "
              + this
              + "; the models must be equal");
    }
    return new ModelEstimator(subject, method, grid, execution, Optional.of(start), eager);
  }

  @Override
  public Estimator withStandardErrors() {
    return new ModelEstimator(subject, method, grid, execution, earlier, /* eager= */ true);
  }

  @Override
  public Fit fit(PseudoObservations data) {
    return naming(() -> fitOrGiveReason(data));
  }

  @Override
  public Fit fit(PartitionedData data) {
    return naming(() -> fitOrGiveReason(data));
  }

  /** Returns a copy for parts of a fit's data, which starts from it and leaves the errors out. */
  ModelEstimator refitting(ModelFit start, Execution chosen) {
    return new ModelEstimator(
        subject,
        method,
        grid,
        chosen.reportingTo((done, total) -> {}),
        // A vine's trees have seen the held-out rows, so they are selected anew.
        Optional.of(start).filter(fit -> !(fit instanceof VineFit)),
        /* eager= */ false);
  }

  /**
   * Returns a copy for a trial on some columns, which leaves the errors out, if the model was
   * merely offered.
   */
  public Optional<ModelEstimator> forTrial(Execution chosen) {
    return subject.isOffered()
        ? Optional.of(
            new ModelEstimator(subject, method, grid, chosen, Optional.empty(), /* eager= */ false))
        : Optional.empty();
  }

  private Fit naming(Supplier<Fit> attempt) {
    try {
      return attempt.get();
    } catch (CopulaException e) {
      throw new CopulaException(Model.abbreviate(this) + " cannot be fitted: " + e.getMessage(), e);
    }
  }

  /** As {@link #fit}, but a refusal does not repeat the model. */
  public Fit fitOrGiveReason(PseudoObservations data) {
    return withMethodFor(data).fitInOnePlace(data, Optional.empty());
  }

  private ModelEstimator withMethodFor(PseudoObservations data) {
    return method.isPresent()
        ? this
        : using(data.whyIntervals().isPresent() ? Method.INTERVAL : Method.MPL);
  }

  private Fit fitInOnePlace(PseudoObservations data, Optional<EdgeTask.Workers> workers) {
    Term<?> term = subject.text().term();
    ModelFit fit =
        VineEstimator.suits(term)
            ? byTrees(data, workers)
            : OwnEstimates.suits(term) ? byFamily(data) : bySearch(data);
    if (eager) {
      fit.computeStandardErrors();
    }
    execution.listener().advanced(1, 1);
    return fit;
  }

  /** Returns whether a term is fitted by other means than a search over its unknowns. */
  static boolean hasOwnEstimator(Term<?> term) {
    return VineEstimator.suits(term) || OwnEstimates.suits(term);
  }

  private Scoring ownScoring(PseudoObservations data) {
    if (method() != Method.MPL && method() != Method.INTERVAL) {
      throw new CopulaException(
          "it has its own estimator, and none by the method "
              + method()
              + "; use the method mpl or interval");
    }
    return Scoring.of(method(), data);
  }

  private ModelFit byTrees(PseudoObservations data, Optional<EdgeTask.Workers> workers) {
    Optional<VineEstimate> start =
        earlier
            .filter(fit -> fit.copula().dimension() == data.dimension())
            .map(fit -> ((VineFit) fit).estimate);
    return new VineFit(
        this,
        data,
        VineEstimator.estimate(
            subject.assembler(), termFor(data), data, ownScoring(data), start, workers, execution));
  }

  private ModelFit byFamily(PseudoObservations data) {
    Scoring scoring = ownScoring(data);
    FamilyEstimator.Result result =
        OwnEstimates.estimate(termFor(data), scoring.boxes(scoring.compact(data)));
    Problem settled = new Problem(subject.assembler(), result.term(), data.dimension());
    ValidEstimate estimate =
        new ValidEstimate(
            new Optimum(new double[0], 0, /* converged= */ true),
            subject.assembler().build(result.term(), data.dimension()));
    return new ModelFit(
        this, settled, data, estimate, result.effectiveParameters(), Optional.empty());
  }

  private ModelFit bySearch(PseudoObservations data) {
    Problem problem = problem(data);
    if (data.totalWeight() <= problem.axes.size() && problem.slots(Slot.Matrix.class).isEmpty()) {
      throw new CopulaException(
          "too few rows: "
              + Math.round(data.totalWeight())
              + " cannot determine "
              + problem.axes.size()
              + " parameters");
    }
    Optional<double[]> warm = earlier.flatMap(fit -> fit.startFor(problem));
    Optimum optimum =
        criterion().estimate(problem, data, new Criterion.Effort(warm, Search.TOLERANCE, quiet()));
    return new ModelFit(
        this,
        problem,
        data,
        ValidEstimate.toValid(problem, optimum),
        problem.axes.size(),
        Optional.empty());
  }

  public Fit fitOrGiveReason(PartitionedData data) {
    Optional<String> ties = data.subsample().whyIntervals();
    // Ties bar all its rivals, and an offered model is not to win a ranking for want of them.
    boolean unrivalled = isOffered() && method.isEmpty() && ties.isPresent();
    if (hasOwnEstimator(subject.text().term()) && !unrivalled) {
      if (data instanceof GatherableData parts) {
        return withMethodFor(data.subsample())
            .fitInOnePlace(parts.allRows(), Optional.of(parts.edgeWorkers()));
      }
      throw new CopulaException(
          "it has its own estimator, which needs all rows in one place; fit a subsample");
    } else if (method() != Method.MPL) {
      throw new CopulaException(
          "partitioned data is fitted by mpl only; for " + method() + ", fit a subsample");
    } else if (method.isEmpty() && ties.isPresent()) {
      throw new CopulaException(
          ties.get()
              + ", which misleads the average ranks that partitioned data is fitted by; count the equal"
              + " rows and fit them with weights on one machine, or choose the method mpl all the same");
    }
    Problem problem = problem(data.subsample());
    Criterion.Effort effort = new Criterion.Effort(Optional.empty(), Search.TOLERANCE, quiet());
    Optimum pilot = criterion().estimate(problem, data.subsample(), effort);
    ValidEstimate result =
        ValidEstimate.toValid(problem, PartitionedSearch.maximise(problem, data, pilot, quiet()));
    // The parts may be gone by the time that the likelihood is asked for.
    double logLikelihood = data.logLikelihood(result.copula());
    return new ModelFit(
        this,
        problem,
        data.subsample(),
        result,
        problem.axes.size(),
        Optional.of(new ModelFit.Whole(data.size(), logLikelihood, FitWarnings.of(data))));
  }

  private Term<?> termFor(PseudoObservations data) {
    Term<?> term = subject.text().termIn(data.dimension());
    int fixed = ModelText.fixedDimension(term).orElse(data.dimension());
    if (fixed != data.dimension()) {
      throw new CopulaException(
          "it has dimension " + fixed + ", but the data has " + data.dimension() + " columns");
    }
    return term;
  }

  private Problem problem(PseudoObservations data) {
    Scoring scoring = Scoring.of(method(), data);
    Term<?> term = termFor(data);
    int fixed = data.dimension();
    OwnEstimates.requireNoneInside(term);
    if (Trees.unknownTree(term).isPresent()) {
      return new Problem(
          subject.assembler(),
          TreeSearch.resolve(subject.assembler(), term, data, scoring, quiet()),
          fixed);
    }
    return subject
        .problems()
        .computeIfAbsent(fixed, d -> new Problem(subject.assembler(), term, d));
  }

  public Assembler assembler() {
    return subject.assembler();
  }

  Criterion criterion() {
    return switch (method()) {
      case MPL -> new PseudoLikelihood(Scoring.POINTS);
      case INTERVAL -> new PseudoLikelihood(Scoring.BOXES);
      case ITAU -> new Inversion(Measure.KENDALL_TAU);
      case IRHO -> new Inversion(Measure.SPEARMAN_RHO);
      case CHI2 -> grid;
    };
  }

  /** Returns the execution for inner work, whose steps mean nothing to a listener. */
  Execution quiet() {
    return execution.reportingTo((done, total) -> {});
  }

  @Override
  public String toString() {
    return subject.text().term().toString();
  }

  /** Returns whether a plugin offered the model, so that no user asked for it by name. */
  public boolean isOffered() {
    return subject.isOffered();
  }
}
