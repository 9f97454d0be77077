package org.copula4j.engine.fit.vine;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.copula4j.engine.fit.unknowns.OwnEstimates;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.model.assembly.Assembler;
import org.copula4j.spi.Term;

/** A model with unknowns that an edge may take. Thread-safe. */
final class PairFamily {
  final Assembler assembler;
  final Term<?> term;

  /** Empty if the family brings its own estimator. */
  final Optional<Problem> problem;

  final List<Turn> turns;
  private final Supplier<Lattice> lattice;

  private PairFamily(Assembler assembler, Term<?> term, boolean turning) {
    this.assembler = assembler;
    this.term = term;
    OwnEstimates.requireNoneInside(term);
    this.problem =
        OwnEstimates.suits(term) ? Optional.empty() : Optional.of(new Problem(assembler, term, 2));
    problem.ifPresent(Problem::requireDensity);
    this.turns = problem.filter(any -> turning).map(Turn::distinct).orElse(List.of(Turn.NONE));
    this.lattice = Suppliers.memoize(() -> new Lattice(problem.orElseThrow()));
  }

  static PairFamily asWritten(Assembler assembler, Term<?> term) {
    return new PairFamily(assembler, term, /* turning= */ false);
  }

  static PairFamily inAllTurns(Assembler assembler, Term<?> term) {
    return new PairFamily(assembler, term, /* turning= */ true);
  }

  Lattice lattice() {
    return lattice.get();
  }

  int size() {
    return problem.map(space -> space.axes.size()).orElse(0);
  }
}
