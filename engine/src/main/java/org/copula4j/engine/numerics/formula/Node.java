package org.copula4j.engine.numerics.formula;

import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.copula4j.engine.numerics.number.SymmetricLaw;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/** A number in a formula that is being recorded. Equal expressions are the same node. */
final class Node implements Real {
  final Graph graph;

  /** The position in the graph; arguments always come earlier. */
  final int id;

  final Op op;
  final Node[] args;

  /** A literal's Double, or what {@link Op} says. */
  final Object payload;

  final boolean isConstant;

  /** Whether a {@link Op#PARAMETER} is among what this is made from. */
  final boolean hasParameters;

  Node(Graph graph, int id, Op op, Node[] args, Object payload) {
    this.graph = graph;
    this.id = id;
    this.op = op;
    this.args = args;
    this.payload = payload;
    boolean constant = op != Op.INPUT && op != Op.ALIAS;
    boolean parametric = op == Op.PARAMETER;
    for (Node arg : args) {
      constant &= arg.isConstant;
      parametric |= arg.hasParameters;
    }
    this.isConstant = constant;
    this.hasParameters = parametric;
  }

  /** Returns the value of a literal, or NaN for any other node. */
  double literal() {
    return op == Op.LITERAL ? (Double) payload : Double.NaN;
  }

  @Override
  public Node constant(double value) {
    return graph.literal(value);
  }

  @Override
  public Node plus(Real other) {
    return Algebra.add(this, graph.own(other));
  }

  @Override
  public Node times(Real other) {
    return Algebra.multiply(this, graph.own(other));
  }

  @Override
  public Node over(Real other) {
    return Algebra.divide(this, graph.own(other));
  }

  @Override
  public Node pow(Real exponent) {
    return Algebra.power(this, graph.own(exponent));
  }

  @Override
  public Node sqrt() {
    return Algebra.function(Op.SQRT, this);
  }

  @Override
  public Node exp() {
    return Algebra.function(Op.EXP, this);
  }

  @Override
  public Node expm1() {
    return Algebra.function(Op.EXPM1, this);
  }

  @Override
  public Node log() {
    return Algebra.function(Op.LOG, this);
  }

  @Override
  public Node log1p() {
    return Algebra.function(Op.LOG1P, this);
  }

  @Override
  public Node log1mexp() {
    return Algebra.function(Op.LOG1MEXP, this);
  }

  @Override
  public Node sin() {
    return Algebra.function(Op.SIN, this);
  }

  @Override
  public Node cos() {
    return Algebra.function(Op.COS, this);
  }

  @Override
  public Node asin() {
    return Algebra.function(Op.ASIN, this);
  }

  @Override
  public Node floor() {
    return Algebra.function(Op.FLOOR, this);
  }

  @Override
  public Node normalCdf() {
    return graph.node(Op.CDF, SymmetricLaw.NORMAL, this);
  }

  @Override
  public Node normalQuantile() {
    return op == Op.CDF && SymmetricLaw.NORMAL.equals(payload)
        ? args[0]
        : graph.node(Op.QUANTILE, SymmetricLaw.NORMAL, this);
  }

  @Override
  public Node studentCdf(double df) {
    return graph.node(Op.CDF, graph.student(df), this);
  }

  @Override
  public Node studentQuantile(double df) {
    return graph.node(Op.QUANTILE, graph.student(df), this);
  }

  @Override
  public Node studentCdf(Real df) {
    return student(Op.CDF, graph.own(df));
  }

  @Override
  public Node studentQuantile(Real df) {
    return student(Op.QUANTILE, graph.own(df));
  }

  private Node student(Op function, Node df) {
    Preconditions.checkArgument(df.isConstant, "the degrees of freedom vary from row to row");
    if (function == Op.QUANTILE && op == Op.CDF && args.length == 2 && args[1] == df) {
      return args[0];
    }
    return df.op == Op.LITERAL
        ? graph.node(function, graph.student(df.literal()), this)
        : graph.plain(function, this, df);
  }

  @Override
  public Node ifBelow(Real bound, Real below, Real otherwise) {
    return Algebra.select(this, graph.own(bound), graph.own(below), graph.own(otherwise));
  }

  @Override
  public Node plusProducts(List<Real> left, List<Real> right) {
    Preconditions.checkArgument(left.size() == right.size(), "the lists differ in length");
    List<Node> pairs = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      pairs.add(graph.own(left.get(i)));
      pairs.add(graph.own(right.get(i)));
    }
    return plus(Algebra.dot(graph, pairs));
  }

  @Override
  public Node plusMultiples(double[] weights, List<Real> terms) {
    Preconditions.checkArgument(weights.length == terms.size(), "the lists differ in length");
    Node[] nodes = new Node[weights.length];
    Arrays.setAll(nodes, i -> graph.own(terms.get(i)));
    return plus(Multiples.of(graph, weights, nodes));
  }

  @Override
  public List<Real> taylor(UnaryOperator<Real> f, int order) {
    Preconditions.checkArgument(order >= 0, "the order %s is negative", order);
    Node variable = graph.fresh(Op.ALIAS, this);
    return Taylor.expand(graph.own(f.apply(variable)), variable, order);
  }

  @Override
  public Node solveIncreasing(UnaryOperator<Real> f, double upper) {
    return Equation.solve(this, f, upper, /* increasing= */ true);
  }

  @Override
  public Node solveDecreasing(UnaryOperator<Real> f, double upper) {
    return Equation.solve(this, f, upper, /* increasing= */ false);
  }

  @Override
  public Node call(Procedure procedure, List<Real> others) {
    Node[] all = new Node[1 + others.size()];
    Arrays.setAll(all, i -> i == 0 ? this : graph.own(others.get(i - 1)));
    return graph.node(Op.CALL, new GuardedProcedure(procedure), all);
  }

  @Override
  public String toString() {
    return op == Op.LITERAL ? payload.toString() : op + "#" + id;
  }
}
