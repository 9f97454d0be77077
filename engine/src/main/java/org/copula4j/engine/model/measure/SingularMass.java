package org.copula4j.engine.model.measure;

import com.google.common.base.Preconditions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.vine.VineFormula;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.quadrature.Quadrature;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Generator;

/**
 * The probability that a density does not account for. It shows as jumps: of Kendall's function for
 * a generator, else of the conditional cdfs.
 */
final class SingularMass {
  private static final int PROBES = 32;
  private static final int DENSITY_POINTS = 1 << 16;

  /** In more dimensions only the first conditionals and the last are searched for jumps. */
  private static final int MOST_CONDITIONALS = 8;

  private SingularMass() {}

  static double of(CopulaFormula copula) {
    Optional<VineFormula> vine = VineFormula.behind(copula);
    if (vine.isPresent()) {
      List<Model> pairs = singularPairs(vine.get());
      if (pairs.size() > 1) {
        throw new CopulaException(
            "the vine has "
                + pairs.size()
                + " singular pairs, and the mass of their union is not determined");
      }
      return pairs.isEmpty() ? 0 : of(pairs.get(0).formula());
    }
    OptionalDouble known = byShortcut(copula);
    if (known.isPresent()) {
      return known.getAsDouble();
    }
    double probed = probe(copula);
    if (probed == 0) {
      return 0;
    }
    double mass = copula.dimension() == 2 ? ofPair(copula) : unaccounted(copula);
    // A mass below the integral's error must still not pass for none.
    return Math.min(1, mass > 0 ? mass : probed);
  }

  static boolean isZero(CopulaFormula copula) {
    Optional<VineFormula> vine = VineFormula.behind(copula);
    if (vine.isPresent()) {
      return singularPairs(vine.get()).isEmpty();
    }
    return byShortcut(copula).orElseGet(() -> probe(copula)) == 0;
  }

  private static OptionalDouble byShortcut(CopulaFormula copula) {
    OptionalDouble stated = copula.singularMass(copula.dimension());
    if (stated.isPresent()) {
      Preconditions.checkState(!Double.isNaN(stated.getAsDouble()), "singularMass gave NaN");
      return stated;
    } else if (ForwardingFormula.unwrap(copula) instanceof ArchimedeanFormula archimedean) {
      return OptionalDouble.of(ofGenerator(archimedean));
    } else if (copula.dimension() == 2 && copula.asPickands().isPresent()) {
      return OptionalDouble.of(PickandsMeasures.singularMass(copula.asPickands().get()));
    }
    return Programs.of(copula.dimension(), copula::cdf).isBranchFree()
        ? OptionalDouble.of(0)
        : OptionalDouble.empty();
  }

  private static double ofGenerator(ArchimedeanFormula copula) {
    Generator generator = copula.generator();
    double mass = copula.psi().isStrict() ? 0 : onZeroSet(copula);
    if (!Programs.of(1, w -> generator.phi(w.get(0))).isBranchFree()) {
      Program kendall = Programs.of(1, w -> KendallFunction.ofGenerator(copula, w.get(0)));
      mass += new Jumps(kendall).totals(new double[1][1])[0];
    }
    return Math.min(1, Limit.rounded(new Estimate(mass, mass < 1e-9 ? 0 : 1e-12)));
  }

  /** Returns K(0+), the atom of the radial law at phi(0). */
  private static double onZeroSet(ArchimedeanFormula copula) {
    Program kendall =
        Programs.of(1, depth -> KendallFunction.ofGenerator(copula, depth.get(0).negate().exp()));
    DoubleUnaryOperator at = depth -> Programs.at(kendall, new Tolerance(0, 1e-14), depth).value();
    // Only the bivariate formula does without psi, which cancels near the end of its range.
    double[] depths =
        copula.dimension() == 2
            ? new double[] {0x1p36, 0x1p38, 0x1p40}
            : new double[] {60, 120, 180};
    double last = at.applyAsDouble(depths[2]);
    return last < 1e-12
        ? 0
        : Jumps.remainder(at.applyAsDouble(depths[0]), at.applyAsDouble(depths[1]), last);
  }

  /** Returns the mean jump of the first conditional that jumps on some probing lines, or 0. */
  private static double probe(CopulaFormula copula) {
    int d = copula.dimension();
    for (int k = 1; k < d; k++) {
      if (k < MOST_CONDITIONALS || k == d - 1) {
        double[][] through = Probes.spread(k + 1, PROBES).toArray(double[][]::new);
        for (double[] point : through) {
          Arrays.setAll(point, j -> point[j] * point[j] * (3 - 2 * point[j]));
        }
        double mean = Arrays.stream(jumps(copula, k).totals(through)).sum() / PROBES;
        if (mean > 0) {
          return mean;
        }
      }
    }
    return 0;
  }

  private static Jumps jumps(CopulaFormula copula, int k) {
    return new Jumps(Programs.of(k + 1, u -> copula.conditional(u.subList(0, k), u.get(k))));
  }

  private static double ofPair(CopulaFormula pair) {
    Jumps jumps = jumps(pair, 1);
    Estimate mass =
        Quadrature.of(
            u ->
                jumps.totals(
                    Arrays.stream(u).mapToObj(x -> new double[] {x, 0}).toArray(double[][]::new)),
            jumps.kinks().verticalLines(),
            5e-9);
    return Limit.rounded(new Estimate(mass.value(), Math.max(mass.error(), 5e-9)));
  }

  /** Returns 1 minus the integral of the density, to about three decimals. */
  private static double unaccounted(CopulaFormula copula) {
    int d = copula.dimension();
    Program density = Programs.of(d, u -> copula.logDensity(u).exp());
    double[] values =
        Programs.overRows(density, Probes.spread(d, DENSITY_POINTS / Math.max(1, d / 16)));
    double mass = 1 - Arrays.stream(values).average().orElseThrow();
    if (!Double.isFinite(mass)) {
      throw new CopulaException(
          "the model has a singular part, but its size cannot be determined, as the density of the"
              + " rest is undefined somewhere; state it in the plugin's singularMass");
    }
    return Limit.rounded(new Estimate(mass, 5e-5));
  }

  private static List<Model> singularPairs(VineFormula vine) {
    return vine.models().stream().filter(pair -> !isZero(pair.formula())).toList();
  }
}
