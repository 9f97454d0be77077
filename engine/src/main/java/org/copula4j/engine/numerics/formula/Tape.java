package org.copula4j.engine.numerics.formula;

import com.google.common.base.Preconditions;
import com.google.common.base.Suppliers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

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

    /** Picks this step's arguments from the nodes of the steps before it. */
    Node[] arguments(Node[] nodes) {
      Node[] x = new Node[args.length];
      for (int j = 0; j < x.length; j++) {
        x[j] = nodes[args[j]];
      }
      return x;
    }

    Node record(Graph graph, Node[] x, boolean lower) {
      return switch (op) {
        case ALIAS -> x[0];
        case ADD -> x[0].plus(x[1]);
        case MULTIPLY -> x[0].times(x[1]);
        case DIVIDE -> x[0].over(x[1]);
        case DOT -> Algebra.dot(graph, Arrays.asList(x));
        case LINEAR -> ((Multiples) payload).applyTo(x);
        case SELECT -> Algebra.select(x[0], x[1], x[2], x[3]);
        case POWER -> lower ? x[1].times(Logarithms.of(x[0])).exp() : x[0].pow(x[1]);
        case LOG -> lower ? Logarithms.of(x[0]) : x[0].log();
        case LITERAL, PARAMETER, CDF, QUANTILE, CALL, SOLVE -> graph.node(op, payload, x);
        default -> Algebra.function(op, x[0]);
      };
    }
  }

  /** The first this many steps are the inputs. */
  final int inputCount;

  final Step[] steps;
  final int[] outputs;

  /** The positions of the constant steps, in order. */
  final int[] constants;

  private final Set<Op> used = EnumSet.noneOf(Op.class);

  private final Supplier<Long> cost =
      Suppliers.memoize(() -> StaticAnalysis.cost(this, equation -> 0));

  private Tape(int inputCount, Step[] steps, int[] outputs) {
    this.inputCount = inputCount;
    this.steps = steps;
    this.outputs = outputs;
    this.constants = IntStream.range(0, steps.length).filter(i -> steps[i].isConstant).toArray();
    for (Step step : steps) {
      // A procedure of constants runs once, so it says nothing about the cost of a row.
      if (!step.isConstant || step.op != Op.CALL) {
        used.add(step.op);
      }
    }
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
      nodes[i] = steps[i].record(graph, steps[i].arguments(nodes), lower);
    }
    return Arrays.stream(outputs).mapToObj(output -> nodes[output]).toList();
  }

  /** Returns the positions of the steps that the first outputs need. */
  BitSet neededBy(int outputCount) {
    BitSet needed = new BitSet();
    Arrays.stream(outputs, 0, outputCount).forEach(needed::set);
    for (int i = needed.length() - 1; i >= 0; i = needed.previousSetBit(i - 1)) {
      Arrays.stream(steps[i].args).forEach(needed::set);
    }
    return needed;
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

  /** Returns the plain numbers of the formula, those inside its equations too. */
  DoubleStream literals() {
    return Arrays.stream(steps)
        .flatMapToDouble(
            step ->
                step.payload instanceof Equation equation
                    ? equation.literals()
                    : step.op == Op.LITERAL
                        ? DoubleStream.of((Double) step.payload)
                        : DoubleStream.empty());
  }

  /** Returns the same steps with each of the {@link #literals} changed. */
  Tape withLiterals(DoubleUnaryOperator change) {
    Step[] changed = steps.clone();
    for (int i = 0; i < steps.length; i++) {
      Step step = steps[i];
      if (step.payload instanceof Equation equation) {
        changed[i] = new Step(step.op, step.args, equation.withLiterals(change), step.isConstant);
      } else if (step.op == Op.LITERAL) {
        changed[i] =
            new Step(
                step.op, step.args, change.applyAsDouble((Double) step.payload), step.isConstant);
      }
    }
    return new Tape(inputCount, changed, outputs);
  }

  /** Returns the rough cost of one run, without that of solving its equations. */
  long cost() {
    return cost.get();
  }

  boolean uses(Op op) {
    return used.contains(op);
  }
}
