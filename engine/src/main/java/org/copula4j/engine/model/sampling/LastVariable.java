package org.copula4j.engine.model.sampling;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.engine.numerics.interpolation.Curve;
import org.copula4j.engine.numerics.interpolation.FormulaCurve;
import org.copula4j.engine.numerics.interpolation.InverseTable;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/**
 * The law of the one variable that is not given, as the log-odds of its cdf against its own. A
 * table of it pays for higher precision at its nodes only, where a formula would in every row.
 */
final class LastVariable extends FormulaCurve {
  /** Below any probability that a uniform variable can ask for. */
  private static final double FLOOR = 1e-20;

  private LastVariable(CopulaFormula copula, List<Level> given) {
    super(
        z -> {
          Real v = Anchored.ofOdds(z.exp());
          List<Real> known = given.stream().map(level -> level.in(v)).toList();
          Real p = Anchored.valueOf(copula.conditional(known, v));
          return p.max(z.constant(FLOOR)).over(p.complement().max(z.constant(FLOOR))).log();
        });
  }

  /** Returns a row in which all variables but one are given. */
  static List<Real> draw(CopulaFormula copula, Map<Integer, Level> given, Noise noise) {
    List<Integer> all = Variables.first(copula.dimension());
    List<Integer> order =
        all.stream().sorted(Comparator.comparing(i -> !given.containsKey(i))).toList();
    Curve law =
        new LastVariable(
            Variables.margin(copula, order), List.copyOf(new TreeMap<>(given).values()));
    Real last = Anchored.ofOdds(InverseTable.of(law).atProbability(noise.uniform()).exp());
    return all.stream()
        .map(given::get)
        .map(level -> level == null ? last : level.in(last))
        .toList();
  }

  @Override
  public double errorInZ(double z) {
    return 1e-11 * (1 + Math.abs(z));
  }

  @Override
  public double errorInW(double w) {
    return 1e-10 + 1e-14 * StrictMath.exp(Math.min(20, Math.abs(w)));
  }

  @Override
  public double reach() {
    return 17;
  }
}
