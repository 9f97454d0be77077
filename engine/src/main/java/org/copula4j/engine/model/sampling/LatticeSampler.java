package org.copula4j.engine.model.sampling;

import java.util.List;
import org.copula4j.engine.model.sampling.laplace.LatticeFrailty;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;
import org.copula4j.spi.Sampler;

/** Marshall and Olkin, for a frailty on the multiples of one number that is found from psi. */
public final class LatticeSampler implements Sampler {
  @Override
  public String name() {
    return "lattice";
  }

  @Override
  public String description() {
    return "Marshall and Olkin, for an unstated frailty on 1, 2, ... or a multiple of that";
  }

  @Override
  public double cost(Dependence model, int dimension) {
    return RadialSampler.needsLongSeries(model, dimension) ? 14 : Double.POSITIVE_INFINITY;
  }

  @Override
  public List<Real> draw(Target target, Noise noise) {
    Generator generator = FrailtySampler.generatorOf(target);
    Real frailty = LatticeFrailty.of(generator).quantile(noise.uniform());
    return FrailtySampler.row(generator, frailty, target.copula().dimension(), noise);
  }
}
