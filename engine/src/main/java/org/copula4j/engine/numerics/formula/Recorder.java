package org.copula4j.engine.numerics.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Real;

/** Records one formula. Not thread-safe. */
public final class Recorder {
  private final Graph graph = new Graph();
  private final List<Node> inputs = new ArrayList<>();

  /** Compiles a function of {@code arity} numbers. */
  public static Program compile(int arity, Function<List<Real>, List<Real>> formula) {
    return compile(List.of(), arity, formula);
  }

  /** Compiles a function in which some numbers stay open; the program has yet to be bound. */
  static Program compile(
      List<Argument.Scalar> open, int arity, Function<List<Real>, List<Real>> formula) {
    Recorder recorder = new Recorder();
    recorder.graph.leaveOpen(open);
    List<Real> arguments = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      arguments.add(recorder.input());
    }
    return recorder.compile(formula.apply(Collections.unmodifiableList(arguments)));
  }

  /** Returns the program that gives the outputs from all inputs made so far. */
  public Program compile(List<Real> outputs) {
    return new Program(Tape.between(inputs, outputs.stream().map(graph::own).toList()).lowered());
  }

  /** Returns a new input; they are numbered in the order in which they are made. */
  public Real input() {
    Node input = graph.fresh(Op.INPUT);
    inputs.add(input);
    return input;
  }

  public Real constant(double value) {
    return graph.literal(value);
  }
}
