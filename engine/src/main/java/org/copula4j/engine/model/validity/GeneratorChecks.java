package org.copula4j.engine.model.validity;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.numerics.formula.FormulaEvaluator;
import org.copula4j.engine.numerics.formula.Kinks;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;

/**
 * What a generator is good for. Each method takes a theorem's word if the plugin states one, and
 * else searches, so the answer is proved, checked or refuted.
 */
public final class GeneratorChecks {
  /** The order up to which a search stands in for every order. */
  private static final int EVERY_ORDER = 64;

  /** Forgives the rounding of a parameter such as -1/10 in an exponent that should be whole. */
  private static final double EXPONENT_SLACK = 1e-9;

  private GeneratorChecks() {}

  /** Returns whether psi is d-monotone, that is, whether it gives a copula in the dimension. */
  public static Validity monotone(Generator generator, int dimension) {
    return generator.validity(dimension).orElseGet(() -> search(generator, dimension));
  }

  /** Returns whether psi is completely monotone: a Laplace transform, valid in every dimension. */
  public static Validity completelyMonotone(Generator generator) {
    if (generator.isCompletelyMonotone()) {
      return Validity.proved("the inverse generator is completely monotone");
    } else if (!new InverseGenerator(generator).isStrict()) {
      return Validity.refuted("phi(0) is finite, so psi is not completely monotone");
    }
    Search search = new Search(generator, Effort.FULL);
    return search
        .flaw(EVERY_ORDER)
        .map(flaw -> Validity.refuted("psi is not completely monotone: " + flaw.what()))
        .orElseGet(() -> search.success(EVERY_ORDER));
  }

  /**
   * Returns whether f = phi_parent o psi_child has a derivative that is monotone to an order:
   * (-1)^k f^(k+1) &ge; 0 for k up to it. A child over m variables needs the order m - 1. An order
   * above 1,000 stands for every order. The condition is sufficient for a copula, not necessary.
   */
  public static Validity nesting(Generator parent, Generator child, int order) {
    Optional<Validity> stated = child.validityUnder(parent).filter(Validity::isValid);
    if (stated.isPresent()) {
      return stated.get();
    } else if (parent.equals(child)) {
      return Validity.proved("parent and child have the same generator");
    }
    return nesting(parent, child, order > 1000 ? EVERY_ORDER : Math.max(1, order), Effort.FULL);
  }

  private static Validity nesting(Generator parent, Generator child, int order, Effort effort) {
    String name = "(phi_parent o psi_child)'";
    Alternation.Series slope =
        (t, step, n) -> {
          List<Real> f =
              t.constant(0).taylor(h -> parent.phi(child.psi(t.minus(h.times(step)))), n + 1);
          return IntStream.rangeClosed(1, n + 1).mapToObj(k -> f.get(k).times(-k)).toList();
        };
    ViolationSearch hunt = new ViolationSearch(effort);
    Alternation signs = new Alternation(name, child, slope, effort, hunt);
    double exponent = GeneratorAxioms.endExponent(child) / GeneratorAxioms.endExponent(parent) - 1;
    return signs
        .flaw(order)
        .or(() -> endFlaw(name, exponent, order))
        .map(flaw -> Validity.refuted("the nesting condition fails: " + flaw.what()))
        .orElseGet(() -> Validity.checked(signs.extent(order) + looked(hunt)));
  }

  /** Returns the largest dimension up to a limit that a search finds valid, or 1 if none is. */
  static int largestDimension(Generator generator, int limit) {
    Optional<Flaw> flaw = new Search(generator, Effort.FULL).flaw(limit);
    return flaw.map(found -> Math.max(1, found.order() - 1)).orElse(limit);
  }

  static boolean isPlausible(Generator generator, int dimension) {
    // No sign refutes a phi that cancels to 0, yet each row of a fit would try every precision on
    // it.
    if (FormulaEvaluator.INSTANCE.compile(u -> generator.phi(u).log()).at(0.5)
        == Double.NEGATIVE_INFINITY) {
      return false;
    }
    return new Search(generator, Effort.COARSE).flaw(dimension).isEmpty();
  }

  /** Searches whatever the plugin states. A refutation has a witness if one is found. */
  static Validity search(Generator generator, int dimension) {
    Search search = new Search(generator, Effort.FULL);
    Optional<Flaw> found = search.flaw(dimension);
    if (found.isEmpty()) {
      return search.success(dimension);
    }
    Flaw flaw = found.get();
    String reason =
        flaw.order() > 2
            ? flaw.what() + "; its largest valid dimension is " + (flaw.order() - 1)
            : flaw.what() + (dimension > 2 ? "; it is valid in no dimension" : "");
    return ArchimedeanWitness.find(generator, dimension, flaw)
        .map(witness -> Validity.refuted(reason, witness))
        .orElseGet(() -> Validity.refuted(reason));
  }

  /** A function that vanishes like x^a and then stays 0 is monotone up to the order a + 1. */
  private static Optional<Flaw> endFlaw(String name, double exponent, int order) {
    double failing = Math.floor(exponent + EXPONENT_SLACK * Math.max(1, exponent)) + 2;
    if (!(failing <= order)) {
      return Optional.empty();
    }
    String what =
        name + " ends too abruptly at phi(0), like the power " + Violation.number(exponent);
    return Optional.of(new Flaw(Math.max(1, (int) failing), 0, what + " of the distance"));
  }

  private static String looked(ViolationSearch hunt) {
    return " ("
        + hunt.visited()
        + " evaluations, from u = 1e-280 to 1 - 1e-16, refined around the minima)";
  }

  /** One search of psi. */
  private static final class Search {
    private final Generator generator;
    private final Effort effort;
    private final ViolationSearch hunt;
    private final Alternation signs;

    Search(Generator generator, Effort effort) {
      this.generator = generator;
      this.effort = effort;
      this.hunt = new ViolationSearch(effort);
      this.signs =
          new Alternation(
              "psi",
              generator,
              (t, step, n) -> t.constant(0).taylor(h -> generator.psi(t.minus(h.times(step))), n),
              effort,
              hunt);
    }

    Optional<Flaw> flaw(int dimension) {
      Optional<Flaw> basic = new GeneratorAxioms(generator, effort, hunt).flaw();
      if (basic.isPresent() || (dimension == 2 && (effort == Effort.COARSE || isSmooth()))) {
        return basic;
      }
      Optional<Flaw> end = endFlaw("psi", GeneratorAxioms.endExponent(generator), dimension);
      return signs.flaw(end.map(flaw -> flaw.order() - 1).orElse(dimension)).or(() -> end);
    }

    private boolean isSmooth() {
      return new Kinks(Recorder.compile(1, u -> List.of(generator.phi(u.get(0))))).isEmpty();
    }

    Validity success(int dimension) {
      String basics = "phi falls strictly to 0, is convex and has psi as its inverse";
      return Validity.checked(
          (dimension == 2 ? basics : basics + "; " + signs.extent(dimension)) + looked(hunt));
    }
  }
}
