package org.copula4j.engine.model.assembly;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.model.language.ModelText;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.model.validity.Validator;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/** The models that a term gives as one of its numbers varies. */
public final class ParameterLine {
  /** Ends of validity are found to six decimals, so that a round one is hit exactly. */
  private static final double STEPS_PER_UNIT = 1e6;

  private static final double FARTHEST = 1e9;

  private final Assembler assembler;
  private final Parameter parameter;
  private final Interval range;
  private final DoubleFunction<Term<?>> terms;
  private final int dimension;

  private ParameterLine(
      Assembler assembler,
      Parameter parameter,
      Interval range,
      DoubleFunction<Term<?>> terms,
      int dimension) {
    this.assembler = assembler;
    this.parameter = parameter;
    this.range = range;
    this.terms = terms;
    this.dimension = dimension;
  }

  /** Returns the line through a model along one of the parameters of its outermost call. */
  public static ParameterLine through(Assembler assembler, Model model, Parameter parameter) {
    Term<?> term = model.term();
    Interval range = PluginCalls.searchRange(term.definition(), parameter, model.dimension());
    return new ParameterLine(
        assembler, parameter, range, x -> term.with(parameter.name(), x), model.dimension());
  }

  /**
   * Returns a line with the range of a dimension, whose models are only pairs if the term allows.
   *
   * @param embed puts the call, which may be a map or a shape, into its model
   */
  static ParameterLine ofPair(
      Assembler assembler, Term<?> call, String name, UnaryOperator<Term<?>> embed, int dimension) {
    Optional<Parameter> declared =
        call.definition().parameters().stream().filter(p -> p.name().equals(name)).findFirst();
    return new ParameterLine(
        assembler,
        declared.orElseGet(() -> Parameter.number(name, Interval.all())),
        declared
            .map(p -> PluginCalls.searchRange(call.definition(), p, dimension))
            .orElse(Interval.all()),
        x -> embed.apply(call.with(name, x)),
        ModelText.fixedDimension(embed.apply(call)).orElse(2));
  }

  String name() {
    return parameter.name();
  }

  Interval range() {
    return range;
  }

  List<Double> typicalValues() {
    return parameter.starts().stream().filter(range::contains).toList();
  }

  Term<?> termAt(double x) {
    return terms.apply(x);
  }

  Model modelAt(double x) {
    return assembler.assemblePart(termAt(x), dimension);
  }

  /** Returns a measure of the first two variables, unless it cannot be determined. */
  public OptionalDouble measureAt(double x, Measure measure) {
    try {
      return OptionalDouble.of(Measures.of(modelAt(x), measure, 0, 1));
    } catch (CopulaException undetermined) {
      return OptionalDouble.empty();
    }
  }

  boolean hasMeasure(double x, Measure measure) {
    return isPlausible(x) && measureAt(x, measure).isPresent();
  }

  boolean isPlausible(double x) {
    return passes(x, Validator::isPlausible);
  }

  /** Returns why a value gives no copula or no measure. */
  String objection(double x) {
    Validity validity = Validator.check(modelAt(x));
    return validity.isValid()
        ? "its strength cannot be computed at any value tried"
        : "no value tried gives a copula; at " + new Argument.Scalar(x) + ", " + validity.reason();
  }

  double lastPlausible(double inside, double outside) {
    return bisect(inside, outside, this::isPlausible);
  }

  /** Returns the interval around a valid value in which the model stays a copula. */
  public Interval validRange(double inside) {
    double lower = validEnd(inside, range.lower());
    double upper = validEnd(inside, range.upper());
    if (range.contains(lower)) {
      return range.contains(upper)
          ? Interval.closed(lower, upper)
          : Interval.closedOpen(lower, upper);
    }
    return range.contains(upper) ? Interval.openClosed(lower, upper) : Interval.open(lower, upper);
  }

  private double validEnd(double inside, double end) {
    double last =
        range.contains(end)
            ? end
            : Double.isInfinite(end)
                ? Math.signum(end) * Math.max(FARTHEST, Math.abs(inside))
                : end + (inside - end) / STEPS_PER_UNIT;
    // The quick test accepts all that the full one does, so it narrows the search cheaply.
    double plausible = isPlausible(last) ? last : lastPlausible(inside, last);
    DoublePredicate isValid = x -> passes(x, model -> Validator.check(model).isValid());
    double valid = isValid.test(plausible) ? plausible : bisect(inside, plausible, isValid);
    return valid == last ? end : valid;
  }

  private boolean passes(double x, Predicate<Model> test) {
    try {
      return test.test(modelAt(x));
    } catch (CopulaException refused) {
      return false;
    }
  }

  private static double bisect(double inside, double outside, DoublePredicate holds) {
    double good = inside;
    double bad = outside;
    while (true) {
      double middle = Math.rint((good + bad) / 2 * STEPS_PER_UNIT) / STEPS_PER_UNIT;
      if (!(middle > Math.min(good, bad) && middle < Math.max(good, bad))) {
        return good;
      } else if (holds.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
  }
}
