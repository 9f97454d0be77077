package org.copula4j.plugins.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Term;

/** One member of the family under test, and its twin that states phi, or the cdf, alone. */
final class Member {
  private static final int POINTS = 12;

  private final Copulas copulas;
  private final Stripped stripped;
  private final Copula copula;
  private final Term<Dependence> term;

  Member(CopulaFamily family, String text) {
    this.stripped = new Stripped(family);
    this.copulas = Copulas.loader().add(family).add(stripped).load();
    this.copula = copulas.parse(text);
    this.term = copulas.termOf(copula);
    if (!term.definition().name().equals(family.name())) {
      throw new CopulaException(text + " is not a member of " + family.name());
    }
  }

  Copulas copulas() {
    return copulas;
  }

  Copula copula() {
    return copula;
  }

  Term<Dependence> term() {
    return term;
  }

  Term<Dependence> strippedTerm() {
    return Term.named(stripped, term.arguments());
  }

  /** Returns the copula with no shortcut but the claim that it is valid. */
  Copula generic() {
    Stripped trusting = stripped.trusting();
    return copulas.build(Term.<Dependence>named(trusting, term.arguments()), copula.dimension());
  }

  Dependence dependence() {
    return ((CopulaFamily) term.definition()).create(arguments());
  }

  /** Returns the arguments as the engine passes them. */
  Arguments arguments() {
    Stripped spy = stripped.trusting();
    copulas.check(Term.<Dependence>named(spy, term.arguments()), copula.dimension());
    return spy.lastArguments();
  }

  /** Returns points all over the cube, half of them where the model itself puts its mass. */
  List<double[]> points() {
    SplittableRandom random = new SplittableRandom(1);
    Sample typical = copula.sample(POINTS / 2, 1);
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < POINTS / 2; i++) {
      points.add(random.doubles(copula.dimension(), 0.01, 0.99).toArray());
      points.add(typical.row(i));
    }
    return points;
  }
}
