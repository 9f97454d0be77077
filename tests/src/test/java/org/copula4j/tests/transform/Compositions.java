package org.copula4j.tests.transform;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Random model texts. Some lie outside every theorem, and some of those are no copulas. */
final class Compositions {
  private Compositions() {}

  /** Returns Archimedean models under up to a number of transformations. */
  static Arbitrary<String> generators(int depth) {
    Arbitrary<String> families =
        Arbitraries.oneOf(
            List.of(
                Arbitraries.of("independence", "countermonotone"),
                call("clayton", number(-0.9, 6)),
                call("gumbel", number(1, 4)),
                call("frank", number(-8, 12)),
                call("joe", number(1, 4)),
                call("amh", number(-1, 0.99)),
                call("gumbel_barnett", number(0, 1)),
                call("bb1", number(0, 2), number(1, 2.5)),
                call("bb6", number(1, 2), number(1, 2)),
                call("bb7", number(1, 3), number(0, 3)),
                call("bb8", number(1, 8), number(0.05, 1)),
                number(1, 3).map(a -> "archimedean(\"(1/u - 1)^a\", a=" + a + ")")));
    if (depth == 0) {
      return families;
    }
    Arbitrary<String> operand = generators(depth - 1);
    return Arbitraries.oneOf(
        List.of(
            families, call("inner", operand, bijections()), call("outer", operand, outerMaps())));
  }

  /** Returns models of a pair under up to a number of transformations. */
  static Arbitrary<String> copulas(int depth) {
    if (depth == 0) {
      return Arbitraries.frequencyOf(
          Tuple.of(3, generators(1)),
          Tuple.of(
              2,
              Arbitraries.oneOf(
                  List.of(
                      Arbitraries.just("comonotone"),
                      call("gaussian", number(-0.9, 0.9)),
                      call("t", number(-0.8, 0.8), number(2, 12)),
                      call("fgm", number(-1, 1)),
                      call("klein", shapes(), number(-3, 3), number(-1, 1))))));
    }
    Arbitrary<String> operand = copulas(depth - 1);
    Arbitrary<String> weights =
        Arbitraries.integers().between(0, 10).map(k -> "[" + k + "/10, " + (10 - k) + "/10]");
    return Arbitraries.oneOf(
        List.of(
            generators(depth),
            call("distort", operand, bijections()),
            call("survival", operand),
            call("flip", operand, Arbitraries.of("[1]", "[2]")),
            call("mix", weights, operand, operand),
            call("power_mean", operand, operand, number(0, 1), number(-1, 3))));
  }

  static Arbitrary<String> bijections() {
    return Arbitraries.oneOf(
        List.of(
            call("power", number(0.3, 1.4)),
            call("sine", number(0, 1.57)),
            call("logarithmic", number(-0.3, 9)),
            call("exponential", number(-1, 5)),
            number(0, 3).map(a -> "map(\"(1 + a) * x / (1 + a * x)\", a=" + a + ")")));
  }

  private static Arbitrary<String> outerMaps() {
    return Arbitraries.oneOf(
        List.of(
            call("power", number(0.9, 3)),
            call("geometric", number(0.3, 3)),
            call("exponential", number(-1, 0)),
            Arbitraries.just("map(\"x + x^2\")")));
  }

  private static Arbitrary<String> shapes() {
    return Arbitraries.oneOf(
        List.of(
            call("one_minus_power", number(0.2, 2)),
            call("capped_reciprocal", number(0.1, 1)),
            Arbitraries.of(
                "exp_decay", "logarithm", "parabola", "shape(\"cos(pi * u / 2) / 2\")")));
  }

  /** Twenty even steps, so that the ends of a range come up often. */
  private static Arbitrary<String> number(double least, double most) {
    return Arbitraries.integers()
        .between(0, 20)
        .map(k -> String.format(Locale.ROOT, "%.4f", least + (most - least) * k / 20));
  }

  @SafeVarargs
  private static Arbitrary<String> call(
      String name, Arbitrary<String> first, Arbitrary<String>... others) {
    Arbitrary<String> arguments = first;
    for (Arbitrary<String> other : others) {
      arguments = Combinators.combine(arguments, other).as((before, next) -> before + ", " + next);
    }
    return arguments.map(text -> name + "(" + text + ")");
  }
}
