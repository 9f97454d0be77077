package org.copula4j.engine.model.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Parameter.Kind;
import org.copula4j.spi.Term;
import org.jspecify.annotations.Nullable;

/** Matches the arguments of one call, as they are read, to its parameters. */
final class Call {
  private static final Map<String, Measure> STRENGTHS =
      Map.of("tau", Measure.KENDALL_TAU, "spearman", Measure.SPEARMAN_RHO);

  private final Definition definition;
  private final List<Parameter> parameters;
  private final Cursor cursor;
  private final int start;
  private final Map<String, Argument> arguments = new LinkedHashMap<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<Argument> remaining = new ArrayList<>();
  private int next;
  private boolean sawName;
  private Argument.@Nullable Strength strength;

  Call(Definition definition, Cursor cursor, int start) {
    this.definition = definition;
    this.parameters = definition.parameters();
    this.cursor = cursor;
    this.start = start;
  }

  void addPositional(Argument value, int at) {
    if (sawName) {
      throw cursor.error(at, "after a named argument, this one needs a name too");
    } else if (next == parameters.size() || takesAnyName(parameters.get(next))) {
      throw cursor.error(
          at,
          "too many arguments: "
              + definition.name()
              + " takes "
              + (parameters.isEmpty() ? "none" : String.join(", ", names())));
    }
    Parameter parameter = parameters.get(next);
    positions.putIfAbsent(parameter.name(), at);
    if (parameter.kind() == Kind.COPULAS
        || parameter.kind() == Kind.BRANCHES
        || parameter.kind() == Kind.PARTS) {
      remaining.add(value);
    } else {
      arguments.put(parameter.name(), value);
      next++;
    }
  }

  void addNamed(String name, Argument value, int at) {
    sawName = true;
    if (positions.putIfAbsent(name, at) != null) {
      throw cursor.error(at, name + " is given twice");
    } else if (names().contains(name) || parameters.stream().anyMatch(Call::takesAnyName)) {
      arguments.put(name, value);
    } else if (STRENGTHS.containsKey(name)) {
      if (strength != null || !(value instanceof Argument.Scalar wanted)) {
        throw cursor.error(at, "give one strength, as a number");
      }
      strength = new Argument.Strength(STRENGTHS.get(name), wanted.value());
    } else {
      throw cursor.error(
          at,
          definition.name() + " has no parameter '" + name + "'" + Suggestions.hint(name, names()));
    }
  }

  Term<?> toTerm() {
    if (!remaining.isEmpty()
        || (next < parameters.size()
            && parameters.get(next).kind() == Kind.PARTS
            && !arguments.containsKey(parameters.get(next).name()))) {
      arguments.put(parameters.get(next).name(), new Argument.Sequence(remaining));
    }
    if (strength != null) {
      arguments.put(firstMissingNumber(), strength);
    }
    try {
      return Term.named(definition, arguments);
    } catch (CopulaException e) {
      // A complaint about one argument starts with its name.
      String message = String.valueOf(e.getMessage());
      int end = message.indexOf(" of " + definition.name());
      throw cursor.error(
          positions.getOrDefault(message.substring(0, Math.max(0, end)), start), message);
    }
  }

  private String firstMissingNumber() {
    return parameters.stream()
        .filter(p -> p.kind() == Kind.NUMBER || p.kind() == Kind.CORRELATION)
        .map(Parameter::name)
        .filter(name -> !arguments.containsKey(name))
        .findFirst()
        .orElseThrow(
            () ->
                cursor.error(
                    start, "a strength takes the place of one number; leave that one out"));
  }

  private List<String> names() {
    return parameters.stream().map(Parameter::name).toList();
  }

  private static boolean takesAnyName(Parameter parameter) {
    return parameter.kind() == Kind.CONSTANTS || parameter.kind() == Kind.OPTIONS;
  }

  Definition definition() {
    return definition;
  }
}
