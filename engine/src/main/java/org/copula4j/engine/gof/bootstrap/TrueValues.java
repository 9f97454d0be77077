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
      // A matrix names each unknown twice, and its upper triangle counts.
      return IntStream.range(0, list.items().size())
          .allMatch(
              i ->
                  list.items().get(i) instanceof Argument.Sequence row
                          && row.items().size() == list.items().size()
                      ? IntStream.range(i, row.items().size())
                          .allMatch(j -> match(row.items().get(j), item(other.items().get(i), j)))
                      : match(list.items().get(i), other.items().get(i)));
    }
    return open.equals(given);
  }

  /** One number stands for all entries of a matrix. */
  private static Argument item(Argument argument, int index) {
    return argument instanceof Argument.Sequence list ? list.items().get(index) : argument;
  }
}
