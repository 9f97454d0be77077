package org.copula4j.engine.gof.bootstrap;

import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Term;

/** Reads off the values at which a model with unknowns is a given model. */
final class TrueValues {
  private final int dimension;
  private final DoubleStream.Builder values = DoubleStream.builder();

  private TrueValues(int dimension) {
    this.dimension = dimension;
  }

  /** Returns them in the order of the unknowns; none if the two are not written alike. */
  static double[] of(Term<?> hypothesis, Term<?> truth, int dimension) {
    TrueValues found = new TrueValues(dimension);
    return found.match(hypothesis, truth) ? found.values.build().toArray() : new double[0];
  }

  private boolean match(Argument open, Argument given) {
    if (open == Argument.Unknown.NUMBER && given instanceof Argument.Scalar number) {
      values.add(number.value());
      return true;
    } else if (open == Argument.Unknown.MATRIX) {
      for (Pair pair : Pair.all(dimension)) {
        match(Argument.Unknown.NUMBER, item(item(given, pair.first()), pair.second()));
      }
      return true;
    } else if (open instanceof Term<?> call && given instanceof Term<?> other) {
      return call.definition().name().equals(other.definition().name())
          && call.arguments().keySet().equals(other.arguments().keySet())
          && call.arguments().entrySet().stream()
              .allMatch(
                  e ->
                      match(
                          e.getValue(), Objects.requireNonNull(other.arguments().get(e.getKey()))));
    } else if (open instanceof Argument.Sequence list
        && given instanceof Argument.Sequence other
        && list.items().size() == other.items().size()) {
      int size = list.items().size();
      return IntStream.range(0, size)
          .allMatch(i -> matchItem(item(list, i), item(other, i), i, size));
    }
    return open.equals(given);
  }

  /** A matrix names each unknown twice, so a row counts from its diagonal on. */
  private boolean matchItem(Argument open, Argument given, int index, int size) {
    if (open instanceof Argument.Sequence row && row.items().size() == size) {
      return IntStream.range(index, size).allMatch(j -> match(item(row, j), item(given, j)));
    }
    return match(open, given);
  }

  /** One number stands for all entries of a matrix. */
  private static Argument item(Argument argument, int index) {
    return argument instanceof Argument.Sequence list ? list.items().get(index) : argument;
  }
}
