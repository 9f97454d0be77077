package org.copula4j.plugins.testkit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.copula4j.api.Validity;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;
import org.jspecify.annotations.Nullable;

/** A family without its shortcuts, so that the engine takes the generic route everywhere. */
final class Stripped implements CopulaFamily {
  private final CopulaFamily family;
  private final Optional<Validity> claim;
  private @Nullable Arguments lastArguments;

  Stripped(CopulaFamily family) {
    this(family, Optional.empty());
  }

  private Stripped(CopulaFamily family, Optional<Validity> claim) {
    this.family = family;
    this.claim = claim;
  }

  /** Returns a copy that spares the numerical search for validity. */
  Stripped trusting() {
    return new Stripped(family, Optional.of(Validity.proved("taken on trust")));
  }

  Arguments lastArguments() {
    return Objects.requireNonNull(lastArguments);
  }

  @Override
  public String name() {
    return "stripped_" + family.name();
  }

  @Override
  public String description() {
    return family.description();
  }

  @Override
  public List<Parameter> parameters() {
    return family.parameters();
  }

  @Override
  public Dependence create(Arguments arguments) {
    lastArguments = arguments;
    Dependence whole = family.create(arguments);
    return whole instanceof Generator generator
        ? new PhiAlone(generator, claim)
        : new CdfAlone((CopulaFormula) whole, claim);
  }

  private record PhiAlone(Generator whole, Optional<Validity> claim) implements Generator {
    @Override
    public Real phi(Real u) {
      return whole.phi(u);
    }

    @Override
    public Optional<Validity> validity(int dimension) {
      return claim;
    }
  }

  private record CdfAlone(CopulaFormula whole, Optional<Validity> claim) implements CopulaFormula {
    @Override
    public int dimension() {
      return whole.dimension();
    }

    @Override
    public Real cdf(List<Real> u) {
      return whole.cdf(u);
    }

    @Override
    public Optional<Validity> validity(int dimension) {
      return claim;
    }
  }
}
