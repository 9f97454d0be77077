package org.copula4j.engine.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.copula4j.engine.model.Rosenblatt;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;
import org.copula4j.spi.Sampler;

/** The inverse Rosenblatt transform of independent uniforms. */
public final class ConditionalSampler implements Sampler {
  static final String NAME = "conditional";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "The inverse Rosenblatt transform, for any model";
  }

  @Override
  public double cost(Dependence model, int dimension) {
    return 100;
  }

  @Override
  public List<Real> draw(Target target, Noise noise) {
    return drawGiven(target.copula(), Map.of(), noise);
  }

  /** Draws the variables that are not given. */
  static List<Real> drawGiven(CopulaFormula copula, Map<Integer, Double> given, Noise noise) {
    List<Integer> order = new ArrayList<>(new TreeSet<>(given.keySet()));
    List<Real> known =
        order.stream().map(i -> noise.constant(Objects.requireNonNull(given.get(i)))).toList();
    List<Real> z = new ArrayList<>();
    for (int variable = 0; variable < copula.dimension(); variable++) {
      if (!given.containsKey(variable)) {
        order.add(variable);
        z.add(noise.uniform());
      }
    }
    List<Real> drawn = Rosenblatt.inverse(Variables.margin(copula, order), known, z);
    return Variables.first(order.size()).stream().map(i -> drawn.get(order.indexOf(i))).toList();
  }
}
