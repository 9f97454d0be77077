package org.copula4j.engine.fit.unknowns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.PluginCalls;
import org.copula4j.engine.numerics.optimise.Axis;
import org.copula4j.engine.numerics.optimise.Scale;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Argument.Scalar;
import org.copula4j.spi.Argument.Sequence;
import org.copula4j.spi.Argument.Unknown;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/** The unknowns of a term: their names, their axes, and the term at any position. Immutable. */
public final class Unknowns {
  private static final List<Double> CONSTANT_STARTS = List.of(2.0, 1.0, 0.5, 5.0, 0.1, -0.5, -2.0);
  private static final List<Double> CORRELATION_STARTS = List.of(0.4, -0.3, 0.85, 0.0);

  /** Builds an argument from the values of all unknowns. */
  private interface Filler extends Function<List<Scalar>, Argument> {}

  private final int dimension;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Axis> axes = new ArrayList<>();
  private final ParameterNames names = new ParameterNames();
  private final Filler filler;

  public Unknowns(Term<?> term, int dimension) {
    this.dimension = dimension;
    this.filler = call(term, new Scope("", "", Map.of(), new HashMap<>()));
  }

  /**
   * Where a call stands in a tree.
   *
   * @param node the variables under the nearest node, for names
   * @param path the calls from that node down to here
   * @param parents the numbers of the node above, by path
   * @param own the numbers of this node, by path
   */
  private record Scope(
      String node,
      String path,
      Map<String, ToDoubleFunction<double[]>> parents,
      Map<String, ToDoubleFunction<double[]>> own) {
    Scope inside(String step) {
      return new Scope(node, path + "/" + step, parents, own);
    }
  }

  List<Slot> slots() {
    return slots;
  }

  public List<Axis> axes() {
    return axes;
  }

  List<String> names() {
    return names.distinct();
  }

  boolean belongToOneCall() {
    return names.ownerCount() < 2;
  }

  public double[] values(double[] z) {
    double[] values = new double[names.size()];
    for (Slot slot : slots) {
      slot.read(z, values);
    }
    return values;
  }

  public Term<?> term(double[] z) {
    return term(numbers(z));
  }

  /** Returns the values as the very objects that {@link #term(List)} puts into the term. */
  public List<Scalar> numbers(double[] z) {
    List<Scalar> numbers = new ArrayList<>();
    for (double value : values(z)) {
      numbers.add(new Scalar(value));
    }
    return numbers;
  }

  public Term<?> term(List<Scalar> numbers) {
    return (Term<?>) filler.apply(numbers);
  }

  private Filler call(Term<?> term, Scope outer) {
    boolean isNode = Trees.branchParameter(term).isPresent();
    Scope scope =
        isNode ? new Scope(Trees.label(term), "", outer.parents(), new HashMap<>()) : outer;
    int before = names.size();
    ParameterNames.Owner owner = new ParameterNames.Owner(term.definition().name() + scope.node());
    Map<String, Filler> fillers = new LinkedHashMap<>();
    for (Map.Entry<String, Argument> entry : term.arguments().entrySet()) {
      Parameter parameter = parameter(term.definition(), entry.getKey());
      Scope inner =
          parameter.kind() == Parameter.Kind.BRANCHES
              ? new Scope(scope.node(), "", scope.own(), new HashMap<>())
              : scope.inside(term.definition().name() + "." + parameter.name());
      fillers.put(entry.getKey(), argument(term, owner, parameter, entry.getValue(), inner));
    }
    if (names.size() == before) {
      return values -> term;
    }
    return values -> {
      Map<String, Argument> arguments = new LinkedHashMap<>();
      fillers.forEach((name, part) -> arguments.put(name, part.apply(values)));
      return Term.named(term.definition(), arguments);
    };
  }

  private static Parameter parameter(Definition definition, String name) {
    return definition.parameters().stream()
        .filter(p -> p.name().equals(name) && p.kind() != Parameter.Kind.CONSTANTS)
        .findFirst()
        .orElseGet(() -> Parameter.of(name, Parameter.Kind.CONSTANTS));
  }

  private Filler argument(
      Term<?> term, ParameterNames.Owner owner, Parameter parameter, Argument given, Scope scope) {
    if (given instanceof Term<?> operand) {
      return call(operand, scope);
    } else if (given == Unknown.NUMBER) {
      return number(term.definition(), owner, parameter, parameter.name(), scope);
    } else if (given == Unknown.MATRIX) {
      return matrix(owner, parameter.name(), dimension);
    } else if (given instanceof Scalar scalar) {
      scope.own().put(scope.path(), values -> scalar.value());
    } else if (given instanceof Sequence list) {
      return switch (parameter.kind()) {
        case WEIGHTS -> weights(owner, parameter.name(), list.items());
        case NUMBERS -> numberList(term.definition(), owner, parameter, list.items(), scope);
        case CORRELATION -> entries(owner, parameter.name(), list.items());
        default ->
            sequence(list.items().stream().map(x -> argument(term, owner, parameter, x, scope)));
      };
    }
    return values -> given;
  }

  private Filler numberList(
      Definition definition,
      ParameterNames.Owner owner,
      Parameter parameter,
      List<Argument> items,
      Scope scope) {
    List<Filler> parts = new ArrayList<>();
    for (Argument item : items) {
      String name = parameter.name() + "[" + (parts.size() + 1) + "]";
      parts.add(
          item == Unknown.NUMBER
              ? number(definition, owner, parameter, name, scope.inside(name))
              : values -> item);
    }
    return sequence(parts.stream());
  }

  private Filler number(
      Definition definition,
      ParameterNames.Owner owner,
      Parameter parameter,
      String name,
      Scope scope) {
    boolean constant = parameter.kind() == Parameter.Kind.CONSTANTS;
    Scale scale =
        Scale.of(
            constant ? Interval.all() : PluginCalls.searchRange(definition, parameter, dimension));
    int value = names.add(owner, name);
    ToDoubleFunction<double[]> parent = scope.parents().get(scope.path());
    scope.own().put(scope.path(), values -> values[value]);
    if (parent != null) {
      slots.add(new Slot.Gap(value, axes.size(), scale, parent));
      double width = scale.upper() - scale.lower();
      axes.add(new Axis(-width, width, 0, 0.1, 0.4));
    } else {
      List<Double> starts = parameter.starts();
      if (starts.isEmpty() && (constant || parameter.kind() == Parameter.Kind.CORRELATION)) {
        starts = constant ? CONSTANT_STARTS : CORRELATION_STARTS;
      }
      slots.add(new Slot.Single(value, axes.size(), scale));
      axes.add(new Axis(scale.lower(), scale.upper(), scale.starts(starts)));
    }
    return valueAt(value);
  }

  private Filler weights(ParameterNames.Owner owner, String name, List<Argument> items) {
    int first = names.size();
    double total = 1;
    List<Filler> parts = new ArrayList<>();
    for (Argument item : items) {
      if (item instanceof Scalar known) {
        total -= known.value();
        parts.add(values -> known);
      } else {
        parts.add(valueAt(names.add(owner, name + "[" + (parts.size() + 1) + "]")));
      }
    }
    int count = names.size() - first;
    if (count > 0) {
      slots.add(new Slot.Weights(first, axes.size(), count, Math.max(0, total)));
    }
    for (int left = count; left > 1; left--) {
      axes.add(new Axis(0, 1, 1.0 / left, 0.2, 0.8));
    }
    return sequence(parts.stream());
  }

  private Filler matrix(ParameterNames.Owner owner, String name, int size) {
    Slot.Matrix slot = new Slot.Matrix(names.size(), axes.size(), size);
    slots.add(slot);
    Axis axis = new Axis(-Scale.FAR / 2, Scale.FAR / 2, 0);
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        names.add(owner, entryName(name, i, j));
        axes.add(axis);
      }
    }
    return values -> Argument.of(slot.matrix(values.stream().mapToDouble(Scalar::value).toArray()));
  }

  /** A matrix that is written out, with some unknown entries. */
  private Filler entries(ParameterNames.Owner owner, String name, List<Argument> rows) {
    int size = rows.size();
    List<List<Argument>> given = rows.stream().map(row -> ((Sequence) row).items()).toList();
    long unknown = given.stream().flatMap(List::stream).filter(x -> x == Unknown.NUMBER).count();
    Filler[][] cells = new Filler[size][size];
    Scale scale = Scale.of(Interval.open(-1, 1));
    boolean whole = unknown == size * (size - 1L);
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        Argument upper = given.get(i).get(j);
        Argument lower = given.get(j).get(i);
        if (upper != Unknown.NUMBER && lower != Unknown.NUMBER) {
          cells[i][j] = values -> upper;
          cells[j][i] = values -> lower;
        } else if (i == j || !upper.equals(lower)) {
          throw new CopulaException(
              entryName(name, i, j)
                  + (i == j
                      ? " is on the diagonal, which is 1; it cannot be ?"
                      : " and " + entryName(name, j, i) + " are one number; write ? for both"));
        } else if (!whole) {
          int value = names.add(owner, entryName(name, i, j));
          slots.add(new Slot.Single(value, axes.size(), scale));
          axes.add(new Axis(scale.lower(), scale.upper(), scale.starts(CORRELATION_STARTS)));
          cells[i][j] = valueAt(value);
          cells[j][i] = cells[i][j];
        }
      }
    }
    return whole
        ? matrix(owner, name, size)
        : sequence(Arrays.stream(cells).map(row -> sequence(Arrays.stream(row))));
  }

  private static String entryName(String name, int i, int j) {
    return name + "[" + (i + 1) + "," + (j + 1) + "]";
  }

  private static Filler valueAt(int index) {
    return values -> values.get(index);
  }

  private static Filler sequence(Stream<Filler> items) {
    List<Filler> parts = items.toList();
    return values -> new Sequence(parts.stream().map(part -> part.apply(values)).toList());
  }
}
