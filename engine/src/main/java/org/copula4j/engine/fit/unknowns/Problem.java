package org.copula4j.engine.fit.unknowns;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Density;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.Assembler;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.model.validity.Validator;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Axis;
import org.copula4j.engine.numerics.optimise.Objective;
import org.copula4j.engine.numerics.optimise.Starts;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.spi.Term;

/** A term with unknowns in a dimension: the space that a search moves in. Immutable. */
public final class Problem {
  /** How far a child is moved from its parent to learn on which side it may lie. */
  private static final double PROBE = 0.2;

  public final Assembler assembler;
  public final Term<?> term;
  public final int dimension;
  public final Unknowns unknowns;
  public final List<Axis> axes;
  public final List<String> names;
  private final Supplier<Boolean> isSingular =
      Suppliers.memoize(() -> !Measures.hasDensity(model(genericPoint())));
  private final Supplier<List<List<Pair>>> pairClasses =
      Suppliers.memoize(() -> Pair.classes(model(genericPoint())));

  private final Supplier<TauPath> tauPath = Suppliers.memoize(() -> TauPath.of(this));

  public Problem(Assembler assembler, Term<?> term, int dimension) {
    this.assembler = assembler;
    this.term = term;
    this.dimension = dimension;
    this.unknowns = new Unknowns(term, dimension);
    this.names = unknowns.names();
    this.axes = orientGaps(unknowns.axes());
  }

  /** Learns from the test of validity whether a child's number lies above or below its parent's. */
  private List<Axis> orientGaps(List<Axis> unoriented) {
    List<Slot.Gap> gaps = slots(Slot.Gap.class);
    if (gaps.isEmpty()) {
      return List.copyOf(unoriented);
    }
    List<Axis> oriented = new ArrayList<>(unoriented);
    double[] level = Starts.first(unoriented);
    for (Slot.Gap gap : gaps) {
      int i = gap.axis();
      Axis axis = oriented.get(i);
      boolean up = plausible(Objective.with(level, i, PROBE)).isPresent();
      if (up != plausible(Objective.with(level, i, -PROBE)).isPresent()) {
        double[] starts = Arrays.stream(axis.starts).map(z -> up ? z : 0 - z).toArray();
        oriented.set(i, new Axis(up ? 0 : axis.lower, up ? axis.upper : 0, starts));
      }
    }
    return List.copyOf(oriented);
  }

  public <T extends Slot> List<T> slots(Class<T> kind) {
    return unknowns.slots().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns the axes, with each matrix starting at the correlation of the data. */
  public List<Axis> axesFor(Sample points) {
    List<Axis> started = new ArrayList<>(axes);
    for (Slot.Matrix slot : slots(Slot.Matrix.class)) {
      if (slot.size() == points.dimension()) {
        double[] z = slot.placed(new double[axes.size()], roughCorrelation(points));
        for (int i = slot.axis(); i < slot.axis() + slot.count(); i++) {
          started.set(i, new Axis(axes.get(i).lower, axes.get(i).upper, z[i]));
        }
      }
    }
    return started;
  }

  /** Returns the correlation of the points, shrunk a little so that it is positive definite. */
  public static double[][] roughCorrelation(Sample points) {
    double[][] centred = new double[points.dimension()][];
    Arrays.setAll(centred, j -> Arrays.stream(points.column(j)).map(u -> u - 0.5).toArray());
    double[][] cosines = Matrices.cosines(centred);
    return Matrices.plus(
        cosines, 1e-6, Matrices.plus(Matrices.identity(cosines.length), -1, cosines));
  }

  /** Returns a plausible position, if possible one at which no parameter has a special value. */
  public double[] genericPoint() {
    return genericPoints().findFirst().orElseThrow(this::refusal);
  }

  /** Returns such positions lazily. The round values at which a family degenerates come last. */
  public Stream<double[]> genericPoints() {
    return Stream.<Supplier<Stream<double[]>>>of(
            () -> Stream.of(Starts.generic(axes)),
            () -> Starts.typical(axes).stream().skip(1).map(z -> Starts.beside(axes, z)),
            () -> Starts.scattered(axes).stream().map(z -> Starts.beside(axes, z)),
            () -> Starts.typical(axes).stream(),
            () -> Starts.scattered(axes).stream())
        .flatMap(Supplier::get)
        .filter(z -> plausible(z).isPresent());
  }

  /** Returns whether the model has a singular part, but perhaps at special values. */
  public boolean isSingular() {
    return isSingular.get();
  }

  /** Refuses a model that has a density at special values only, such as a weight of 0. */
  public void requireDensity() {
    if (isSingular.get()) {
      throw singular();
    }
  }

  /** Returns the groups of pairs of variables that share their copula at every position. */
  public List<List<Pair>> pairClasses() {
    return pairClasses.get();
  }

  /** Returns a position at which Kendall's tau is about as given, if the problem is that simple. */
  public Optional<double[]> startAt(double tau) {
    return tauPath.get().at(tau);
  }

  public Model model(double[] z) {
    return assembler.assemble(unknowns.term(z), dimension);
  }

  /** Returns the model at a position, if it passes the cheap test of validity. */
  public Optional<Model> plausible(double[] z) {
    try {
      return Optional.of(model(z)).filter(Validator::isPlausible);
    } catch (CopulaException e) {
      // If no position works, refusal() meets the same error and reports it.
      return Optional.empty();
    }
  }

  /** Returns the objective that scores each plausible model that also meets a condition. */
  public Objective objective(
      Execution execution, Predicate<Model> condition, ToDoubleFunction<Model> score) {
    return Objective.of(
        z ->
            score(
                z,
                execution,
                model -> Validator.isPlausible(model) && condition.test(model),
                score),
        z -> score(z, execution, model -> true, score));
  }

  private double score(
      double[] z, Execution execution, Predicate<Model> test, ToDoubleFunction<Model> score) {
    Tasks.checkCancelled(execution);
    try {
      Model model = model(z);
      return test.test(model) ? Objective.finite(score.applyAsDouble(model)) : Objective.EXCLUDED;
    } catch (CopulaException e) {
      // If no position works, refusal() meets the same error and reports it.
      return Objective.EXCLUDED;
    }
  }

  /** Explains why a search found no position at all. */
  public CopulaException refusal() {
    double[] start = Starts.first(axes);
    Model model =
        Starts.typical(axes).stream()
            .flatMap(z -> plausible(z).stream())
            .findFirst()
            .orElseGet(() -> model(start));
    Validity validity = Validator.check(model);
    if (!validity.isValid()) {
      String subject = axes.isEmpty() ? "it is not" : "no values were found that make it";
      return new CopulaException(
          subject + " a copula in dimension " + dimension + ": " + validity.reason());
    }
    if (!Measures.hasDensity(model)) {
      return singular();
    }
    // Compiling throws the error of a plugin whose formula fails.
    new Density(model).program();
    return new CopulaException("some rows of the data are impossible under it, whatever was tried");
  }

  public static CopulaException singular() {
    return new CopulaException(
        "it has a singular part, so it has no likelihood; fit it alone, by the method itau");
  }
}
