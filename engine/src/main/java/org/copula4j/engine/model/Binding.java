package org.copula4j.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Regime;
import org.copula4j.engine.numerics.formula.Templates;
import org.copula4j.engine.numerics.formula.WatchedCoefficient;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;
import org.copula4j.spi.Term;

/** What lets a model share its compiled formulas with those that differ from it in numbers only. */
final class Binding {
  /** In a key, the place of the open number of an index. */
  private record Open(int index) {}

  private final Templates templates;
  private final Regime regime;
  private final List<Argument.Scalar> open = new ArrayList<>();

  /** The term, with the open numbers left out. */
  private final List<Object> outline = new ArrayList<>();

  Binding(Templates templates, Term<?> term, int dimension, Regime regime) {
    this.templates = templates;
    this.regime = regime;
    outline.add(dimension);
    outline.add(regime.facts());
    add(term, /* late= */ true);
  }

  /** Returns the index of a number of the term among a program's parameters, or -1. */
  int indexOf(Argument.Scalar number) {
    return WatchedCoefficient.indexOf(number, open);
  }

  Program compile(Object key, int arity, Function<List<Real>, List<Real>> formula) {
    return templates.bind(List.of(outline, key, arity), open, regime, arity, formula);
  }

  private void add(Argument argument, boolean late) {
    if (argument instanceof Term<?> term) {
      outline.add(term.definition());
      boolean stillLate = late && isLate(term.definition());
      term.arguments()
          .forEach(
              (name, value) -> {
                outline.add(name);
                add(value, stillLate);
              });
    } else if (argument instanceof Argument.Sequence list) {
      outline.add(list.items().size());
      list.items().forEach(item -> add(item, late));
    } else if (late
        && argument instanceof Argument.Scalar number
        && WatchedCoefficient.mayStayOpen(number)) {
      outline.add(new Open(WatchedCoefficient.place(number, open)));
    } else {
      outline.add(argument);
    }
  }

  /** Branches are not operands, so nobody knows what was read to assemble them. */
  private static boolean isLate(Definition definition) {
    return definition.bindsLate()
        && definition.parameters().stream().noneMatch(p -> p.kind() == Parameter.Kind.BRANCHES);
  }

  /** Returns whether a term is of a kind that is worth remembering: late, and without a table. */
  static boolean suits(Term<?> term) {
    return term.definition().bindsLate() && !holdsRows(term);
  }

  private static boolean holdsRows(Argument argument) {
    if (argument instanceof Term<?> term) {
      for (Argument value : term.arguments().values()) {
        if (holdsRows(value)) {
          return true;
        }
      }
    } else if (argument instanceof Argument.Sequence list) {
      return list.items().stream()
          .anyMatch(item -> item instanceof Argument.Sequence || holdsRows(item));
    }
    return false;
  }
}
