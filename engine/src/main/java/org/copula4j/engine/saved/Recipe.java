package org.copula4j.engine.saved;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.volatility.Filter;

/** The texts of the estimators that made a saved model, so that it can be fitted again. */
record Recipe(
    String copula, Optional<String> method, List<String> margins, Optional<String> filter) {
  static Recipe of(JointEstimator estimator) {
    return new Recipe(
        estimator.copula().term().toString(),
        estimator.copula().chosenMethod().map(Method::toString),
        estimator.margins().stream().map(MarginEstimator::toString).toList(),
        estimator.filter().map(Filter::toString));
  }

  JointEstimator estimator(Copulas copulas) {
    Estimator own = copulas.estimator(copula);
    JointEstimator joint =
        JointEstimator.of(
            method.map(name -> own.using(named(name))).orElse(own),
            margins.stream().map(copulas::marginEstimator).toList());
    return filter.map(text -> joint.filteredBy(Filter.parse(text))).orElse(joint);
  }

  private static Method named(String name) {
    return Arrays.stream(Method.values())
        .filter(method -> method.toString().equals(name))
        .findFirst()
        .orElseThrow(() -> new CopulaException("the method '" + name + "' is unknown"));
  }
}
