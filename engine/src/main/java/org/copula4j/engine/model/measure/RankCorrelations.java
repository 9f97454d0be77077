package org.copula4j.engine.model.measure;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.copula4j.api.Estimate;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.numerics.formula.Kinks;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.quadrature.Quadrature;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;

/** Kendall's tau and Spearman's rho of a pair, by quadrature. */
final class RankCorrelations {
  private static final double GENERATOR_TOLERANCE = 2e-14;
  private static final double WORST_ERROR = 1e-6;

  private RankCorrelations() {}

  /** Returns 1 + 4 &int; phi / phi' for a generator, else 1 - 4 &int;&int; C_u C_v. */
  static OptionalDouble tau(CopulaFormula pair) {
    if (ForwardingFormula.unwrap(pair) instanceof Reflected reflected) {
      return signed(reflected, tau(reflected.base()));
    } else if (ForwardingFormula.unwrap(pair) instanceof ArchimedeanFormula archimedean) {
      return affine(1, 4, generatorIntegral(archimedean.generator()));
    }
    Program product =
        Programs.of(2, u -> pair.partial(u, List.of(0)).times(pair.partial(u, List.of(1))));
    return affine(1, -4, SquareIntegral.of(product, /* symmetric= */ false));
  }

  /** Returns 12 &int;&int; (C - uv). */
  static OptionalDouble rho(CopulaFormula pair) {
    if (ForwardingFormula.unwrap(pair) instanceof Reflected reflected) {
      return signed(reflected, rho(reflected.base()));
    } else if (ForwardingFormula.unwrap(pair) instanceof ArchimedeanFormula archimedean) {
      return rhoOfGenerator(archimedean);
    }
    Program excess = excess(pair::cdf);
    if (!excess.callsProcedure()) {
      return affine(0, 12, SquareIntegral.of(excess, /* symmetric= */ false));
    }
    // Where the cdf is itself a quadrature, integrating by parts leaves its cheap derivative.
    Program byParts =
        Programs.of(2, u -> pair.partial(u, List.of(0)).minus(u.get(1)).times(u.get(0).minus(0.5)));
    return affine(0, -12, SquareIntegral.of(byParts, /* symmetric= */ false));
  }

  /**
   * Each reflection of one variable changes the sign; the base may be a generator, which is safer.
   */
  private static OptionalDouble signed(Reflected pair, OptionalDouble ofBase) {
    return ofBase.stream().map(value -> pair.flipped().size() == 1 ? 0 - value : value).findFirst();
  }

  private static OptionalDouble rhoOfGenerator(ArchimedeanFormula pair) {
    Program excess = excess(pair::cdf);
    if (!(excess.solvesEquations() && isHardToInvert(pair))
        && isSoundInDoubles(ratio(pair.generator()), 1e-11, 1e-6, 0.137, 0.771, 0.97, 1 - 1e-6)) {
      OptionalDouble direct = affine(0, 12, SquareIntegral.of(excess, /* symmetric= */ true));
      if (direct.isPresent()) {
        return direct;
      }
    }
    return GeneratorTable.of(pair.generator())
        .map(table -> affine(0, 12, SquareIntegral.of(excess(table::cdf), /* symmetric= */ true)))
        .orElse(OptionalDouble.empty());
  }

  /** A search for psi is slow where it has no root, and where even ln phi outgrows a double. */
  private static boolean isHardToInvert(ArchimedeanFormula pair) {
    Program logPhi = Programs.of(1, u -> pair.generator().phi(u.get(0)).log());
    return !pair.psi().isStrict()
        || !(logPhi.evaluateWide(List.of(new double[] {1e-6}))[0][0] < 1e9);
  }

  private static Program excess(Function<List<Real>, Real> cdf) {
    return Programs.of(2, u -> cdf.apply(u).minus(u.get(0).times(u.get(1))));
  }

  /** Returns phi / phi', whose error is the shift in u that phi's error amounts to. */
  private static Program ratio(Generator generator) {
    return Programs.of(1, u -> generator.phi(u.get(0)).over(u.get(0).derivative(generator::phi)));
  }

  private static boolean isSoundInDoubles(Program f, double error, double... probes) {
    double[] fast = f.evaluateColumns(probes)[0];
    Tolerance tolerance = new Tolerance(0, error / 4);
    return IntStream.range(0, probes.length)
        .allMatch(i -> Math.abs(fast[i] - Programs.at(f, tolerance, probes[i]).value()) <= error);
  }

  private static Estimate generatorIntegral(Generator generator) {
    Program ratio = ratio(generator);
    double[] cuts = new Kinks(ratio).points();
    if (isSoundInDoubles(ratio, 2 * GENERATOR_TOLERANCE, 0.137, 0.771, 0.97)) {
      Estimate fast = Quadrature.of(u -> ratio.evaluateColumns(u)[0], cuts, GENERATOR_TOLERANCE);
      if (fast.error() < 10 * GENERATOR_TOLERANCE) {
        return fast;
      }
    }
    Tolerance tight = new Tolerance(0, 1e-14);
    return Quadrature.of(
        u -> Arrays.stream(u).map(x -> Programs.at(ratio, tight, x).value()).toArray(),
        cuts,
        GENERATOR_TOLERANCE);
  }

  static OptionalDouble affine(double offset, double factor, Estimate integral) {
    double value = offset + factor * integral.value();
    if (!(Math.abs(factor) * integral.error() <= WORST_ERROR)) {
      return OptionalDouble.empty();
    }
    // Independence and the Frechet bounds come out right but for rounding.
    boolean perfect = Math.abs(value) > 1 - 1e-14 && Math.abs(value) < 1 + WORST_ERROR;
    return OptionalDouble.of(perfect ? Math.signum(value) : Math.abs(value) < 1e-14 ? 0 : value);
  }
}
