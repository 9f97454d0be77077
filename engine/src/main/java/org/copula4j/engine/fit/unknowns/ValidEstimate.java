package org.copula4j.engine.fit.unknowns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.model.validity.Validator;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Starts;

/** Turns an estimate into a copula, backing off if the cheap test of validity let it stray. */
public record ValidEstimate(Optimum optimum, BuiltCopula copula) {
  private static final double[] SHARES = {1e-6, 1e-4, 1e-3, 0.01, 0.04, 0.15, 0.4, 1};

  public static ValidEstimate toValid(Problem problem, Optimum found) {
    return rounded(problem, found)
        .or(() -> checked(problem, found))
        .orElseGet(() -> backOff(problem, found));
  }

  /** A wall next to a round number, such as a power of 1, is most likely at that number. */
  private static Optional<ValidEstimate> rounded(Problem problem, Optimum found) {
    double[] z = found.z.clone();
    for (Slot.Single slot : problem.slots(Slot.Single.class)) {
      double value = slot.scale().value(z[slot.axis()]);
      if (found.stop(slot.axis()) == Optimum.Stop.WALL
          && Math.abs(value - Math.rint(value)) < 1e-4) {
        z[slot.axis()] = slot.scale().position(Math.rint(value));
      }
    }
    return Arrays.equals(z, found.z)
        ? Optional.empty()
        : problem
            .plausible(z)
            .filter(Measures::hasDensity)
            .flatMap(model -> checked(problem, found.movedTo(z, found.value)));
  }

  private static Optional<ValidEstimate> checked(Problem problem, Optimum optimum) {
    Model model = problem.model(optimum.z);
    Validity validity = Validator.check(model);
    return validity.isValid()
        ? Optional.of(
            new ValidEstimate(optimum, new BuiltCopula(problem.assembler, model, validity)))
        : Optional.empty();
  }

  private static ValidEstimate backOff(Problem problem, Optimum found) {
    List<double[]> anchors = new ArrayList<>(Starts.typical(problem.axes));
    anchors.addAll(Starts.scattered(problem.axes));
    double[] anchor =
        anchors.stream()
            .filter(
                z ->
                    problem
                        .plausible(z)
                        .map(Validator::check)
                        .filter(Validity::isValid)
                        .isPresent())
            .findFirst()
            .orElseThrow(problem::refusal);
    // Moving only the axes that met a wall keeps the others at their best.
    double[] beside = found.z.clone();
    Arrays.setAll(beside, i -> found.stop(i) == Optimum.Stop.WALL ? anchor[i] : beside[i]);
    return (Arrays.equals(beside, found.z)
            ? Optional.<ValidEstimate>empty()
            : towards(problem, found, beside))
        .or(() -> towards(problem, found, anchor))
        .orElseThrow(problem::refusal);
  }

  private static Optional<ValidEstimate> towards(Problem problem, Optimum found, double[] anchor) {
    double invalid = 0;
    for (double share : SHARES) {
      Optional<ValidEstimate> valid = checked(problem, between(found, anchor, share));
      if (valid.isPresent()) {
        for (double enough = share; enough - invalid > Math.max(2e-4, share / 64); ) {
          double middle = (invalid + enough) / 2;
          Optional<ValidEstimate> nearer = checked(problem, between(found, anchor, middle));
          valid = nearer.isPresent() ? nearer : valid;
          enough = nearer.isPresent() ? middle : enough;
          invalid = nearer.isPresent() ? invalid : middle;
        }
        return valid;
      }
      invalid = share;
    }
    return Optional.empty();
  }

  private static Optimum between(Optimum found, double[] anchor, double share) {
    double[] z = new double[anchor.length];
    Arrays.setAll(z, i -> share == 1 ? anchor[i] : found.z[i] + share * (anchor[i] - found.z[i]));
    Optimum moved = found.movedTo(z, found.value);
    for (int i = 0; i < z.length; i++) {
      moved = z[i] == found.z[i] ? moved : moved.stopped(i, Optimum.Stop.WALL);
    }
    return moved.noting("the best values found give no copula, so they were moved until they do");
  }
}
