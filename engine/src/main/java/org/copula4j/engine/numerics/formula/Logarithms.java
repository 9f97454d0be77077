package org.copula4j.engine.numerics.formula;

/** Takes exponentials out of a logarithm's argument, which saves them and their overflow. */
final class Logarithms {
  private static final int DEEPEST = 6;

  private Logarithms() {}

  /** The number e^exponent * rest. */
  private record Split(Node exponent, Node rest) {}

  static Node of(Node x) {
    Split split = split(x, DEEPEST);
    return split.exponent.plus(split.rest.log());
  }

  private static Split split(Node x, int depth) {
    if (x.op == Op.EXP) {
      return new Split(x.args[0], x.constant(1));
    } else if (depth > 0 && (x.op == Op.MULTIPLY || x.op == Op.DIVIDE)) {
      Split a = split(x.args[0], depth - 1);
      Split b = split(x.args[1], depth - 1);
      if (a.rest != x.args[0] || b.rest != x.args[1]) {
        return x.op == Op.MULTIPLY
            ? new Split(a.exponent.plus(b.exponent), a.rest.times(b.rest))
            : new Split(a.exponent.plus(b.exponent.negate()), a.rest.over(b.rest));
      }
    }
    return new Split(x.constant(0), x);
  }
}
