package org.copula4j.engine.model.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.model.Reflected;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;
import org.copula4j.spi.Sampler;

/** Marshall and Olkin: U_i = psi(E_i / V), for exponentials E_i and the frailty V. */
public final class FrailtySampler implements Sampler {
  static final String NAME = "frailty";

  /** Given a level that is closer to 0 or 1, the frailty's table would take minutes. */
  private static final double FARTHEST_GIVEN = 1e-16;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Marshall and Olkin, for a generator that states its frailty";
  }

  @Override
  public double cost(Dependence model, int dimension) {
    return 10;
  }

  @Override
  public List<Real> draw(Target target, Noise noise) {
    if (target.dependence() instanceof FrailtyTree tree) {
      return tree.drawFromFrailties(noise);
    }
    Generator generator = generatorOf(target);
    Real frailty =
        generator
            .frailty(noise)
            .orElseThrow(() -> new CopulaException("the generator states no frailty"));
    return row(generator, frailty, target.copula().dimension(), noise);
  }

  /**
   * Given k variables whose phi add up to s, the frailty has the Laplace transform psi^(k)(s + t) /
   * psi^(k)(s), which takes no derivative of the order d. Returns nothing if no table can hold it.
   */
  static Optional<List<Real>> drawGiven(
      CopulaFormula copula, Map<Integer, Level> given, Noise noise) {
    CopulaFormula plain = ForwardingFormula.unwrap(copula);
    if (given.values().stream().anyMatch(level -> level.isWithin(FARTHEST_GIVEN))) {
      return Optional.empty();
    } else if (plain instanceof Reflected reflected) {
      return drawReflected(reflected, given, noise);
    } else if (plain instanceof FrailtyTree tree) {
      return tree.drawGiven(given, noise);
    } else if (plain instanceof ArchimedeanFormula flat) {
      List<Level> values = List.copyOf(new TreeMap<>(given).values());
      return TabulatedFrailty.given(flat.generator(), t -> transform(flat.psi(), values, t), noise)
          .map(frailty -> row(flat.generator(), frailty, flat.dimension(), noise))
          .map(row -> with(row, given, noise));
    }
    return Optional.empty();
  }

  private static Optional<List<Real>> drawReflected(
      Reflected copula, Map<Integer, Level> given, Noise noise) {
    Map<Integer, Level> mirrored = new TreeMap<>(given);
    mirrored.replaceAll((i, u) -> copula.flipped().contains(i) ? u.reflected() : u);
    return drawGiven(copula.base(), mirrored, noise)
        .map(row -> with(copula.reflect(row), given, noise));
  }

  private static Real transform(InverseGenerator psi, List<Level> given, Real t) {
    Real level = Real.sum(given.stream().map(u -> u.in(t)).map(psi.generator()::phi).toList());
    return psi.derivative(level.plus(t), given.size()).over(psi.derivative(level, given.size()));
  }

  private static List<Real> with(List<Real> row, Map<Integer, Level> given, Noise noise) {
    List<Real> changed = new ArrayList<>(row);
    given.forEach((i, u) -> changed.set(i, u.in(noise.constant(0))));
    return changed;
  }

  static Generator generatorOf(Target target) {
    if (!(target.dependence() instanceof Generator generator)) {
      throw new CopulaException("the model is not Archimedean");
    }
    return generator;
  }

  static List<Real> row(Generator generator, Real frailty, int dimension, Noise noise) {
    UnaryOperator<Real> psi = QuickPsi.of(generator);
    return Stream.generate(() -> psi.apply(noise.exponential().over(frailty)))
        .limit(dimension)
        .toList();
  }
}
