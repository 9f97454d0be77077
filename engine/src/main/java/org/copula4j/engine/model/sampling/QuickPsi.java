package org.copula4j.engine.model.sampling;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.interpolation.FormulaCurve;
import org.copula4j.engine.numerics.interpolation.InverseTable;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;

/** A generator's psi for sampling: its own formula, or a table where that would be a search. */
public final class QuickPsi extends FormulaCurve {
  /** The curve is -ln phi(u) against the log-odds of u, so building it solves no equation. */
  private QuickPsi(Generator generator) {
    super(z -> generator.phi(logistic(z)).log().negate());
  }

  /** Returns psi below phi(0), to a relative error of 1e-11 in the nearer of u and 1 - u. */
  public static UnaryOperator<Real> of(Generator generator) {
    UnaryOperator<Real> quick = tabulated(generator);
    // The table ends where u rounds to 1, so it cannot serve a number that carries 1 - u.
    return t -> t instanceof Anchored ? generator.psi(Anchored.vanishing(t)) : quick.apply(t);
  }

  private static UnaryOperator<Real> tabulated(Generator generator) {
    if (!Recorder.compile(1, t -> List.of(generator.psi(t.get(0)))).solvesEquations()) {
      return generator::psi;
    }
    Supplier<InverseTable> table =
        Suppliers.memoize(() -> InverseTable.of(new QuickPsi(generator)));
    return t -> logistic(table.get().at(t.log().negate()));
  }

  static Real logistic(Real z) {
    return z.negate().exp().plus(1).reciprocal();
  }

  @Override
  public double errorInZ(double z) {
    // Close to 1 a double cannot tell u more finely.
    return 1e-11 + 2e-15 * StrictMath.exp(Math.min(z, 32));
  }

  @Override
  public double errorInW(double w) {
    return 1e-14 * (1 + Math.abs(w));
  }

  @Override
  public double reach() {
    return 30;
  }

  @Override
  public double depth(double z, double w) {
    return z;
  }

  @Override
  public double lowest() {
    return -745;
  }

  @Override
  public double highest() {
    return 37;
  }
}
