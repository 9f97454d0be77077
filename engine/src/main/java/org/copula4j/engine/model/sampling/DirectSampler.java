package org.copula4j.engine.model.sampling;

import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;
import org.copula4j.spi.Sampler;

/** Uses the construction that a family or transformation states itself. */
public final class DirectSampler implements Sampler {
  @Override
  public String name() {
    return "direct";
  }

  @Override
  public String description() {
    return "The model's own construction";
  }

  @Override
  public double cost(Dependence model, int dimension) {
    return 1;
  }

  @Override
  public List<Real> draw(Target target, Noise noise) {
    return target
        .dependence()
        .draw(noise, target.copula().dimension())
        .orElseThrow(() -> new CopulaException("the model states no construction of its own"));
  }
}
