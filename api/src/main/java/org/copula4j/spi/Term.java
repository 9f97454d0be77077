package org.copula4j.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.jspecify.annotations.Nullable;

/**
 * A call in the model language, such as {@code clayton(2)}: the immutable description from which
 * the engine builds a model. Plugins offer typed factories that return one.
 *
 * @param <T> what the call makes, so that the compiler checks how terms are put together
 */
public final class Term<T> implements Argument {
  private static final int MAX_DEPTH = 64;

  private final Definition definition;
  private final Map<String, Argument> arguments;
  private final int depth;

  private Term(Definition definition, Map<String, Argument> arguments) {
    this.definition = definition;
    this.arguments = Collections.unmodifiableMap(Signature.check(definition, arguments));
    this.depth = 1 + operands().stream().mapToInt(operand -> operand.depth).max().orElse(0);
    if (depth > MAX_DEPTH) {
      throw new CopulaException("models can be nested at most " + MAX_DEPTH + " deep");
    }
  }

  /** Returns the deepest that calls may be nested: 64, which a later release may raise. */
  public static int maxDepth() {
    return MAX_DEPTH;
  }

  /**
   * Returns a call with one value for each parameter, in order; see {@link Argument#of}.
   *
   * @throws CopulaException if a value is missing, of the wrong kind or out of range
   */
  public static <T> Term<T> of(Definition definition, Object... values) {
    List<Parameter> parameters = definition.parameters();
    if (values.length > parameters.size()) {
      throw new CopulaException("too many arguments for " + Signature.usage(definition));
    }
    Map<String, Argument> named = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      named.put(parameters.get(i).name(), Argument.of(values[i]));
    }
    return new Term<>(definition, named);
  }

  /** Returns a call with its arguments by name; see {@link #of}. */
  public static <T> Term<T> named(Definition definition, Map<String, Argument> arguments) {
    return new Term<>(definition, arguments);
  }

  /** Returns a copy with one argument replaced or added; see {@link Argument#of}. */
  public Term<T> with(String name, Object value) {
    Map<String, Argument> changed = new LinkedHashMap<>(arguments);
    changed.put(name, Argument.of(value));
    return new Term<>(definition, changed);
  }

  /** Returns a copy in which the named numbers are to be fitted. */
  public Term<T> withUnknown(String... names) {
    Term<T> term = this;
    for (String name : names) {
      term = term.with(name, Unknown.NUMBER);
    }
    return term;
  }

  /**
   * Returns a copy in which the engine chooses the named number so that the model has a Kendall's
   * tau or a Spearman's rho. On a map or a shape, that is the strength of the model that takes it.
   */
  public Term<T> withStrength(String name, Measure measure, double value) {
    return with(name, new Strength(measure, value));
  }

  /** Returns what is called. */
  public Definition definition() {
    return definition;
  }

  /** Returns the arguments by name: in the order of the parameters, then any named constants. */
  public Map<String, Argument> arguments() {
    return arguments;
  }

  /** Returns the calls among the arguments, in order. */
  public List<Term<?>> operands() {
    List<Term<?>> operands = new ArrayList<>();
    for (Argument argument : arguments.values()) {
      for (Argument item : Signature.items(argument)) {
        if (item instanceof Term<?> operand) {
          operands.add(operand);
        }
      }
    }
    return operands;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Term<?> term
        && definition.name().equals(term.definition.name())
        && arguments.equals(term.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * definition.name().hashCode() + arguments.hashCode();
  }

  /** Returns the model text. */
  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    List<String> strengths = new ArrayList<>();
    arguments.forEach(
        (name, argument) -> {
          Parameter.Kind kind = Signature.kindOf(definition, name);
          if (argument instanceof Strength) {
            strengths.add(argument.toString());
          } else if (kind == Parameter.Kind.COPULAS
              || kind == Parameter.Kind.BRANCHES
              || kind == Parameter.Kind.PARTS) {
            Signature.items(argument).forEach(item -> parts.add(item.toString()));
          } else {
            // A strength gives up its position, so what follows it needs a name.
            boolean byName = kind == Parameter.Kind.CONSTANTS || !strengths.isEmpty();
            parts.add((byName ? name + "=" : "") + argument);
          }
        });
    parts.addAll(strengths);
    return definition.name() + (parts.isEmpty() ? "" : "(" + String.join(", ", parts) + ")");
  }
}
