package org.copula4j.engine.numerics.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.copula4j.spi.Real;

/**
 * Adds the Taylor coefficients of an expression to its graph, at a cost quadratic in the order.
 *
 * <p>Most functions follow from y' = s x', where the slope s is an expression in x and y. Order k
 * of y needs s only up to order k - 1, so going order by order also inverts a function.
 */
final class Taylor {
  private final Node variable;
  private final Node zero;
  private final Dependents dependents;
  private final TreeMap<Integer, Series> series = new TreeMap<>();

  private static final class Series {
    final Node node;
    final List<Node> terms = new ArrayList<>();

    /** Element k is k times the term k: the series of the derivative. */
    final List<Node> weighted = new ArrayList<>();

    final Map<Integer, Node> slopes = new TreeMap<>();
    int order;

    /** Is 1 where branches make the node a constant, as in max(x, 0) below 0, and else 0. */
    Node isFlat;

    Series(Node node) {
      this.node = node;
      this.isFlat = node.constant(0);
      terms.add(node);
      weighted.add(node.constant(0));
    }
  }

  private Taylor(Node variable) {
    this.variable = variable;
    this.zero = variable.constant(0);
    this.dependents = new Dependents(variable);
  }

  static List<Real> expand(Node expression, Node variable, int order) {
    Taylor taylor = new Taylor(variable);
    taylor.plan(expression, order);
    for (int k = 1; k <= order; k++) {
      for (Series y : taylor.series.values()) {
        if (y.order >= k) {
          taylor.extend(y, k);
        }
      }
    }
    return IntStream.rangeClosed(0, order).<Real>mapToObj(k -> taylor.term(expression, k)).toList();
  }

  /** Finds how far each node must be expanded, without recursion, as graphs can be deep. */
  private void plan(Node expression, int order) {
    Deque<Series> pending = new ArrayDeque<>();
    request(expression, order, pending);
    while (!pending.isEmpty()) {
      Series y = pending.pop();
      for (int i = y.node.op == Op.SELECT ? 2 : 0; i < y.node.args.length; i++) {
        if (dependents.contains(y.node.args[i])) {
          request(y.node.args[i], y.order, pending);
          if (usesSlopes(y.node.op)) {
            Node slope = Derivatives.of(y.node, i, y.order > 1);
            y.slopes.put(i, slope);
            request(slope, y.order - 1, pending);
          }
        }
      }
    }
  }

  private void request(Node node, int order, Deque<Series> pending) {
    if (order > 0 && dependents.contains(node)) {
      Series y = series.computeIfAbsent(node.id, id -> new Series(node));
      if (y.order < order) {
        y.order = order;
        pending.push(y);
      }
    }
  }

  private static boolean usesSlopes(Op op) {
    return switch (op) {
      case ALIAS, ADD, MULTIPLY, DOT, LINEAR, DIVIDE, POWER, LOG, LOG1P, SELECT -> false;
      default -> true;
    };
  }

  private void extend(Series y, int k) {
    Node count = zero.constant(k);
    Op op = y.node.op;
    if (k == 1) {
      y.isFlat = flatness(y.node);
    }
    if (usesSlopes(op) || op == Op.LOG || op == Op.LOG1P || op == Op.POWER) {
      Node weighted = unlessFlat(y, weightedTerm(y, k));
      y.weighted.add(weighted);
      y.terms.add(weighted.over(count));
    } else {
      Node term = unlessFlat(y, plainTerm(y.node, k));
      y.terms.add(term);
      y.weighted.add(term.times(count));
    }
  }

  private Node flatness(Node y) {
    if (y.op == Op.SELECT) {
      return Algebra.select(y.args[0], y.args[1], isFlat(y.args[2]), isFlat(y.args[3]));
    }
    Node all = zero.constant(y == variable ? 0 : 1);
    for (int i = 0; i < y.args.length && all.literal() != 0; i++) {
      Node next = isFlat(y.args[i]);
      all = next.equals(all) ? all : all.times(next);
    }
    return all;
  }

  private Node isFlat(Node node) {
    Series y = series.get(node.id);
    return y == null ? zero.constant(1) : y.isFlat;
  }

  /** The chain rule would make 0 times infinity of a constant such as ln max(x, 0). */
  private Node unlessFlat(Series y, Node term) {
    boolean isLinear = y.node.op == Op.ALIAS || y.node.op == Op.ADD || y.node.op == Op.SELECT;
    return isLinear || y.isFlat.literal() == 0
        ? term
        : Algebra.select(y.isFlat, zero.constant(0.5), term, zero);
  }

  private Node plainTerm(Node y, int k) {
    Node[] x = y.args;
    return switch (y.op) {
      case ALIAS -> y == variable ? zero.constant(k == 1 ? 1 : 0) : term(x[0], k);
      case ADD -> term(x[0], k).plus(term(x[1], k));
      case SELECT -> Algebra.select(x[0], x[1], term(x[2], k), term(x[3], k));
      case LINEAR ->
          ((Multiples) y.payload)
              .applyTo(Arrays.stream(x).map(arg -> term(arg, k)).toArray(Node[]::new));
      case DIVIDE -> minus(term(x[0], k), sum(terms(x[1]), terms(y), 1, k, k)).over(x[1]);
      default -> {
        List<Node> pairs = new ArrayList<>();
        for (int i = 0; i < x.length; i += 2) {
          addProducts(pairs, terms(x[i]), terms(x[i + 1]), 0, k, k);
        }
        yield Algebra.dot(zero.graph, pairs);
      }
    };
  }

  private Node weightedTerm(Series y, int k) {
    Node x = y.node.args[0];
    if (y.node.op == Op.POWER) {
      return powerTerm(y, k);
    } else if (y.node.op == Op.LOG || y.node.op == Op.LOG1P) {
      Node base = y.node.op == Op.LOG ? x : x.plus(x.constant(1));
      return minus(weighted(x).get(k), sum(y.weighted, terms(x), 1, k - 1, k)).over(base);
    }
    List<Node> pairs = new ArrayList<>();
    y.slopes.forEach(
        (i, slope) -> addProducts(pairs, weighted(y.node.args[i]), terms(slope), 1, k, k));
    return Algebra.dot(zero.graph, pairs);
  }

  /** From x y' = a x' y. The last term is gathered by hand, since it is the only one of a line. */
  private Node powerTerm(Series y, int k) {
    Node x = y.node.args[0];
    Node a = y.node.args[1];
    Node first = a.plus(a.constant(1 - k)).times(term(x, 1).times(y.terms.get(k - 1)));
    Node rising = a.times(sum(weighted(x), y.terms, 2, k, k));
    return minus(first.plus(rising), sum(terms(x), y.weighted, 2, k - 1, k)).over(x);
  }

  private Node sum(List<Node> left, List<Node> right, int from, int to, int k) {
    List<Node> pairs = new ArrayList<>();
    addProducts(pairs, left, right, from, to, k);
    return Algebra.dot(zero.graph, pairs);
  }

  /** Adds the pairs left[j], right[k - j]; a series that has ended counts as zero. */
  private static void addProducts(
      List<Node> pairs, List<Node> left, List<Node> right, int from, int to, int k) {
    for (int j = Math.max(from, k - right.size() + 1); j <= to && j < left.size(); j++) {
      pairs.add(left.get(j));
      pairs.add(right.get(k - j));
    }
  }

  private static Node minus(Node a, Node b) {
    return a.plus(b.negate());
  }

  private Node term(Node node, int k) {
    List<Node> terms = terms(node);
    return k < terms.size() ? terms.get(k) : zero;
  }

  private List<Node> terms(Node node) {
    Series y = series.get(node.id);
    return y == null ? List.of(node) : y.terms;
  }

  private List<Node> weighted(Node node) {
    return Objects.requireNonNull(series.get(node.id)).weighted;
  }
}
