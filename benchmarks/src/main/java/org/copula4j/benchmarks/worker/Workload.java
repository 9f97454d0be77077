package org.copula4j.benchmarks.worker;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.copula4j.benchmarks.protocol.Clock;
import org.copula4j.benchmarks.protocol.Timing;

/**
 * A job made ready to run.
 *
 * @param route the name of the way it is done
 * @param call the work that is timed
 * @param check the check value of a result, which is not timed
 */
public record Workload<T>(String route, Supplier<T> call, ToDoubleFunction<T> check) {
  Timing run(long calls, Clock clock) {
    double start = clock.ofThread();
    T result = call.get();
    for (long i = 1; i < calls; i++) {
      result = call.get();
    }
    double seconds = clock.ofThread() - start;
    return Timing.measured(route, seconds, check.applyAsDouble(result));
  }
}
