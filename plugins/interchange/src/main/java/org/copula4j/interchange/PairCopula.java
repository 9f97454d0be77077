package org.copula4j.interchange;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.spi.Argument;

/**
 * A pair that both libraries have.
 *
 * @param parameters as in model text; a kernel's table row by row
 */
record PairCopula(Family family, List<Double> parameters, boolean flipsFirst, boolean flipsSecond) {
  static final PairCopula INDEPENDENT = of(Family.INDEPENDENCE, List.of());

  static PairCopula of(Family family, List<Double> parameters) {
    return new PairCopula(family, List.copyOf(parameters), false, false);
  }

  /**
   * Takes vinecopulib's numbers. A quarter turn swaps its arguments, and its tables go by column.
   */
  static PairCopula rotated(Family family, List<Double> theirs, int degrees) {
    PairCopula plain = of(family, theirs);
    boolean swapped = (degrees % 180 != 0) != (family == Family.KERNEL);
    return (swapped ? plain.transposed() : plain)
        .flipped(degrees == 90 || degrees == 180, degrees >= 180);
  }

  int rotation() {
    return flipsFirst ? (flipsSecond ? 180 : 90) : (flipsSecond ? 270 : 0);
  }

  /** Returns the numbers that go with {@link #rotation} in vinecopulib. */
  List<Double> theirParameters() {
    return flipsFirst != flipsSecond || family == Family.KERNEL
        ? transposed().parameters
        : parameters;
  }

  /** Returns the number of rows of a kernel's table. */
  int knots() {
    return (int) Math.round(Math.sqrt(parameters.size()));
  }

  /** Returns the copula with its variables swapped. */
  PairCopula transposed() {
    int m = knots();
    List<Double> swapped =
        switch (family) {
          case TAWN -> picked(k -> k < 2 ? 1 - k : k);
          case KERNEL -> picked(k -> k % m * m + k / m);
          default -> parameters;
        };
    return new PairCopula(family, swapped, flipsSecond, flipsFirst);
  }

  /** Reflects variables, in the parameters where vinecopulib allows the family no rotation. */
  PairCopula flipped(boolean first, boolean second) {
    if (family == Family.KERNEL) {
      int m = knots();
      return of(
          family,
          picked(k -> (first ? m - 1 - k / m : k / m) * m + (second ? m - 1 - k % m : k % m)));
    } else if (family.isSigned()) {
      List<Double> signed = new ArrayList<>(parameters);
      if (first != second && !signed.isEmpty()) {
        signed.set(0, -signed.get(0));
      }
      return of(family, signed);
    }
    return new PairCopula(family, parameters, flipsFirst != first, flipsSecond != second);
  }

  private List<Double> picked(IntUnaryOperator source) {
    return IntStream.range(0, parameters.size()).map(source).mapToObj(parameters::get).toList();
  }

  /** Returns the names that the text calls. */
  Stream<String> calledNames() {
    return rotation() == 0
        ? Stream.of(family.ourName())
        : Stream.of(family.ourName(), rotation() == 180 ? "survival" : "flip");
  }

  /** Returns model text. */
  @Override
  public String toString() {
    int m = knots();
    List<?> arguments =
        family == Family.KERNEL
            ? List.of(
                IntStream.range(0, m).mapToObj(i -> parameters.subList(i * m, i * m + m)).toList())
            : parameters;
    String call =
        family.ourName()
            + (arguments.isEmpty()
                ? ""
                : arguments.stream()
                    .map(value -> Argument.of(value).toString())
                    .collect(Collectors.joining(", ", "(", ")")));
    return switch (rotation()) {
      case 0 -> call;
      case 180 -> "survival(" + call + ")";
      default -> "flip(" + call + ", [" + (flipsFirst ? 1 : 2) + "])";
    };
  }
}
