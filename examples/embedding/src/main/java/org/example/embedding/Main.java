package org.example.embedding;

import java.util.Locale;
import org.copula4j.api.Copula;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.Maps;
import org.copula4j.engine.Transformations;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.plugins.frank.Frank;
import org.copula4j.plugins.gumbel.Gumbel;

/** Builds, evaluates, samples and fits a copula. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Copulas copulas = Copulas.load();
    Copula model = copulas.build(Transformations.outer(Frank.of(2.5), Maps.power(3.34)));
    System.out.println(model);
    System.out.printf(Locale.ROOT, "cdf %.10f%n", model.cdf(0.3, 0.7));

    Sample sample = copulas.build(Gumbel.of(2), 3).sample(5_000, 42);
    Fit best = copulas.rank(PseudoObservations.of(sample)).best();
    System.out.println("best " + best.copula());
    System.out.println("plugins " + copulas.plugins().size());
  }
}
