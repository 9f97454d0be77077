package org.copula4j.engine.fit.estimator;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.fit.advice.CrossValidation;
import org.copula4j.engine.fit.advice.FitWarnings;
import org.copula4j.engine.fit.advice.UnboundedLikelihood;
import org.copula4j.engine.fit.criteria.Scoring;
import org.copula4j.engine.fit.errors.EstimatedValue;
import org.copula4j.engine.fit.errors.StandardErrors;
import org.copula4j.engine.fit.unknowns.Edges;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.ValidEstimate;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.boxes.BoxLikelihood;
import org.copula4j.engine.model.boxes.Boxes;
import org.copula4j.engine.model.boxes.RowLikelihoods;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.numerics.optimise.Optimum;

/** The engine's {@link Fit}. */
sealed class ModelFit implements Fit permits VineFit {
  /** A smaller error of a log-likelihood changes none of the digits that people read. */
  private static final double NOTABLE_ERROR = 0.005;

  private final ModelEstimator estimator;
  private final Problem problem;
  private final PseudoObservations data;
  private final Optional<Whole> whole;
  private final long rows;
  private final double effectiveParameters;
  private final Optimum optimum;
  private final BuiltCopula copula;
  private final double[] values;
  private final Map<Integer, String> edges;
  private final Scoring scoring;
  private final Supplier<Estimate> logLikelihood;
  private final Supplier<StandardErrors> errors;
  private final Supplier<List<String>> warnings = Suppliers.memoize(this::findWarnings);
  private final Supplier<Optional<String>> whyNoMaximum = Suppliers.memoize(this::findWhyNoMaximum);

  /** What a fit knows of data that is held in parts, of which it keeps a subsample. */
  record Whole(long rows, double logLikelihood, List<String> warnings) {}

  ModelFit(
      ModelEstimator estimator,
      Problem problem,
      PseudoObservations data,
      ValidEstimate result,
      double effectiveParameters,
      Optional<Whole> whole) {
    this.effectiveParameters = effectiveParameters;
    this.whole = whole;
    this.rows = whole.map(Whole::rows).orElse(Math.round(data.totalWeight()));
    this.estimator = estimator;
    this.problem = problem;
    this.data = data;
    this.optimum = result.optimum();
    this.copula = result.copula();
    this.values = problem.unknowns.values(optimum.z);
    this.edges = Edges.of(problem, optimum, values);
    this.scoring = Scoring.of(estimator.method(), data);
    this.logLikelihood =
        Suppliers.memoize(
            () ->
                whole.map(known -> new Estimate(known.logLikelihood(), 0)).orElseGet(this::score));
    this.errors =
        Suppliers.memoize(
            () ->
                StandardErrors.of(
                    problem,
                    data,
                    scoring,
                    result.optimum(),
                    estimator.criterion(),
                    estimator.quiet()));
  }

  /** Returns the estimate as a start, unless it is far out, where the likelihood is flat. */
  Optional<double[]> startFor(Problem other) {
    boolean usable =
        other.dimension == problem.dimension
            && other.term.equals(problem.term)
            && Arrays.stream(optimum.z).allMatch(z -> Math.abs(z) < 6);
    return usable ? Optional.of(optimum.z) : Optional.empty();
  }

  void computeStandardErrors() {
    parameters().forEach(FittedParameter::standardError);
  }

  @Override
  public Copula copula() {
    return copula;
  }

  @Override
  public Estimator estimator() {
    return estimator;
  }

  @Override
  public PseudoObservations data() {
    return data;
  }

  @Override
  public long rows() {
    return rows;
  }

  @Override
  public List<FittedParameter> parameters() {
    double scale = Math.sqrt((double) Math.round(data.totalWeight()) / rows);
    return IntStream.range(0, values.length)
        .<FittedParameter>mapToObj(
            i ->
                new EstimatedValue(
                    problem.names.get(i),
                    values[i],
                    Optional.ofNullable(edges.get(i)),
                    () -> scale * errors.get().of(i).orElse(0),
                    () -> errors.get().reason()))
        .toList();
  }

  @Override
  public int freeParameters() {
    return (int) Math.ceil(effectiveParameters);
  }

  @Override
  public double effectiveParameters() {
    return effectiveParameters;
  }

  @Override
  public double logLikelihood() {
    return logLikelihood.get().value();
  }

  private Estimate score() {
    Boxes boxes = scoring.boxes(scoring.compact(data));
    if (boxes.asPoints().isPresent() && !boxes.isWeighted()) {
      return new Estimate(copula.logLikelihood(boxes.pointRows(), estimator.quiet()), 0);
    }
    RowLikelihoods each = score(boxes);
    return new Estimate(each.sum(boxes), each.error);
  }

  private RowLikelihoods score(Boxes boxes) {
    copula.requireDensity();
    RowLikelihoods each = BoxLikelihood.of(copula.model()).each(boxes, estimator.quiet());
    if (Arrays.stream(each.logs).anyMatch(Double::isNaN)) {
      throw new CopulaException(
          "the likelihood of " + copula.model() + " is undefined at a row of the data");
    }
    return each;
  }

  @Override
  public double[] logLikelihoods(PseudoObservations other) {
    Scoring same = other.isCensored() ? Scoring.BOXES : scoring;
    return score(same.boxes(other.matchedTo(data.names()))).logs;
  }

  @Override
  public List<String> warnings() {
    return warnings.get();
  }

  private List<String> findWarnings() {
    List<String> warnings = new ArrayList<>(whole.map(Whole::warnings).orElseGet(data::warnings));
    if (scoring == Scoring.POINTS) {
      data.whyIntervals()
          .ifPresent(
              ties ->
                  warnings.add(
                      ties
                          + ", and a likelihood of average ranks can then favour a wrong model; use the method interval"));
    }
    warnings.addAll(FitWarnings.of(this, problem, optimum.z));
    return List.copyOf(warnings);
  }

  @Override
  public double crossValidatedLogLikelihood(int folds, Execution execution) {
    if (whole.isPresent()) {
      throw new CopulaException("partitioned data is not cross-validated; fit a subsample");
    }
    return CrossValidation.logLikelihood(
        data, folds, estimator.refitting(this, execution)::fitOrGiveReason, execution);
  }

  @Override
  public boolean converged() {
    return optimum.converged;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(optimum.notes);
    edges.forEach((index, edge) -> notes.add(problem.names.get(index) + " " + edge));
    if (copula.dimension() > 2 && (scoring == Scoring.BOXES || !data.isComplete())) {
      noteIntegral(notes);
    }
    if (!converged()) {
      notes.add("the optimiser did not converge; these are the best values that it found");
    }
    return List.copyOf(notes);
  }

  private void noteIntegral(List<String> notes) {
    double error = Measures.hasDensity(copula.model()) ? logLikelihood.get().error() : 0;
    if (error >= NOTABLE_ERROR) {
      notes.add(
          String.format(
              Locale.ROOT,
              "the log-likelihood is a numerical integral, with a standard error of %.1g",
              error));
    }
  }

  @Override
  public String toString() {
    return copula.toString();
  }

  @Override
  public Optional<String> whyNoMaximum() {
    return whyNoMaximum.get();
  }

  private Optional<String> findWhyNoMaximum() {
    return estimator.method() == Method.MPL || estimator.method() == Method.INTERVAL
        ? UnboundedLikelihood.reason(problem, optimum.z, scoring.boxes(scoring.compact(data)))
        : Optional.empty();
  }
}
