package org.copula4j.engine.fit.unknowns;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.spi.Parameter;

/** The one unknown matrix of a family, such as that of {@code t(?matrix, ?)}. */
public record RootMatrix(Slot.Matrix slot, String parameter) {
  public static Optional<RootMatrix> of(Problem problem) {
    List<Slot.Matrix> slots = problem.slots(Slot.Matrix.class);
    List<Parameter> correlations =
        problem.term.definition().parameters().stream()
            .filter(parameter -> parameter.kind() == Parameter.Kind.CORRELATION)
            .toList();
    return slots.size() == 1 && correlations.size() == 1 && problem.term.operands().isEmpty()
        ? Optional.of(new RootMatrix(slots.get(0), correlations.get(0).name()))
        : Optional.empty();
  }

  public int[] otherAxes(Problem problem) {
    return IntStream.range(0, problem.axes.size())
        .filter(i -> i < slot.axis() || i >= slot.axis() + slot.count())
        .toArray();
  }
}
