package org.copula4j.engine.fit.advice;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.engine.data.checks.RowCounts;
import org.copula4j.engine.data.checks.RowOrder;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.PartitionedData;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.fit.unknowns.Slot;

/** The reasons not to trust one fit, beyond those of its data. */
public final class FitWarnings {
  /** As 10 rows of a pair for each parameter, or 10 rows for each column of a full matrix. */
  private static final int VALUES_PER_PARAMETER = 20;

  private FitWarnings() {}

  /** Returns the warnings on a fit that ended at a position of a problem. */
  public static List<String> of(Fit fit, Problem problem, double[] z) {
    List<String> warnings = new ArrayList<>();
    tooFewRows(fit).ifPresent(warnings::add);
    CoarseTable.of(fit.data()).warning(fit.freeParameters()).ifPresent(warnings::add);
    PerfectOrder.warning(fit.data()).ifPresent(warnings::add);
    fit.whyNoMaximum()
        .ifPresentOrElse(
            reason ->
                warnings.add(
                    "the likelihood has no maximum, so the AIC means nothing: "
                        + reason
                        + "; estimate by the method itau, or choose another model"),
            () -> unidentified(fit, problem, z).ifPresent(warnings::add));
    repair(fit, problem).ifPresent(warnings::add);
    if (!fit.converged()) {
      warnings.add(
          "the optimiser did not converge, so better values may exist; try fewer unknowns");
    }
    return warnings;
  }

  /** Returns the warnings that {@link PseudoObservations#warnings} would give on all the parts. */
  public static List<String> of(PartitionedData data) {
    return Stream.of(
            RowCounts.dropped(data.size(), data.dropped()),
            RowCounts.tooFew(data.size(), data.subsample().dimension()),
            data.firstRows()
                .flatMap(
                    rows ->
                        RowOrder.warning(
                            rows.names(),
                            IntStream.range(0, rows.dimension())
                                .mapToObj(rows.points()::column)
                                .toList())))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> tooFewRows(Fit fit) {
    int d = fit.data().dimension();
    long needed =
        LongMath.divide(
            (long) VALUES_PER_PARAMETER * fit.freeParameters(), d, RoundingMode.CEILING);
    return fit.rows() >= needed || RowCounts.tooFew(fit.rows(), d).isPresent()
        ? Optional.empty()
        : Optional.of(
            "too few rows: "
                + fit.freeParameters()
                + " parameters want "
                + needed
                + " rows or more, and with "
                + fit.rows()
                + " the fit follows noise and the AIC flatters it; compare simpler models by"
                + " cross-validation (fit --folds 5)");
  }

  private static Optional<String> unidentified(Fit fit, Problem problem, double[] z) {
    List<String> names = Identification.redundant(problem, z, SampledRows.of(fit.data()));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the data does not identify "
                + String.join(", ", names)
                + ": other values give the same likelihood; give a number in place of its question mark");
  }

  private static Optional<String> repair(Fit fit, Problem problem) {
    if (problem.slots(Slot.Matrix.class).isEmpty()
        || fit.notes().stream().noneMatch(note -> note.contains("not positive definite"))) {
      return Optional.empty();
    }
    List<String> others = problem.names.stream().filter(name -> !name.endsWith("]")).toList();
    return Optional.of(
        "the correlation matrix had to be repaired and is nearly singular, which distorts the likelihood"
            + (others.isEmpty() ? "" : " and biases " + String.join(", ", others))
            + "; use fewer columns, more rows or one common correlation");
  }
}
