package org.copula4j.engine.numerics.interpolation;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.formula.Budget;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.spi.Real;

/** A curve that a formula states: drafted by the kernels, and checked with error bounds. */
public abstract class FormulaCurve implements Curve {
  private final Program program;

  protected FormulaCurve(UnaryOperator<Real> formula) {
    this.program = Recorder.compile(1, z -> List.of(formula.apply(z.get(0))));
  }

  @Override
  public final double at(double z, double error) {
    return valueOf(program.evaluate(new double[] {z}, new Tolerance(1e-14, error)).get(0));
  }

  @Override
  public final double at(double z, double error, Budget budget) {
    return valueOf(program.evaluate(new double[] {z}, new Tolerance(1e-14, error), budget).get(0));
  }

  private static double valueOf(Estimate w) {
    boolean lost = Double.isFinite(w.value()) && !(w.error() <= 1 + 1e-6 * Math.abs(w.value()));
    return lost ? Double.NaN : w.value();
  }

  @Override
  public final Optional<double[]> draft(double[] z) {
    return Optional.of(program.evaluateColumns(z)[0]);
  }
}
