package org.copula4j.engine.numerics.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.numerics.formula.Tape.Step;
import org.copula4j.spi.Real;

/** Differentiates the first output of a tape by its parameters, once and twice. */
final class ParameterDerivatives {
  /** Beyond this many steps times squared parameters, compiling costs more than differences do. */
  private static final int LARGEST = 40_000;

  /** The relative step of a central difference: its first derivative has 7 digits, its second 6. */
  private static final double STEP = 0x1p-11;

  private ParameterDerivatives() {}

  /** Empty if the tape is too long, or passes a parameter to a procedure in each row. */
  static Optional<Tape> of(Tape tape, List<Integer> parameters) {
    if ((long) tape.steps.length * parameters.size() * parameters.size() > LARGEST) {
      return Optional.empty();
    }
    Graph graph = new Graph();
    List<Node> inputs =
        Stream.generate(() -> graph.fresh(Op.INPUT)).limit(tape.inputCount).toList();
    List<Node> variables =
        parameters.stream().map(i -> graph.fresh(Op.ALIAS, graph.node(Op.PARAMETER, i))).toList();
    Node[] held = inputs.toArray(new Node[tape.steps.length]);
    Node[] moving = held.clone();
    for (int i = tape.inputCount; i < held.length; i++) {
      Step step = tape.steps[i];
      held[i] = step.record(graph, step.arguments(held), /* lower= */ false);
      if (step.op == Op.CALL
          && !step.isConstant
          && Arrays.stream(step.args).anyMatch(arg -> moving[arg].hasParameters)) {
        return Optional.empty();
      }
      int variable = step.op == Op.PARAMETER ? parameters.indexOf((Integer) step.payload) : -1;
      moving[i] = variable >= 0 ? variables.get(variable) : move(step, graph, held, moving);
    }
    try {
      return Optional.of(
          Tape.between(inputs, expand(moving[tape.outputs[0]], variables)).lowered());
    } catch (CopulaException noDerivative) {
      return Optional.empty();
    }
  }

  /**
   * Records a step on the moving parameters. Student's law has no closed derivative by its df, nor
   * has a procedure of one constant. Both are smooth and right to 13 digits, so each gives way to
   * the parabola through three values of that constant.
   */
  private static Node move(Step step, Graph graph, Node[] held, Node[] moving) {
    Node[] x = step.arguments(moving);
    int last = x.length - 1;
    boolean isDifferenced =
        step.op == Op.CALL
            ? step.isConstant && last == 0
            : (step.op == Op.CDF || step.op == Op.QUANTILE) && last == 1;
    if (!isDifferenced || x[last].isConstant) {
      return step.record(graph, x, /* lower= */ false);
    }
    Node centre = held[step.args[last]];
    Real steps = x[last].minus(centre).over(centre.times(STEP));
    Real[] y = new Real[3];
    for (int i = 0; i < y.length; i++) {
      Node[] shifted = x.clone();
      shifted[last] = graph.own(centre.times(1 + (i - 1) * STEP));
      y[i] = step.record(graph, shifted, /* lower= */ false);
    }
    Real secondDifference = y[2].minus(y[1]).plus(y[0].minus(y[1]));
    return graph.own(
        y[1].plus(y[2].minus(y[0]).plus(secondDifference.times(steps)).times(steps).over(2)));
  }

  private static List<Node> expand(Node value, List<Node> variables) {
    List<Real> outputs = new ArrayList<>(List.of(value));
    List<Real> hessian = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      List<Real> series = Taylor.expand(value, variables.get(i), 2);
      outputs.add(series.get(1));
      for (int j = 0; j < i; j++) {
        hessian.add(Taylor.expand(value.graph.own(series.get(1)), variables.get(j), 1).get(1));
      }
      hessian.add(series.get(2).times(2));
    }
    outputs.addAll(hessian);
    return outputs.stream().map(value.graph::own).toList();
  }
}
