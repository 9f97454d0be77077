package org.copula4j.engine.model.transform.copula;

import java.util.List;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Transformation;

/** {@code mix([w1, w2, ...], C1, C2, ...)}: the copula w1 C1 + w2 C2 + .... */
public final class MixTransformation implements Transformation {
  @Override
  public String name() {
    return "mix";
  }

  @Override
  public String description() {
    return "A weighted mixture of copulas";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("weights", Parameter.Kind.WEIGHTS),
        Parameter.of("copulas", Parameter.Kind.COPULAS));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence apply(Arguments arguments) {
    List<Coefficient> weights = arguments.coefficients("weights");
    List<CopulaFormula> copulas = arguments.copulas("copulas");
    if (weights.size() != copulas.size()) {
      throw new CopulaException(
          "mix needs one weight for each model, but the weights number "
              + weights.size()
              + " and the models "
              + copulas.size());
    }
    return Mixture.of(weights, copulas);
  }
}
