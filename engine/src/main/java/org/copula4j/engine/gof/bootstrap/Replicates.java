package org.copula4j.engine.gof.bootstrap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.Replicate;
import org.copula4j.engine.numerics.tasks.Tasks;

/** Runs and merges the replicates of an experiment. */
final class Replicates {
  private Replicates() {}

  static void requireCount(int count) {
    if (count < 1 || count > GoodnessOfFit.maxReplicates()) {
      throw new CopulaException(
          "the number of replicates must be from 1 to "
              + GoodnessOfFit.maxReplicates()
              + ", but is "
              + count);
    }
  }

  /** Runs a range of replicates; one that is refused is kept, with its reason. */
  static List<Replicate> run(
      long seed, int from, int to, Execution execution, IntFunction<Replicate> replicate) {
    requireCount(to);
    if (from < 0 || from > to) {
      throw new CopulaException("there are no replicates from " + from + " up to " + to);
    }
    List<Replicate> results = new ArrayList<>();
    Tasks.<Replicate>inOrder(
        execution,
        to - from,
        task -> {
          int index = from + (int) task;
          try {
            return replicate.apply(index);
          } catch (CopulaException e) {
            return new ReplicateResult(seed, index, e);
          }
        },
        results::add);
    return List.copyOf(results);
  }

  /** Returns the replicates in order, if they are the first ones of the seed and most succeeded. */
  static List<Replicate> merge(long seed, Collection<? extends Replicate> parts) {
    requireCount(parts.size());
    List<Replicate> all = new ArrayList<>(parts);
    all.sort(Comparator.comparingInt(Replicate::index));
    for (int i = 0; i < all.size(); i++) {
      int index = all.get(i).index();
      if (!(all.get(i) instanceof ReplicateResult outcome) || outcome.seed != seed) {
        throw new CopulaException("replicate " + index + " does not come from the seed " + seed);
      } else if (index != i) {
        throw new CopulaException(
            "replicate " + (index < i ? index + " is given twice" : i + " is missing"));
      }
    }
    if (2 * failed(all).size() > all.size()) {
      throw new CopulaException(failures(all).orElseThrow());
    }
    return List.copyOf(all);
  }

  /** Returns how many replicates failed and why the first one did, if any. */
  static Optional<String> failures(List<Replicate> all) {
    List<String> reasons = failed(all);
    return reasons.stream()
        .findFirst()
        .map(
            reason ->
                reasons.size()
                    + " of "
                    + all.size()
                    + " replicates failed (first: "
                    + reason
                    + ")");
  }

  private static List<String> failed(List<Replicate> all) {
    return all.stream().flatMap(replicate -> replicate.failure().stream()).toList();
  }

  /** Returns the execution inside one replicate: a single thread, which can still be cancelled. */
  static Execution inner(Execution outer) {
    return Execution.sequential().cancelledWhen(outer::isCancelled);
  }
}
