package org.copula4j.spi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Argument.Scalar;
import org.copula4j.spi.Argument.Sequence;
import org.copula4j.spi.Argument.Unknown;
import org.copula4j.spi.Parameter.Kind;

/** Holds arguments to the kinds and ranges of their parameters. */
final class Signature {
  private static final double WEIGHT_SUM_TOLERANCE = 1e-9;

  /** The ends are singular, so searches keep to the open range, but they may be given. */
  private static final Interval CORRELATIONS = Interval.closed(-1, 1);

  private Signature() {}

  /** Returns the arguments in canonical order. */
  static Map<String, Argument> check(Definition definition, Map<String, Argument> arguments) {
    Map<String, Argument> ordered = new LinkedHashMap<>();
    Kind further = null;
    for (Parameter parameter : definition.parameters()) {
      Argument argument = arguments.get(parameter.name());
      if (parameter.kind() == Kind.CONSTANTS || parameter.kind() == Kind.OPTIONS) {
        further = parameter.kind();
      } else if (argument == null) {
        throw new CopulaException(usage(definition) + " needs a value for " + parameter.name());
      } else {
        ordered.put(parameter.name(), checked(definition, parameter, argument));
      }
    }
    for (Map.Entry<String, Argument> entry : arguments.entrySet()) {
      String name = entry.getKey();
      if (!ordered.containsKey(name)) {
        if (further == null) {
          throw new CopulaException(usage(definition) + " has no parameter " + name);
        }
        Parameter extra =
            further == Kind.OPTIONS
                ? Parameter.of(name, further)
                : Parameter.number(name, Interval.all());
        ordered.put(name, checked(definition, extra, entry.getValue()));
      }
    }
    return ordered;
  }

  static String usage(Definition definition) {
    List<String> names = definition.parameters().stream().map(Parameter::name).toList();
    return definition.name() + (names.isEmpty() ? "" : "(" + String.join(", ", names) + ")");
  }

  static Kind kindOf(Definition definition, String name) {
    for (Parameter parameter : definition.parameters()) {
      if (parameter.name().equals(name)) {
        return parameter.kind();
      }
    }
    return Kind.CONSTANTS;
  }

  static List<Argument> items(Argument argument) {
    return argument instanceof Sequence sequence ? sequence.items() : List.of(argument);
  }

  private static Argument checked(Definition definition, Parameter parameter, Argument argument) {
    if (!suits(parameter, argument) && !isEstimatedTable(definition, parameter, argument)) {
      String given = argument.toString();
      throw new CopulaException(
          parameter.name()
              + " of "
              + definition.name()
              + " must be "
              + expectation(parameter)
              + ", but is "
              + (given.length() > 80 ? given.substring(0, 77) + "..." : given));
    }
    return switch (parameter.kind()) {
      case VARIABLES, COPULAS, BRANCHES, PARTS -> new Sequence(items(argument));
      default -> argument;
    };
  }

  private static boolean isEstimatedTable(
      Definition definition, Parameter parameter, Argument argument) {
    return argument == Unknown.NUMBER
        && parameter.kind() == Kind.TABLE
        && definition instanceof CopulaFamily family
        && family.estimator().isPresent();
  }

  private static boolean suits(Parameter parameter, Argument argument) {
    List<Argument> items = items(argument);
    return switch (parameter.kind()) {
      case NUMBER, CONSTANTS ->
          argument instanceof Argument.Strength || isNumber(argument, parameter.range());
      case CORRELATION ->
          argument instanceof Argument.Strength
              || argument == Unknown.MATRIX
              || isNumber(argument, CORRELATIONS)
              || isSquareMatrix(argument);
      case NUMBERS ->
          argument instanceof Sequence
              && items.stream().allMatch(item -> isNumber(item, parameter.range()));
      case WEIGHTS -> argument instanceof Sequence && areWeights(items, parameter.range());
      case VARIABLES ->
          !items.isEmpty()
              && items.stream().allMatch(Signature::isVariable)
              && Set.copyOf(items).size() == items.size();
      case FORMULA -> argument instanceof Argument.Text text && text.value().indexOf('"') < 0;
      case GENERATOR, COPULA -> isModel(argument);
      case COPULAS -> !items.isEmpty() && items.stream().allMatch(Signature::isModel);
      case BRANCHES ->
          items.equals(List.of(Unknown.TREE))
              || (items.size() >= 2
                  && items.stream().allMatch(item -> isVariable(item) || isModel(item)));
      case TABLE -> !items.isEmpty() && items.stream().allMatch(row -> isRow(row, items.get(0)));
      case MAP -> argument instanceof Term<?> term && term.definition() instanceof MapFamily;
      case SHAPE -> argument instanceof Term<?> term && term.definition() instanceof ShapeFamily;
      case PARTS, OPTIONS -> true;
    };
  }

  private static String expectation(Parameter parameter) {
    return switch (parameter.kind()) {
      case NUMBER, CONSTANTS -> "a number in " + parameter.range();
      case CORRELATION ->
          "a number in " + CORRELATIONS + " or a square matrix such as [[1, 0.5], [0.5, 1]]";
      case NUMBERS -> "a list in brackets of numbers in " + parameter.range();
      case WEIGHTS -> "a list of numbers in [0, 1] that sum to 1, such as [0.3, 0.7]";
      case VARIABLES -> "a list of distinct variables, numbered from 1, such as [2]";
      case FORMULA -> "a formula in double quotes";
      case GENERATOR -> "an Archimedean model";
      case COPULA -> "a model";
      case COPULAS -> "one or more models";
      case BRANCHES -> "two or more variables (numbered from 1) or nested models, or ?tree";
      case TABLE -> "rows of numbers, all of one length, such as [[1, 2], [2, 3], [3, 1]]";
      case MAP -> "a map";
      case SHAPE -> "a shape";
      case PARTS, OPTIONS -> "anything";
    };
  }

  private static boolean isNumber(Argument argument, Interval range) {
    return argument == Unknown.NUMBER
        || (argument instanceof Scalar scalar && range.contains(scalar.value()));
  }

  private static boolean isSquareMatrix(Argument argument) {
    List<Argument> rows = items(argument);
    Interval range = Interval.all();
    return rows.size() >= 2
        && rows.stream()
            .map(Signature::items)
            .allMatch(
                row -> row.size() == rows.size() && row.stream().allMatch(x -> isNumber(x, range)));
  }

  private static boolean isRow(Argument argument, Argument first) {
    return argument instanceof Sequence row
        && row.items().size() == items(first).size()
        && row.items().stream().allMatch(x -> x instanceof Scalar s && Double.isFinite(s.value()));
  }

  private static boolean areWeights(List<Argument> items, Interval range) {
    double known =
        items.stream().mapToDouble(item -> item instanceof Scalar s ? s.value() : 0).sum();
    return items.stream().allMatch(item -> isNumber(item, range))
        && known <= 1 + WEIGHT_SUM_TOLERANCE
        && (known >= 1 - WEIGHT_SUM_TOLERANCE || items.contains(Unknown.NUMBER));
  }

  private static boolean isVariable(Argument argument) {
    return argument instanceof Scalar scalar
        && scalar.value() >= 1
        && scalar.value() == (int) scalar.value();
  }

  private static boolean isModel(Argument argument) {
    return argument instanceof Term<?> term
        && (term.definition() instanceof CopulaFamily
            || term.definition() instanceof Transformation);
  }
}
