package org.copula4j.engine.data.checkerboard;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.Estimate;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.api.Validity;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.Ties;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/**
 * Each of n rows spreads mass 1/n evenly over the box of its ranks; a group of ties shares the
 * whole stretch of places that it holds. The margins are therefore exactly uniform.
 */
final class Checkerboard implements CopulaFormula {
  private final PseudoObservations data;
  private final Supplier<Boxes> boxes;

  Checkerboard(PseudoObservations data) {
    this.data = data;
    this.boxes = Suppliers.memoize(() -> new Boxes(data));
  }

  static PseudoObservations ranked(double[][] rows) {
    return PseudoObservations.builder().allowPerfectDependence().build(Sample.ofRows(rows));
  }

  private static Checkerboard ofColumns(Stream<double[]> columns) {
    return new Checkerboard(
        PseudoObservations.builder()
            .allowPerfectDependence()
            .buildFromColumns(columns.toArray(double[][]::new)));
  }

  @Override
  public int dimension() {
    return data.dimension();
  }

  @Override
  public Real cdf(List<Real> u) {
    return partial(u, List.of());
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    boolean[] taken = new boolean[dimension()];
    axes.forEach(axis -> taken[axis] = true);
    return new Partial(boxes.get(), taken).at(u);
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return ofColumns(variables.stream().map(data::ranks));
  }

  @Override
  public Optional<CopulaFormula> reflected(Set<Integer> variables) {
    return Optional.of(
        ofColumns(
            IntStream.range(0, dimension())
                .mapToObj(
                    j ->
                        Arrays.stream(data.ranks(j))
                            .map(rank -> variables.contains(j) ? -rank : rank)
                            .toArray())));
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    Boxes all = boxes.get();
    Real row = noise.uniform();
    return Optional.of(
        IntStream.range(0, dimension)
            .mapToObj(j -> row.call(x -> all.inside(x[0], j, x[1]), List.of(noise.uniform())))
            .toList());
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Optional.of(
        Validity.proved("a mixture of uniform laws on boxes that cover each margin evenly"));
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return OptionalDouble.of(0);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    double n = data.size();
    return OptionalDouble.of(
        switch (measure) {
          // Two rows that share a stretch are as likely concordant as discordant.
          case KENDALL_TAU -> 2 * data.tau(0, 1) * Math.sqrt(untied(0) * untied(1)) / (n * n);
          case SPEARMAN_RHO -> 12 * rankProducts() / (n * n * n);
          case LOWER_TAIL, UPPER_TAIL -> 0;
          // In a corner the density is constant: as under independence, or else 0.
          case WEAK_LOWER_TAIL -> holdsMassAt(0.5 / n) ? 0 : -1;
          case WEAK_UPPER_TAIL -> holdsMassAt(1 - 0.5 / n) ? 0 : -1;
        });
  }

  private double untied(int column) {
    return data.size() * (data.size() - 1.0) / 2 - new Ties(data.ranks(column)).tiedPairs();
  }

  private double rankProducts() {
    double[] x = data.ranks(0);
    double[] y = data.ranks(1);
    double mean = (x.length + 1.0) / 2;
    return IntStream.range(0, x.length).mapToDouble(i -> (x[i] - mean) * (y[i] - mean)).sum();
  }

  private boolean holdsMassAt(double corner) {
    double[] u = new double[dimension()];
    Arrays.setAll(u, j -> j < 2 ? corner : 1);
    boolean[] taken = new boolean[u.length];
    Arrays.fill(taken, 0, 2, true);
    return boxes.get().partial(u, taken) > 0;
  }

  /** The cdf, differentiated once by each variable that is taken. */
  private static final class Partial implements Procedure {
    private final Boxes boxes;
    private final boolean[] taken;

    Partial(Boxes boxes, boolean[] taken) {
      this.boxes = boxes;
      this.taken = taken;
    }

    Real at(List<Real> u) {
      return u.get(0).call(this, u.subList(1, u.size()));
    }

    @Override
    public double apply(double[] u) {
      return boxes.partial(u, taken);
    }

    /** A sum of no boxes is exactly 0, whose logarithm must not look uncertain. */
    @Override
    public Estimate estimate(double[] u) {
      double value = apply(u);
      return new Estimate(value, value * 0x1p-49);
    }

    @Override
    public Optional<Real> derivative(List<Real> u, int index) {
      boolean[] more = taken.clone();
      more[index] = true;
      return Optional.of(taken[index] ? u.get(0).constant(0) : new Partial(boxes, more).at(u));
    }
  }
}
