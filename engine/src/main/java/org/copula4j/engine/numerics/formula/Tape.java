package org.copula4j.engine.numerics.formula;

import com.google.common.base.Preconditions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The operations that some outputs need, in order, cut loose from their graph. Immutable. */
final class Tape {
  /** One operation; its arguments are positions on the tape. */
  static final class Step {
    final Op op;
    final int[] args;
    final Object payload;
    final boolean isConstant;

    private Step(Op op, int[] args, Object payload, boolean isConstant) {
      this.op = op;
      this.args = args;
      this.payload = payload;
      this.isConstant = isConstant;
    }
  }

  /** The first this many steps are the inputs. */
  final int inputCount;

  final Step[] steps;
  final int[] outputs;

  private Tape(int inputCount, Step[] steps, int[] outputs) {
    this.inputCount = inputCount;
    this.steps = steps;
    this.outputs = outputs;
  }

  /** Cuts out everything between the inputs, which may be any distinct nodes, and the outputs. */
  static Tape between(List<Node> inputs, List<Node> outputs) {
    Map<Node, Integer> positions = new HashMap<>();
    List<Step> steps = new ArrayList<>();
    for (Node input : inputs) {
      positions.put(input, steps.size());
      steps.add(new Step(Op.INPUT, new int[0], "", false));
    }
    List<Node> needed = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(outputs);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (positions.putIfAbsent(node, -1) == null) {
        Preconditions.checkState(node.op != Op.INPUT, "a number left the function it belongs to");
        needed.add(node);
        Collections.addAll(pending, node.args);
      }
    }
    needed.sort(Comparator.comparingInt(node -> node.id));
    for (Node node : needed) {
      positions.put(node, steps.size());
      steps.add(new Step(node.op, locate(node.args, positions), node.payload, node.isConstant));
    }
    return new Tape(
        inputs.size(), steps.toArray(new Step[0]), locate(outputs.toArray(new Node[0]), positions));
  }

  private static int[] locate(Node[] nodes, Map<Node, Integer> positions) {
    int[] located = new int[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      located[i] = Objects.requireNonNull(positions.get(nodes[i]));
    }
    return located;
  }

  /** Records the operations again on new inputs, and returns the outputs. */
  List<Node> replay(Graph graph, List<Node> inputs, boolean lower) {
    Node[] nodes = inputs.toArray(new Node[steps.length]);
    for (int i = inputCount; i < steps.length; i++) {
      Step step = steps[i];
      Node[] x = new Node[step.args.length];
      for (int j = 0; j < x.length; j++) {
        x[j] = nodes[step.args[j]];
      }
      nodes[i] =
          switch (step.op) {
            case ALIAS -> x[0];
            case ADD -> x[0].plus(x[1]);
            case MULTIPLY -> x[0].times(x[1]);
            case DIVIDE -> x[0].over(x[1]);
            case DOT -> Algebra.dot(graph, Arrays.asList(x));
            case SELECT -> Algebra.select(x[0], x[1], x[2], x[3]);
            case POWER -> lower ? x[1].times(Logarithms.of(x[0])).exp() : x[0].pow(x[1]);
            case LOG -> lower ? Logarithms.of(x[0]) : x[0].log();
            case LITERAL, CDF, QUANTILE, CALL, SOLVE -> graph.node(step.op, step.payload, x);
            default -> Algebra.function(step.op, x[0]);
          };
    }
    List<Node> results = new ArrayList<>();
    for (int output : outputs) {
      results.add(nodes[output]);
    }
    return results;
  }

  /** Returns the same formula without aliases and powers, as the evaluators take it. */
  Tape lowered() {
    Graph graph = new Graph();
    List<Node> inputs = new ArrayList<>();
    for (int i = 0; i < inputCount; i++) {
      inputs.add(graph.fresh(Op.INPUT));
    }
    return between(inputs, replay(graph, inputs, /* lower= */ true));
  }

  /** Returns the same steps with other positions as the outputs. */
  Tape withOutputs(int[] positions) {
    return new Tape(inputCount, steps, positions);
  }

  boolean uses(Op op) {
    for (Step step : steps) {
      if (step.op == op) {
        return true;
      }
    }
    return false;
  }
}
