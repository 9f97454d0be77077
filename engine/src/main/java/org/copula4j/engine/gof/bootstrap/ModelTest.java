package org.copula4j.engine.gof.bootstrap;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.fit.estimator.ModelEstimator;
import org.copula4j.engine.gof.Coarsening;
import org.copula4j.engine.gof.Experiment;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.Study;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.gof.TestResult;
import org.copula4j.engine.model.assembly.Assembler;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.language.ModelText;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Term;

/**
 * The engine's {@link GoodnessOfFit}.
 *
 * @param hypothesis the model as written, which may fix a dimension
 * @param replicates the size of the bootstrap, if one was asked for
 */
public record ModelTest(
    Assembler assembler,
    ModelText hypothesis,
    TestKind kind,
    Estimator estimator,
    int rows,
    int columns,
    OptionalInt replicates,
    Execution execution)
    implements GoodnessOfFit {
  private static final int DEFAULT_CELLS = 10;

  public static GoodnessOfFit of(Assembler assembler, TestKind kind, ModelText hypothesis) {
    Estimator estimator =
        ModelEstimator.of(assembler, hypothesis).onGrid(DEFAULT_CELLS, DEFAULT_CELLS);
    return new ModelTest(
        assembler,
        hypothesis,
        kind,
        kind == TestKind.CHI2 ? estimator.using(Method.CHI2) : estimator,
        DEFAULT_CELLS,
        DEFAULT_CELLS,
        OptionalInt.empty(),
        Execution.parallel());
  }

  @Override
  public List<Integer> grid() {
    return List.of(rows, columns);
  }

  @Override
  public GoodnessOfFit using(Method method) {
    return new ModelTest(
        assembler, hypothesis, kind, estimator.using(method), rows, columns, replicates, execution);
  }

  @Override
  public GoodnessOfFit onGrid(int firstCells, int secondCells) {
    Estimator onGrid = estimator.onGrid(firstCells, secondCells);
    return new ModelTest(
        assembler, hypothesis, kind, onGrid, firstCells, secondCells, replicates, execution);
  }

  @Override
  public GoodnessOfFit withReplicates(int count) {
    Replicates.requireCount(count);
    return new ModelTest(
        assembler, hypothesis, kind, estimator, rows, columns, OptionalInt.of(count), execution);
  }

  @Override
  public ModelTest on(Execution chosen) {
    return new ModelTest(assembler, hypothesis, kind, estimator, rows, columns, replicates, chosen);
  }

  @Override
  public boolean usesBootstrap(PseudoObservations data) {
    return replicates.isPresent() || !hasChiSquareLaw(data);
  }

  /** Minimum chi-square cannot place censored rows, so the chi-square test does without it. */
  Estimator estimatorFor(PseudoObservations data) {
    return kind == TestKind.CHI2 && estimator.method() == Method.CHI2 && !data.isComplete()
        ? estimator.using(Method.INTERVAL)
        : estimator;
  }

  /** Any estimator but the one that minimises the statistic changes its law. */
  boolean hasChiSquareLaw(PseudoObservations data) {
    return data.isComplete()
        && switch (kind) {
          case CVM -> false;
          case CHI2 -> !hasUnknowns() || estimator.method() == Method.CHI2;
          case ROSENBLATT ->
              !hasUnknowns()
                  && !data.isRanked()
                  && data.dimension() == 2
                  && Measures.hasDensity(assembler.assemble(hypothesis.termIn(2), 2));
        };
  }

  boolean hasUnknowns() {
    return holdsUnknown(hypothesis.term());
  }

  private static boolean holdsUnknown(Argument argument) {
    if (argument instanceof Term<?> term) {
      return term.arguments().values().stream().anyMatch(ModelTest::holdsUnknown);
    }
    return argument instanceof Argument.Sequence list
        ? list.items().stream().anyMatch(ModelTest::holdsUnknown)
        : argument instanceof Argument.Unknown;
  }

  /** Returns the copula of a hypothesis that has no unknowns. */
  Optional<BuiltCopula> fixedCopula(int dimension) {
    if (kind == TestKind.CHI2 && dimension != 2) {
      throw new CopulaException(
          "the chi2 test is for 2 variables, but there are "
              + dimension
              + "; choose two, or the cvm or rosenblatt test");
    }
    return hasUnknowns()
        ? Optional.empty()
        : Optional.of(assembler.build(hypothesis.termIn(dimension), dimension));
  }

  @Override
  public TestResult test(PseudoObservations data, long seed) {
    return conclude(new ObservedStatistic(this, fixedCopula(data.dimension()), data, seed));
  }

  TestResult conclude(ObservedStatistic observed) {
    return usesBootstrap(observed.data)
        ? new ParametricBootstrap(observed)
            .run(replicates.orElse(GoodnessOfFit.defaultReplicates()))
        : new ModelTestResult(observed, observed.chiSquarePValue(), List.of());
  }

  @Override
  public Experiment<TestResult> bootstrap(PseudoObservations data, long seed) {
    return new ParametricBootstrap(
        new ObservedStatistic(this, fixedCopula(data.dimension()), data, seed));
  }

  @Override
  public Study study(Copula truth, int sampleRows, long seed) {
    if (sampleRows < PseudoObservations.minRows()) {
      throw new CopulaException(
          "a sample needs at least "
              + PseudoObservations.minRows()
              + " rows, but is to have "
              + sampleRows);
    }
    return new SimulationStudy(
        this,
        fixedCopula(truth.dimension()),
        truth,
        sampleRows,
        /* isRanked= */ true,
        Coarsening.none(),
        seed);
  }

  @Override
  public String toString() {
    return kind + " test of " + estimator;
  }
}
