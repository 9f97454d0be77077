package org.copula4j.engine.numerics.formula;

import com.google.common.base.Preconditions;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.copula4j.spi.Real;

/**
 * The equation f(x) = target, for a monotone f &ge; 0 on [0, upper].
 *
 * <p>Solvers search the whole line for a position z, with x = e^z, or the logistic function of z
 * times a finite upper end, and drive ln(f / target) to zero. On those scales the tails of most
 * generators and distributions are nearly straight, which suits Newton's method. A distribution
 * function levels off at 1, so its odds are compared instead.
 */
final class Equation {
  /** Closer to 1 than this, the odds of a value are mostly rounding. */
  private static final double NEARLY_ONE = 1 - 0x1p-40;

  /** Whether f may be a distribution function on the unit interval. */
  private final boolean mayBeCdf;

  /** Takes x and the captured numbers. */
  private final Tape function;

  private final double upper;
  private final boolean increasing;

  /** Takes z, the target and the captured numbers; gives an increasing residual and its slope. */
  final Program search;

  /** Takes z; gives x and the derivative of ln x. */
  final Program position;

  private Equation(Tape function, double upper, boolean increasing) {
    this.function = function;
    this.upper = upper;
    this.increasing = increasing;
    this.mayBeCdf = increasing && upper == 1;
    this.position =
        Recorder.compile(
            1,
            z ->
                List.of(locate(z.get(0), upper), z.get(0).derivative(v -> locate(v, upper).log())));
    Program residuals =
        Recorder.compile(
            function.inputCount + 1,
            in -> {
              List<Real> captured = in.subList(2, in.size());
              List<Real> f = in.get(0).taylor(z -> apply(locate(z, upper), captured), 1);
              Real zero = in.get(0).constant(0);
              Real value = f.get(0);
              Real ratio = value.over(in.get(1));
              Real rate = f.get(1).over(value);
              if (mayBeCdf) {
                Real one = zero.constant(1);
                Real larger = value.max(in.get(1));
                Real room = larger.ifBelow(zero.constant(NEARLY_ONE), value.complement(), one);
                Real goal = larger.ifBelow(zero.constant(NEARLY_ONE), in.get(1).complement(), one);
                ratio = ratio.times(goal).over(room);
                rate = rate.over(room);
              }
              Real residual = zero.ifBelow(value, ratio.log(), zero.constant(-1));
              Real slope = zero.ifBelow(value, rate, zero);
              return List.of(residual.times(increasing ? 1 : -1), slope.times(increasing ? 1 : -1));
            });
    this.search = new Program(new Code(residuals.tape(), 1, new BitSet()), new double[0]);
  }

  /** Returns where to start: for a distribution function, at the root of the uniform one. */
  double start(double target) {
    if (!mayBeCdf || !(target > 1e-6 && target < 1 - 1e-6)) {
      return 0;
    }
    // The bits of a double are close to its binary logarithm, and much cheaper.
    long bits = Double.doubleToRawLongBits(target) - Double.doubleToRawLongBits(1 - target);
    return bits * (0.693 * 0x1p-52);
  }

  static Node solve(Node target, UnaryOperator<Real> f, double upper, boolean increasing) {
    Preconditions.checkArgument(upper > 0, "the upper end %s is not positive", upper);
    Node unknown = target.graph.fresh(Op.INPUT);
    Node value = target.graph.own(f.apply(unknown));
    List<Node> inputs = new ArrayList<>(List.of(unknown));
    inputs.addAll(captured(value, unknown));
    Tape function = Tape.between(inputs, List.of(value));
    if (upper == 1 && !increasing && takesOnlyTheLogarithm(function)) {
      // The series of ln x would cancel nearly all digits of that of x = e^-y, so y is the unknown.
      return solve(
              target,
              y -> f.apply(y.negate().exp()),
              Double.POSITIVE_INFINITY,
              /* increasing= */ true)
          .times(target.constant(-1))
          .exp();
    }
    inputs.set(0, target);
    return target.graph.node(
        Op.SOLVE, new Equation(function, upper, increasing), inputs.toArray(new Node[0]));
  }

  private static boolean takesOnlyTheLogarithm(Tape function) {
    return function.uses(Op.LOG)
        && Arrays.stream(function.steps)
            .allMatch(step -> step.op == Op.LOG || !Ints.contains(step.args, 0));
  }

  /** Returns the last nodes that vary with the row or the binding, but not with the unknown. */
  private static List<Node> captured(Node value, Node unknown) {
    Dependents dependents = new Dependents(unknown);
    Set<Node> seen = new HashSet<>();
    List<Node> captured = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(value));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if ((!node.isConstant || node.hasParameters) && seen.add(node)) {
        if (dependents.contains(node)) {
          Collections.addAll(pending, node.args);
        } else {
          captured.add(node);
        }
      }
    }
    return captured;
  }

  private static Real locate(Real z, double upper) {
    return Double.isInfinite(upper) ? z.exp() : z.negate().exp().plus(1).reciprocal().times(upper);
  }

  private Real apply(Real x, List<Real> captured) {
    Graph graph = ((Node) x).graph;
    List<Node> inputs = new ArrayList<>(List.of((Node) x));
    captured.forEach(value -> inputs.add(graph.own(value)));
    return function.replay(graph, inputs, /* lower= */ false).get(0);
  }

  DoubleStream literals() {
    return function.literals();
  }

  Equation withLiterals(DoubleUnaryOperator change) {
    return new Equation(function.withLiterals(change), upper, increasing);
  }

  /** Returns f, recorded anew at a solution. */
  Node valueAt(Node solution) {
    return solution.graph.own(
        apply(solution, List.<Real>of(solution.args).subList(1, solution.args.length)));
  }

  /** Returns the derivative of a solution by one of its arguments, by implicit differentiation. */
  Real slope(Node solution, int index) {
    List<Real> captured = List.<Real>of(solution.args).subList(1, solution.args.length);
    Real byUnknown = solution.derivative(x -> apply(x, captured));
    if (index == 0) {
      return byUnknown.reciprocal();
    }
    Real byCaptured =
        solution.args[index].derivative(
            value -> {
              List<Real> changed = new ArrayList<>(captured);
              changed.set(index - 1, value);
              return apply(solution, changed);
            });
    return byCaptured.over(byUnknown).negate();
  }
}
