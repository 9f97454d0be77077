package org.copula4j.benchmarks.groups;

import java.util.Locale;

/** The parts of a run, each of which can run alone. */
public enum Group {
  KERNELS,
  SAMPLING,
  LOGLIK,
  FIT,
  TRANSFORMS,
  NESTED,
  EXTREMES,
  VINES,
  TYPED,
  DIMENSION,
  GOF,
  ROWS,
  THREADS,
  PROCESSES,
  ANSWERS,
  BACKTEST,
  BOUNDS,
  BINDING,
  REGRESSIONS;

  public boolean needsRelease() {
    return this == BINDING || this == REGRESSIONS;
  }

  public void run(Bench bench) {
    switch (this) {
      case KERNELS -> bench.floor().reportKernels();
      case SAMPLING -> MainFamilies.sampling(bench);
      case LOGLIK -> MainFamilies.logLikelihood(bench);
      case FIT -> MainFamilies.fit(bench);
      case TRANSFORMS -> DerivedModels.transforms(bench);
      case NESTED -> DerivedModels.nested(bench);
      case EXTREMES -> ExtremeValues.run(bench);
      case VINES -> Vines.run(bench);
      case TYPED -> DerivedModels.typed(bench);
      case DIMENSION -> Scaling.dimension(bench);
      case GOF -> Bootstrap.cramerVonMises(bench);
      case ROWS -> Scaling.rows(bench);
      case THREADS -> Scaling.threads(bench);
      case PROCESSES -> Processes.run(bench);
      case ANSWERS -> Processes.answers(bench);
      case BACKTEST -> Portfolios.backtest(bench);
      case BOUNDS -> Portfolios.bounds(bench);
      case BINDING -> Releases.binding(bench);
      case REGRESSIONS -> Releases.regressions(bench);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
