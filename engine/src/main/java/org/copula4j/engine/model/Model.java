package org.copula4j.engine.model;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.formula.Regime;
import org.copula4j.engine.numerics.formula.Templates;
import org.copula4j.spi.Argument;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;
import org.copula4j.spi.Term;

/** A term assembled in a dimension. It is not yet known to be a copula. */
public final class Model {
  private static final int LONGEST_NAME = 120;

  private final Term<?> term;
  private final Dependence dependence;
  private final CopulaFormula formula;
  private final List<Operand> operands;
  private final Regime regime;
  private final Supplier<Optional<Binding>> binding;

  /**
   * A model that another is made from.
   *
   * @param model the operand
   * @param mustBeCopula whether the whole relies on it as a copula, and not just on its generator
   */
  public record Operand(Model model, boolean mustBeCopula) {}

  /** Makes a model that shares no compiled formulas. */
  public Model(Term<?> term, Dependence dependence, int dimension, List<Operand> operands) {
    this(term, dependence, dimension, operands, new Regime(), Optional.empty());
  }

  /**
   * Makes a model that binds the formulas of its like, where its plugins allow that.
   *
   * @param regime what the plugin read of the term's numbers; it gains what the operands' did
   */
  public Model(
      Term<?> term,
      Dependence dependence,
      int dimension,
      List<Operand> operands,
      Regime regime,
      Optional<Templates> templates) {
    for (Operand operand : operands) {
      regime.add(operand.model.regime);
    }
    this.regime = regime;
    this.binding =
        Suppliers.memoize(
            () ->
                templates
                    .filter(any -> Binding.suits(term))
                    .map(known -> new Binding(known, term, dimension, regime)));
    this.term = term;
    this.dependence = Objects.requireNonNull(dependence, "the plugin returned no model");
    this.formula =
        dependence instanceof Generator generator
            ? new ArchimedeanFormula(new InverseGenerator(generator, this::bind), dimension)
            : (CopulaFormula) dependence;
    this.operands = List.copyOf(operands);
  }

  public Term<?> term() {
    return term;
  }

  /** Returns the model as its family or transformation made it. */
  public Dependence dependence() {
    return dependence;
  }

  public CopulaFormula formula() {
    return formula;
  }

  public int dimension() {
    return formula.dimension();
  }

  public List<Operand> operands() {
    return operands;
  }

  /** Compiles a formula that calls into this model's plugins. */
  public Program compile(int arity, Function<List<Real>, List<Real>> outputs) {
    return PluginCalls.guard(term, () -> Recorder.compile(arity, outputs));
  }

  /**
   * Returns a function of this model's formula, compiled once for all models that differ from this
   * one in their numbers only, and bound to this one's.
   *
   * @param key equal for all calls whose functions do the same to a formula; so the function must
   *     take nothing from this model but the formula that it is given
   */
  public Program compile(
      Object key, int arity, BiFunction<CopulaFormula, List<Real>, List<Real>> outputs) {
    return PluginCalls.guard(
        term,
        () -> {
          List<Object> fullKey = new ArrayList<>(List.of(key));
          addSupports(fullKey);
          return bind(fullKey, arity, inputs -> outputs.apply(formula, inputs));
        });
  }

  /**
   * Returns such a program's {@link Program#withDerivatives derivatives} by some numbers, which are
   * the very objects in this model's term.
   */
  public Optional<Program> derivatives(Program bound, List<Argument.Scalar> numbers) {
    List<Integer> indices = new ArrayList<>();
    binding.get().ifPresent(late -> numbers.forEach(number -> indices.add(late.indexOf(number))));
    return indices.isEmpty() || indices.contains(-1)
        ? Optional.empty()
        : PluginCalls.guard(term, () -> bound.withDerivatives(indices));
  }

  private Program bind(Object key, int arity, Function<List<Real>, List<Real>> outputs) {
    return binding
        .get()
        .map(late -> late.compile(key, arity, outputs))
        .orElseGet(() -> Recorder.compile(arity, outputs));
  }

  /** Whether a generator is strict is found by evaluating it, which no regime sees. */
  private void addSupports(List<Object> key) {
    if (dependence instanceof Generator && formula instanceof ArchimedeanFormula archimedean) {
      key.add(archimedean.psi().support());
    }
    for (Operand operand : operands) {
      operand.model.addSupports(key);
    }
  }

  /** Returns the refusal for a formula that has no value at a point. */
  public CopulaException undefined(String what, double[] point) {
    return new CopulaException(
        "the "
            + what
            + " of "
            + this
            + " cannot be computed at "
            + abbreviate(Arrays.toString(point))
            + ": its formula is undefined there, or loses all digits");
  }

  /** Returns the model text, shortened for a message. */
  @Override
  public String toString() {
    return abbreviate(term);
  }

  public static String abbreviate(Object text) {
    return Ascii.truncate(text.toString(), LONGEST_NAME, "...");
  }
}
