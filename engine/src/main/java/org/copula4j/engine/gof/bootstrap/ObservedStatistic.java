package org.copula4j.engine.gof.bootstrap;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.steps.DataSteps;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.gof.statistics.CellDistance;
import org.copula4j.engine.gof.statistics.CramerVonMises;
import org.copula4j.engine.gof.statistics.Draws;
import org.copula4j.engine.gof.statistics.RosenblattDistance;
import org.copula4j.engine.gof.statistics.Statistic;
import org.copula4j.engine.gof.statistics.TableDistance;
import org.copula4j.engine.model.assembly.BuiltCopula;

/** A test's fit and statistic on one set of data. Immutable. */
public final class ObservedStatistic {
  private static final int STRIPS = 20;

  final ModelTest test;
  final PseudoObservations data;
  final long seed;
  final Optional<Fit> fit;
  final BuiltCopula copula;
  final Statistic distance;
  final double statistic;
  final OptionalInt degreesOfFreedom;

  ObservedStatistic(
      ModelTest test, Optional<BuiltCopula> fixed, PseudoObservations given, long seed) {
    if (test.kind() == TestKind.ROSENBLATT && !given.isComplete()) {
      throw new CopulaException(
          "a censored or missing value has no Rosenblatt transform; use the cvm or the chi2 test");
    }
    this.test = test;
    this.data =
        test.kind() == TestKind.CHI2 && !test.usesBootstrap(given)
            ? given
            : DataSteps.repeated(given, "this test");
    this.seed = seed;
    Execution quiet = test.execution().reportingTo((done, total) -> {});
    this.fit =
        fixed.isPresent()
            ? Optional.empty()
            : Optional.of(test.estimatorFor(data).on(quiet).fit(data));
    this.copula = fixed.isPresent() ? fixed.get() : BuiltCopula.of(fit.orElseThrow().copula());
    this.distance =
        switch (test.kind()) {
          case CVM ->
              data.isComplete()
                  ? CramerVonMises.suiting(copula)
                  : new TableDistance(/* cumulative= */ true, STRIPS, STRIPS);
          case CHI2 ->
              data.isComplete()
                  ? new CellDistance(test.rows(), test.columns())
                  : new TableDistance(/* cumulative= */ false, test.rows(), test.columns());
          case ROSENBLATT -> new RosenblattDistance(test.rows(), test.columns());
        };
    this.statistic = distance.of(data, copula.model(), Draws.seed(seed, -1));
    int df =
        distance instanceof CellDistance cells
            ? cells.degreesOfFreedom(data, fit.map(Fit::freeParameters).orElse(0))
            : test.rows() * test.columns() - 1;
    this.degreesOfFreedom = test.hasChiSquareLaw(data) ? OptionalInt.of(df) : OptionalInt.empty();
  }

  double chiSquarePValue() {
    double half = degreesOfFreedom.orElseThrow() / 2.0;
    return Double.isInfinite(statistic) ? 0 : Gamma.regularizedGammaQ(half, statistic / 2);
  }

  static List<String> tiedColumns(PseudoObservations data) {
    return IntStream.range(0, data.dimension())
        .filter(j -> data.tiedShare(j) > 0)
        .mapToObj(data.names()::get)
        .toList();
  }
}
