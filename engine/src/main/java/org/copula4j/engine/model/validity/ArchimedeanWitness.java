package org.copula4j.engine.model.validity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;

/**
 * A box of negative volume for a generator that fails at order k. It is a cube [a, b] in k
 * variables, whose volume is a k-th difference of psi and so has k + 1 terms in place of 2^k.
 */
final class ArchimedeanWitness {
  /** Beyond this, volumes are too small for a double. */
  private static final int HIGHEST_ORDER = 100;

  /** The share of the cube's range of levels that lies below the flaw. */
  private static final double[] OFFSETS = {0.5, 0.75, 0.25, 0.999, 0};

  private ArchimedeanWitness() {}

  static Optional<Validity.Witness> find(Generator generator, int dimension, Flaw flaw) {
    int k = Math.max(2, flaw.order());
    if (k > HIGHEST_ORDER) {
      return Optional.empty();
    }
    InverseGenerator psi = new InverseGenerator(generator);
    Program volume = Recorder.compile(2, side -> List.of(volume(psi, k, side.get(0), side.get(1))));
    return WitnessBox.from(volume, guesses(psi, k, flaw.u()))
        .map(side -> cube(side, k))
        .or(() -> k == 2 ? FormulaChecks.witness(new ArchimedeanFormula(psi, 2)) : Optional.empty())
        .map(box -> FormulaChecks.embed(box, Variables.first(k), dimension));
  }

  private static Validity.Witness cube(Validity.Witness side, int k) {
    return new Validity.Witness(
        Collections.nCopies(k, side.lower().get(0)),
        Collections.nCopies(k, side.upper().get(0)),
        side.volume());
  }

  private static Real volume(InverseGenerator psi, int k, Real lower, Real upper) {
    Real low = psi.generator().phi(lower);
    Real high = psi.generator().phi(upper);
    List<Real> terms = new ArrayList<>();
    Real binomial = lower.constant(1);
    for (int j = 0; j <= k; j++) {
      terms.add(psi.at(low.times(j).plus(high.times(k - j))).times(binomial));
      binomial = binomial.times(j - k).over(j + 1);
    }
    return Real.sum(terms);
  }

  /** Cubes whose corners' levels lie around that of the flaw, the widest first. */
  private static List<double[]> guesses(InverseGenerator psi, int k, double u) {
    Program side =
        Recorder.compile(
            2, in -> List.of(psi.at(psi.generator().phi(in.get(0)).times(in.get(1)).over(k))));
    List<double[]> levels = new ArrayList<>();
    for (double width = 1; width > 1e-12; width /= 4) {
      for (double offset : OFFSETS) {
        levels.add(new double[] {u, 1 + width * (1 - offset)});
        levels.add(new double[] {u, 1 - width * offset});
      }
    }
    double[] sides = side.evaluateWide(levels)[0];
    return IntStream.range(0, sides.length / 2)
        .mapToObj(i -> new double[] {sides[2 * i], sides[2 * i + 1]})
        .filter(box -> box[0] > 0 && box[1] < 1)
        .toList();
  }
}
