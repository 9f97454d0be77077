package org.copula4j.plugins.countermonotone;

import java.util.List;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/** The lower Fr&eacute;chet bound W(u, v) = max(u + v - 1, 0), a copula in two dimensions only. */
public final class Countermonotone implements CopulaFamily {
  /** Returns the model. */
  public static Term<Generator> of() {
    return Term.of(new Countermonotone());
  }

  @Override
  public String name() {
    return "countermonotone";
  }

  @Override
  public String description() {
    return "The lower Frechet bound W: perfect negative dependence of two variables";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public List<String> candidates(int dimension) {
    return dimension == 2 ? List.of(name()) : List.of();
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence create(Arguments arguments) {
    return new CountermonotoneGenerator();
  }
}
