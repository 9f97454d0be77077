package org.copula4j.engine.model.assembly;

import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.OperandSource;
import org.copula4j.engine.model.language.Enclosing;
import org.copula4j.engine.model.language.ModelText;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.model.sampling.Samplers;
import org.copula4j.engine.numerics.formula.FormulaEvaluator;
import org.copula4j.engine.numerics.formula.Regime;
import org.copula4j.engine.numerics.formula.WatchedCoefficient;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Argument.Scalar;
import org.copula4j.spi.Argument.Sequence;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Correlation;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Generator;
import org.copula4j.spi.MapFamily;
import org.copula4j.spi.MonotoneMap;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;
import org.copula4j.spi.Shape;
import org.copula4j.spi.ShapeFamily;
import org.copula4j.spi.Term;

/** The arguments of one call. OperandSource are assembled when the plugin asks for them. */
final class TermArguments implements Arguments, OperandSource {
  private final Assembler assembler;
  private final Term<?> term;
  private final int dimension;
  private final IdentityHashMap<Argument, Model> assembled = new IdentityHashMap<>();
  private final List<Model.Operand> operands = new ArrayList<>();

  TermArguments(Assembler assembler, Term<?> term, int dimension) {
    this.assembler = assembler;
    this.term = term;
    this.dimension = dimension;
  }

  List<Model.Operand> operands() {
    return operands;
  }

  /** Returns the term with each operand as it was built: simplified, and its strengths solved. */
  Term<?> resolvedTerm() {
    return assembled.isEmpty() ? term : resolveInside(term);
  }

  private Term<?> resolveInside(Term<?> call) {
    Map<String, Argument> resolved = new LinkedHashMap<>(call.arguments());
    resolved.replaceAll((name, argument) -> resolve(argument));
    return Term.named(call.definition(), resolved);
  }

  private Argument resolve(Argument argument) {
    if (argument instanceof Sequence sequence) {
      return new Sequence(sequence.items().stream().map(this::resolve).toList());
    }
    Model model = assembled.get(argument);
    if (model != null) {
      return model.term();
    }
    return argument instanceof Term<?> part && term.definition() instanceof Enclosing
        ? resolveInside(part)
        : argument;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public Term<?> term() {
    return term;
  }

  @Override
  public double number(String name) {
    return numberOf(get(name));
  }

  @Override
  public Coefficient coefficient(String name) {
    return coefficientOf(get(name));
  }

  @Override
  public List<Coefficient> coefficients(String name) {
    return items(get(name)).stream().map(this::coefficientOf).toList();
  }

  @Override
  public List<Double> weights(String name) {
    return items(get(name)).stream().map(this::numberOf).toList();
  }

  @Override
  public List<Integer> variables(String name) {
    return items(get(name)).stream()
        .filter(item -> !(item instanceof Term))
        .map(item -> (int) numberOf(item) - 1)
        .toList();
  }

  @Override
  public Correlation correlation(String name) {
    return get(name) instanceof Sequence
        ? Correlation.of(table(name))
        : Correlation.common(number(name), dimension);
  }

  @Override
  public double[][] table(String name) {
    if (get(name) instanceof Argument.Unknown unknown) {
      throw unfilled(unknown);
    }
    return items(get(name)).stream()
        .map(
            row ->
                Regime.unwatched(() -> items(row).stream().mapToDouble(this::numberOf).toArray()))
        .toArray(double[][]::new);
  }

  @Override
  public String text(String name) {
    return ((Argument.Text) get(name)).value();
  }

  @Override
  public Map<String, Double> constants() {
    Map<String, Argument> named = new LinkedHashMap<>(term.arguments());
    for (Parameter parameter : term.definition().parameters()) {
      if (parameter.kind() != Parameter.Kind.CONSTANTS) {
        named.remove(parameter.name());
      }
    }
    Map<String, Double> constants = new LinkedHashMap<>();
    named.forEach((name, value) -> constants.put(name, numberOf(value)));
    return constants;
  }

  @Override
  public Generator generator(String name) {
    Model model = operand(get(name), dimension, /* mustBeCopula= */ false);
    if (model.dependence() instanceof Generator generator) {
      return generator;
    }
    throw new CopulaException(
        term.definition().name()
            + " needs an Archimedean model, but "
            + model
            + " has no generator");
  }

  @Override
  public CopulaFormula copula(String name) {
    return complete(operand(get(name), dimension, /* mustBeCopula= */ true));
  }

  @Override
  public CopulaFormula copula(String name, int fallback) {
    int own = ModelText.fixedDimension((Term<?>) get(name)).orElse(fallback);
    return complete(operand(get(name), own, /* mustBeCopula= */ true));
  }

  @Override
  public List<CopulaFormula> copulas(String name) {
    return items(get(name)).stream()
        .map(item -> complete(operand(item, dimension, /* mustBeCopula= */ true)))
        .toList();
  }

  @Override
  public Dependence dependence(String name) {
    return operand(get(name), dimension, /* mustBeCopula= */ true).dependence();
  }

  @Override
  public List<Dependence> branches(String name) {
    List<Dependence> branches = new ArrayList<>();
    for (Argument item : items(get(name))) {
      if (item instanceof Term<?> branch) {
        branches.add(
            assembled
                .computeIfAbsent(item, key -> assembler.assemblePart(branch, dimension))
                .dependence());
      }
    }
    return branches;
  }

  @Override
  public MonotoneMap map(String name) {
    Term<?> call = (Term<?>) get(name);
    return ((MapFamily) call.definition()).create(new TermArguments(assembler, call, dimension));
  }

  @Override
  public Shape shape(String name) {
    Term<?> call = (Term<?>) get(name);
    return ((ShapeFamily) call.definition()).create(new TermArguments(assembler, call, dimension));
  }

  @Override
  public Evaluator evaluator() {
    return FormulaEvaluator.INSTANCE;
  }

  @Override
  public Model operand(Term<?> operand, int in) {
    return operand(operand, in, /* mustBeCopula= */ true);
  }

  private Model operand(Argument argument, int in, boolean mustBeCopula) {
    Model model = assembled.get(argument);
    if (model == null) {
      model = assembler.assemble((Term<?>) argument, in);
      assembled.put(argument, model);
      operands.add(new Model.Operand(model, mustBeCopula));
    }
    return model;
  }

  private CopulaFormula complete(Model model) {
    return new ForwardingFormula(model.formula()) {
      @Override
      public Optional<List<Real>> draw(Noise noise, int d) {
        return Optional.of(assembler.samplers().draw(model, Samplers.AUTO, noise).row());
      }

      @Override
      public OptionalDouble closedForm(Measure measure) {
        return Measures.byShortcut(model.formula(), measure);
      }

      // An operand is simpler than the whole, so it is the better place to look for jumps.
      @Override
      public OptionalDouble singularMass(int d) {
        return d == model.dimension()
            ? OptionalDouble.of(Measures.singularMass(model))
            : super.singularMass(d);
      }
    };
  }

  private Argument get(String name) {
    Argument argument = term.arguments().get(name);
    Preconditions.checkState(argument != null, "it declares no parameter %s", name);
    return Objects.requireNonNull(argument);
  }

  private static List<Argument> items(Argument argument) {
    return ((Sequence) argument).items();
  }

  private double numberOf(Argument argument) {
    return coefficientOf(argument).value();
  }

  private Coefficient coefficientOf(Argument argument) {
    if (argument instanceof Scalar scalar) {
      return new WatchedCoefficient(scalar);
    }
    throw unfilled(argument);
  }

  private CopulaException unfilled(Argument argument) {
    return new CopulaException(
        Model.abbreviate(term)
            + " has "
            + argument
            + " in place of a value; only fitting fills that in");
  }
}
