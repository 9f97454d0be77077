package org.copula4j.benchmarks.protocol;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What came of timing one route.
 *
 * @param seconds the time of one call: the cap if that was reached, and NaN if there is none
 * @param value the check value, or NaN
 * @param note the route's name, or why there is no time
 */
public record Timing(Status status, double seconds, double value, String note) {
  /** How the attempt ended. */
  public enum Status {
    MEASURED,
    CAPPED,
    DIFFERS,
    FAILED,
    UNSUPPORTED,
    ABSENT
  }

  public static Timing measured(String route, double seconds, double value) {
    return new Timing(Status.MEASURED, seconds, value, route);
  }

  public static Timing capped(String route, double seconds) {
    return new Timing(Status.CAPPED, seconds, Double.NaN, route);
  }

  public static Timing none(Status status, String reason) {
    return new Timing(status, Double.NaN, Double.NaN, reason);
  }

  /** Returns the fastest of at least one, or the first if none has a time. */
  public static Timing fastest(List<Timing> timings) {
    return Collections.min(timings, Comparator.comparingDouble(Timing::seconds));
  }

  /** Returns the time, or NaN if it is only a bound. */
  public double exactSeconds() {
    return status == Status.MEASURED ? seconds : Double.NaN;
  }
}
