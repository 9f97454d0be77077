package org.copula4j.engine.saved;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.measure.Measures;
import org.jspecify.annotations.Nullable;

/** How a saved copula was fitted. It informs a reader, and no result depends on it. Immutable. */
public final class SavedFit {
  private final String method;
  private final long rows;
  private final double logLikelihood;
  private final double aic;
  private final double bic;
  private final boolean converged;
  private final ImmutableMap<String, Double> estimates;
  private final List<String> notes;

  /** The criteria are the log-likelihood, the AIC and the BIC. */
  SavedFit(
      String method,
      long rows,
      double[] criteria,
      boolean converged,
      Map<String, Double> estimates,
      List<String> notes) {
    this.method = method;
    this.rows = rows;
    this.logLikelihood = criteria[0];
    this.aic = criteria[1];
    this.bic = criteria[2];
    this.converged = converged;
    this.estimates = ImmutableMap.copyOf(estimates);
    this.notes = List.copyOf(notes);
  }

  static SavedFit of(Fit fit) {
    Map<String, Double> estimates = new LinkedHashMap<>();
    fit.parameters().forEach(parameter -> estimates.put(parameter.name(), parameter.value()));
    double[] criteria =
        Measures.hasDensity(BuiltCopula.of(fit.copula()).model())
            ? new double[] {fit.logLikelihood(), fit.aic(), fit.bic()}
            : new double[] {Double.NaN, Double.NaN, Double.NaN};
    return new SavedFit(
        fit.estimator().method().toString(),
        fit.rows(),
        criteria,
        fit.converged(),
        estimates,
        fit.notes());
  }

  /** Returns the name of the method, such as mpl. */
  public String method() {
    return method;
  }

  /** Returns the number of rows that were fitted. */
  public long rows() {
    return rows;
  }

  /** Returns the log pseudo-likelihood; a singular copula has none. */
  public OptionalDouble logLikelihood() {
    return ifKnown(logLikelihood);
  }

  /** Returns Akaike's criterion; a singular copula has none. */
  public OptionalDouble aic() {
    return ifKnown(aic);
  }

  /** Returns Schwarz's criterion; a singular copula has none. */
  public OptionalDouble bic() {
    return ifKnown(bic);
  }

  /** Returns whether the optimiser converged. */
  public boolean converged() {
    return converged;
  }

  /** Returns the estimates by name, in the order of the unknowns. */
  public Map<String, Double> estimates() {
    return estimates;
  }

  /** Returns the fit's notes. */
  public List<String> notes() {
    return notes;
  }

  private static OptionalDouble ifKnown(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private List<Object> fields() {
    return List.of(method, rows, logLikelihood, aic, bic, converged, estimates, notes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SavedFit fit && fields().equals(fit.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return method + " fit to " + rows + " rows";
  }
}
