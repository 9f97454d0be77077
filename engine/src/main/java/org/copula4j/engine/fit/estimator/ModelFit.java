package org.copula4j.engine.fit.estimator;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.FittedParameter;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.fit.advice.UnboundedLikelihood;
import org.copula4j.engine.fit.errors.StandardErrors;
import org.copula4j.engine.fit.unknowns.Edges;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.ValidEstimate;
import org.copula4j.engine.numerics.optimise.Optimum;

/** The engine's {@link Fit}. */
final class ModelFit implements Fit {
  private final ModelEstimator estimator;
  private final Problem problem;
  private final PseudoObservations data;
  private final long rows;
  private final Optimum optimum;
  private final Copula copula;
  private final double[] values;
  private final Map<Integer, String> edges;
  private final Supplier<Double> logLikelihood;
  private final Supplier<StandardErrors> errors;
  private final Supplier<Optional<String>> whyNoMaximum = Suppliers.memoize(this::findWhyNoMaximum);

  ModelFit(
      ModelEstimator estimator, Problem problem, PseudoObservations data, ValidEstimate result) {
    this(
        estimator,
        problem,
        data,
        result,
        data.size(),
        Suppliers.memoize(() -> result.copula().logLikelihood(data.points(), estimator.quiet())));
  }

  /** The fit of so many rows, of which the data may be a subsample. */
  ModelFit(
      ModelEstimator estimator,
      Problem problem,
      PseudoObservations data,
      ValidEstimate result,
      long rows,
      Supplier<Double> logLikelihood) {
    this.rows = rows;
    this.estimator = estimator;
    this.problem = problem;
    this.data = data;
    this.optimum = result.optimum();
    this.copula = result.copula();
    this.values = problem.unknowns.values(optimum.z);
    this.edges = Edges.of(problem, optimum, values);
    this.logLikelihood = logLikelihood;
    this.errors =
        Suppliers.memoize(
            () ->
                StandardErrors.of(
                    problem, data, result.optimum(), estimator.criterion(), estimator.quiet()));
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
    return IntStream.range(0, values.length).<FittedParameter>mapToObj(Entry::new).toList();
  }

  @Override
  public int freeParameters() {
    return problem.axes.size();
  }

  @Override
  public double logLikelihood() {
    return logLikelihood.get();
  }

  @Override
  public boolean converged() {
    return optimum.converged;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(optimum.notes);
    edges.forEach((index, edge) -> notes.add(problem.names.get(index) + " " + edge));
    if (!converged()) {
      notes.add("the optimiser did not converge; these are the best values that it found");
    }
    return List.copyOf(notes);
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
    return estimator.method() == Method.MPL
        ? UnboundedLikelihood.reason(problem, optimum.z, data.points())
        : Optional.empty();
  }

  private final class Entry implements FittedParameter {
    private final int index;

    Entry(int index) {
      this.index = index;
    }

    @Override
    public String name() {
      return problem.names.get(index);
    }

    @Override
    public double value() {
      return values[index];
    }

    @Override
    public boolean isOnEdge() {
      return edges.containsKey(index);
    }

    @Override
    public OptionalDouble standardError() {
      double scale = Math.sqrt((double) data.size() / rows);
      return isOnEdge()
          ? OptionalDouble.empty()
          : errors.get().of(index).stream().map(error -> error * scale).findFirst();
    }

    @Override
    public Optional<String> whyNoStandardError() {
      if (standardError().isPresent()) {
        return Optional.empty();
      }
      return Optional.of(isOnEdge() ? "it " + edges.get(index) : errors.get().reason());
    }

    @Override
    public String toString() {
      return name() + " = " + value();
    }
  }
}
