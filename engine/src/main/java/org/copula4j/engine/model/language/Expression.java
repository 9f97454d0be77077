package org.copula4j.engine.model.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Real;

/**
 * An arithmetic expression. It is held in postfix order, so that a long one needs no deep stack.
 *
 * @param steps each pushes a number, after popping the arguments that it needs
 */
record Expression(List<Step> steps) {
  sealed interface Step {}

  record Literal(double value) implements Step {}

  record Name(String name, int position) implements Step {}

  record Apply(Functions.Operation operation) implements Step {}

  Expression {
    steps = List.copyOf(steps);
  }

  List<Name> names() {
    return steps.stream().filter(Name.class::isInstance).map(Name.class::cast).toList();
  }

  /** Returns the value at x, for which every name stands that is not a constant. */
  Real evaluate(Real x, Map<String, Coefficient> constants) {
    List<Real> stack = new ArrayList<>();
    for (Step step : steps) {
      if (step instanceof Literal literal) {
        stack.add(Functions.decimal(literal.value(), x));
      } else if (step instanceof Name name) {
        Coefficient given = constants.get(name.name());
        stack.add(
            given != null
                ? given.in(x)
                : Functions.CONSTANTS.getOrDefault(name.name(), UnaryOperator.identity()).apply(x));
      } else if (step instanceof Apply apply) {
        List<Real> arguments =
            stack.subList(stack.size() - apply.operation().arity(), stack.size());
        Real result = apply.operation().rule().apply(arguments);
        arguments.clear();
        stack.add(result);
      }
    }
    return stack.get(0);
  }
}
