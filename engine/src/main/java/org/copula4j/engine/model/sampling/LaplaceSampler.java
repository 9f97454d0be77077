package org.copula4j.engine.model.sampling;

import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.model.sampling.laplace.FrailtyTable;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;
import org.copula4j.spi.Sampler;

/** Marshall and Olkin, with the frailty drawn from a table that Laplace inversion makes. */
public final class LaplaceSampler implements Sampler {
  @Override
  public String name() {
    return "laplace";
  }

  @Override
  public String description() {
    return "Laplace inversion, for a generator whose frailty has no jumps";
  }

  @Override
  public double cost(Dependence model, int dimension) {
    return RadialSampler.needsLongSeries(model, dimension) ? 15 : Double.POSITIVE_INFINITY;
  }

  @Override
  public List<Real> draw(Target target, Noise noise) {
    Generator generator = FrailtySampler.generatorOf(target);
    FrailtyTable table;
    try {
      table = FrailtyTable.of(generator);
    } catch (CopulaException e) {
      String exact = generator.frailty(noise).isPresent() ? "frailty" : RadialSampler.NAME;
      throw new CopulaException(e.getMessage() + "; the " + exact + " method is exact here", e);
    }
    Real frailty = TabulatedFrailty.draw(table, noise);
    return FrailtySampler.row(generator, frailty, target.copula().dimension(), noise);
  }
}
