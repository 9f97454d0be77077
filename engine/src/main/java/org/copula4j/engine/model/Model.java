package org.copula4j.engine.model;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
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

  /**
   * A model that another is made from.
   *
   * @param model the operand
   * @param mustBeCopula whether the whole relies on it as a copula, and not just on its generator
   */
  public record Operand(Model model, boolean mustBeCopula) {}

  public Model(Term<?> term, Dependence dependence, int dimension, List<Operand> operands) {
    this.term = term;
    this.dependence = Objects.requireNonNull(dependence, "the plugin returned no model");
    this.formula =
        dependence instanceof Generator generator
            ? new ArchimedeanFormula(new InverseGenerator(generator), dimension)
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
   * Compiles a function of this model's formula.
   *
   * @param key equal for all calls whose functions do the same to a formula
   */
  public Program compile(
      Object key, int arity, BiFunction<CopulaFormula, List<Real>, List<Real>> outputs) {
    return compile(arity, inputs -> outputs.apply(formula, inputs));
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
