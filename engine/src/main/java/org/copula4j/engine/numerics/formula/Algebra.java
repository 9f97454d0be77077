package org.copula4j.engine.numerics.formula;

import java.util.ArrayList;
import java.util.List;

/**
 * Makes nodes, simplifying by exact identities only: a constant stays symbolic unless a double
 * holds it exactly, so that higher precision can still improve it.
 */
final class Algebra {
  private static final int LARGEST_MULTIPLIED_POWER = 16;

  private Algebra() {}

  static Node add(Node a, Node b) {
    if (a.literal() == 0 || b.literal() == 0) {
      return a.literal() == 0 ? b : a;
    }
    double sum = a.literal() + b.literal();
    if (sum - a.literal() == b.literal() && sum - b.literal() == a.literal()) {
      return a.constant(sum);
    } else if (isNegation(a, b) || isNegation(b, a)) {
      return a.constant(0);
    }
    return commutative(Op.ADD, a, b);
  }

  private static boolean isNegation(Node a, Node b) {
    return a.op == Op.MULTIPLY && a.args[0].literal() == -1 && a.args[1] == b;
  }

  /** Moves constant factors outward, where they merge with each other and with the next sum. */
  static Node multiply(Node a, Node b) {
    if (a.literal() == 0 || b.literal() == 1) {
      return a;
    } else if (b.literal() == 0 || a.literal() == 1) {
      return b;
    } else if (a.isConstant && b.isConstant) {
      double product = a.literal() * b.literal();
      return isExact(a.literal(), b.literal(), product)
          ? a.constant(product)
          : commutative(Op.MULTIPLY, a, b);
    } else if (b.isConstant) {
      return multiply(b, a);
    } else if (isScaled(b)) {
      return a.isConstant
          ? multiply(cancelling(a, b.args[0]), b.args[1])
          : multiply(b.args[0], multiply(a, b.args[1]));
    } else if (isScaled(a)) {
      return multiply(b, a);
    } else if (!a.isConstant && (isReciprocal(a) || isReciprocal(b))) {
      return isReciprocal(b) ? divide(a, b.args[1]) : divide(b, a.args[1]);
    }
    return commutative(Op.MULTIPLY, a, b);
  }

  private static Node cancelling(Node a, Node b) {
    boolean inverse = (isReciprocal(a) && a.args[1] == b) || (isReciprocal(b) && b.args[1] == a);
    return inverse ? a.constant(1) : multiply(a, b);
  }

  static Node divide(Node a, Node b) {
    Node one = a.constant(1);
    if (a.literal() == 0 && b.literal() == 0) {
      return a.graph.plain(Op.DIVIDE, a, b);
    } else if (a.literal() == 0 || b.literal() == 1) {
      return a;
    } else if (a == b) {
      return one;
    } else if (a.isConstant && b.isConstant) {
      double quotient = a.literal() / b.literal();
      return isExact(quotient, b.literal(), a.literal())
          ? a.constant(quotient)
          : a.graph.plain(Op.DIVIDE, a, b);
    } else if (b.isConstant) {
      return multiply(divide(one, b), a);
    } else if (isScaled(a)) {
      return multiply(a.args[0], divide(a.args[1], b));
    } else if (isScaled(b)) {
      return divide(divide(a, b.args[1]), b.args[0]);
    } else if (a.isConstant && a != one) {
      return multiply(a, divide(one, b));
    }
    return a.graph.plain(Op.DIVIDE, a, b);
  }

  static Node power(Node base, Node exponent) {
    double p = exponent.literal();
    if (!exponent.isConstant) {
      return multiply(exponent, base.log()).exp();
    } else if (p == 0 || base.literal() == 1) {
      return base.constant(1);
    } else if (p == 0.5) {
      return base.sqrt();
    } else if (p == Math.rint(p) && Math.abs(p) <= LARGEST_MULTIPLIED_POWER) {
      Node whole = wholePower(base, (int) Math.abs(p));
      return p > 0 ? whole : divide(base.constant(1), whole);
    }
    return base.graph.plain(Op.POWER, base, exponent);
  }

  private static Node wholePower(Node base, int p) {
    if (p == 1) {
      return base;
    }
    Node half = wholePower(base, p / 2);
    return p % 2 == 0 ? multiply(half, half) : multiply(multiply(half, half), base);
  }

  static Node function(Op op, Node x) {
    if (op == Op.EXP && x.literal() == 0) {
      return x.constant(1);
    } else if (op == Op.LOG && x.literal() == 1) {
      return x.constant(0);
    } else if ((op == Op.EXPM1 || op == Op.LOG1P) && x.literal() == 0) {
      return x;
    } else if ((op == Op.EXP && x.op == Op.LOG) || (op == Op.LOG && x.op == Op.EXP)) {
      return x.args[0];
    }
    return x.graph.plain(op, x);
  }

  static Node select(Node a, Node b, Node below, Node otherwise) {
    if (below == otherwise || a == b || a.literal() >= b.literal()) {
      return otherwise;
    }
    return a.literal() < b.literal() ? below : a.graph.plain(Op.SELECT, a, b, below, otherwise);
  }

  /** Returns the sum of the products of successive pairs. */
  static Node dot(Graph graph, List<Node> pairs) {
    List<Node> kept = new ArrayList<>(pairs.size());
    for (int i = 0; i < pairs.size(); i += 2) {
      if (pairs.get(i).literal() != 0 && pairs.get(i + 1).literal() != 0) {
        kept.add(pairs.get(i));
        kept.add(pairs.get(i + 1));
      }
    }
    if (kept.size() > 6) {
      return graph.plain(Op.DOT, kept.toArray(new Node[0]));
    }
    Node sum = graph.literal(0);
    for (int i = 0; i < kept.size(); i += 2) {
      sum = add(sum, multiply(kept.get(i), kept.get(i + 1)));
    }
    return sum;
  }

  private static Node commutative(Op op, Node a, Node b) {
    boolean inOrder = a.isConstant == b.isConstant ? rank(a) <= rank(b) : a.isConstant;
    return inOrder ? a.graph.plain(op, a, b) : a.graph.plain(op, b, a);
  }

  private static int rank(Node node) {
    return node.literal() == -1 ? -1 : node.id;
  }

  private static boolean isExact(double a, double b, double product) {
    return Math.abs(product) > 0x1p-900 && Math.fma(a, b, -product) == 0;
  }

  private static boolean isScaled(Node node) {
    return node.op == Op.MULTIPLY && !node.isConstant && node.args[0].isConstant;
  }

  private static boolean isReciprocal(Node node) {
    return node.op == Op.DIVIDE && node.args[0].literal() == 1;
  }
}
