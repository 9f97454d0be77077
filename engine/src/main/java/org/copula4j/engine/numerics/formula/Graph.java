package org.copula4j.engine.numerics.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.numerics.number.SymmetricLaw;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Real;
import org.jspecify.annotations.Nullable;

/** The nodes of one recording, each expression held once. Not thread-safe. */
final class Graph {
  private static final Object NO_PAYLOAD = "";

  /** What a node and an argument cost in bytes, with their copies in later stages. */
  private static final int NODE_BYTES = 500;

  private static final int ARGUMENT_BYTES = 50;

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Key, Node> known = new HashMap<>();
  private final Map<Double, SymmetricLaw> students = new HashMap<>();
  private long bytesLeft = Math.min(Runtime.getRuntime().maxMemory(), 4L << 30);

  /** The numbers of a model that stay open, told apart by identity, with their indices. */
  private final IdentityHashMap<Argument.Scalar, Integer> open = new IdentityHashMap<>();

  void leaveOpen(List<Argument.Scalar> numbers) {
    numbers.forEach(number -> open.put(number, open.size()));
  }

  /** Returns the parameter that stands for a number, if that stays open. */
  Optional<Node> parameter(Argument.Scalar number) {
    return Optional.ofNullable(open.get(number)).map(index -> node(Op.PARAMETER, index));
  }

  Node literal(double value) {
    return node(Op.LITERAL, Double.valueOf(value + 0.0));
  }

  Node plain(Op op, Node... args) {
    return node(op, NO_PAYLOAD, args);
  }

  Node node(Op op, Object payload, Node... args) {
    return known.computeIfAbsent(new Key(op, payload, args), key -> append(op, payload, args));
  }

  /** Returns a node that differs from every other. */
  Node fresh(Op op, Node... args) {
    return append(op, NO_PAYLOAD, args);
  }

  private Node append(Op op, Object payload, Node[] args) {
    bytesLeft -= NODE_BYTES + (long) ARGUMENT_BYTES * args.length;
    if (bytesLeft < 0) {
      throw new CopulaException(
          "the formula needs more than "
              + nodes.size()
              + " operations, the most that fit in"
              + " memory; use fewer variables or transformations, or a larger heap");
    }
    Node node = new Node(this, nodes.size(), op, args, payload);
    nodes.add(node);
    return node;
  }

  Node get(int id) {
    return nodes.get(id);
  }

  SymmetricLaw student(double df) {
    return students.computeIfAbsent(df, SymmetricLaw::student);
  }

  Node own(Real value) {
    if (value instanceof Node node && node.graph == this) {
      return node;
    }
    throw new IllegalStateException(
        "a formula used " + value + ", which is not one of its own numbers");
  }

  private static final class Key {
    private final Op op;
    private final Object payload;
    private final Node[] args;

    Key(Op op, Object payload, Node[] args) {
      this.op = op;
      this.payload = payload;
      this.args = args;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && op == key.op
          && payload.equals(key.payload)
          && Arrays.equals(args, key.args);
    }

    @Override
    public int hashCode() {
      int hash = op.hashCode() + payload.hashCode();
      for (Node arg : args) {
        hash = hash * 0x9E3779B1 + arg.id;
      }
      return hash;
    }
  }
}
