package org.copula4j.engine.model.sampling;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;
import org.copula4j.spi.Sampler;

/** McNeil and Neslehova: U_i = psi(R E_i / sum E), with a table for the quantile of R. */
public final class RadialSampler implements Sampler {
  static final String NAME = "radial";

  private static final int LONGEST_CHEAP_SERIES = 16;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "McNeil and Neslehova, for any Archimedean model";
  }

  @Override
  public double cost(Dependence model, int dimension) {
    boolean applies = !(model instanceof CopulaFormula copula) || appliesTo(copula);
    return applies ? 20 : Double.POSITIVE_INFINITY;
  }

  @Override
  public List<Real> draw(Target target, Noise noise) {
    return drawGiven(target.copula(), Map.of(), noise);
  }

  /** Returns whether the radial law would cost more to tabulate than a frailty. */
  static boolean needsLongSeries(Dependence model, int dimension) {
    return dimension > LONGEST_CHEAP_SERIES
        && model instanceof Generator generator
        && generator.logDerivative(new Recorder().input(), 3).isEmpty();
  }

  /** Returns whether a copula is Archimedean, but for reflections. */
  static boolean appliesTo(CopulaFormula copula) {
    CopulaFormula plain = ForwardingFormula.unwrap(copula);
    return plain instanceof Reflected reflected
        ? appliesTo(reflected.base())
        : plain instanceof ArchimedeanFormula;
  }

  /** Given some variables, the phi of the others are still spread evenly over a simplex. */
  static List<Real> drawGiven(CopulaFormula copula, Map<Integer, Level> given, Noise noise) {
    Set<Integer> flipped = flippedIn(copula);
    if (!(Reflected.unreflected(copula) instanceof ArchimedeanFormula archimedean)) {
      throw new CopulaException("the model is not Archimedean");
    }
    int free = copula.dimension() - given.size();
    RadialLaw law = law(archimedean, flipped, given, noise);
    if (!law.isResolved()) {
      throw new CopulaException(
          "its table is too coarse so far out in a tail; use auto or conditional");
    }
    Real radius = law.draw(noise);
    UnaryOperator<Real> psi = QuickPsi.of(archimedean.generator());
    Iterator<Real> parts = split(radius, free, noise).iterator();
    List<Real> row = new ArrayList<>();
    for (int i = 0; i < copula.dimension(); i++) {
      Level value = given.get(i);
      Real u = value != null ? value.in(radius) : psi.apply(parts.next());
      row.add(value == null && flipped.contains(i) ? Anchored.reflect(u) : u);
    }
    return row;
  }

  /** Returns whether the method applies, and its table can resolve the law given these levels. */
  static boolean appliesTo(CopulaFormula copula, Map<Integer, Level> given, Noise noise) {
    return Reflected.unreflected(copula) instanceof ArchimedeanFormula flat
        && law(flat, flippedIn(copula), given, noise).isResolved();
  }

  private static Set<Integer> flippedIn(CopulaFormula copula) {
    return ForwardingFormula.unwrap(copula) instanceof Reflected r ? r.flipped() : Set.of();
  }

  private static RadialLaw law(
      ArchimedeanFormula copula, Set<Integer> flipped, Map<Integer, Level> given, Noise noise) {
    List<Level> known = new ArrayList<>();
    new TreeMap<>(given).forEach((i, u) -> known.add(flipped.contains(i) ? u.reflected() : u));
    return new RadialLaw(
        copula.psi(), known, copula.dimension() - given.size(), noise instanceof AnchoredNoise);
  }

  /** Cuts a length into parts at uniformly random places. */
  private static List<Real> split(Real length, int parts, Noise noise) {
    if (parts == 1) {
      return List.of(length);
    } else if (parts == 2) {
      Real share = noise.uniform();
      return List.of(length.times(share), length.times(share.complement()));
    }
    List<Real> gaps = Stream.generate(noise::exponential).limit(parts).toList();
    Real unit = length.over(Real.sum(gaps));
    return gaps.stream().map(unit::times).toList();
  }
}
