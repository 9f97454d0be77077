package org.copula4j.benchmarks.protocol;

import com.google.common.collect.Comparators;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import org.copula4j.benchmarks.protocol.Timing.Status;
import org.jspecify.annotations.Nullable;

/** A library behind the line protocol. copula4j is one too, so all are timed by the same rule. */
public final class Peer implements AutoCloseable {
  private static final Duration UNTIMED_LIMIT = Duration.ofSeconds(60);
  private static final double CLOCK_TICK = 1e-7;

  /** A selection that is cut short would have no AIC to compare. */
  private static final Duration SELECTION_CAP = Duration.ofMinutes(15);

  /** Many short rounds, so that one of them escapes whatever else the machine is doing. */
  private static final int ROUNDS = 20;

  private static final double ROUND_SECONDS = 0.01;

  /** Calls that outlast a round get fewer of them: after this many, they stop at the total. */
  private static final int LEAST_ROUNDS = 5;

  /** No further round starts after this; a first call that takes as long needed no warm-up. */
  private static final double PATIENCE_SECONDS = 1;

  private final String name;
  private final List<String> command;
  private final Duration usualCap;
  private @Nullable Child child;
  private @Nullable String version;
  private @Nullable String absence;

  /** The process starts on first use. A call that lasts longer than the cap is cut short. */
  public Peer(String name, List<String> command, Duration cap) {
    this.name = name;
    this.command = List.copyOf(command);
    this.usualCap = cap;
  }

  public String name() {
    return name;
  }

  /** Returns whether the process starts and greets; it is asked once. */
  public boolean isPresent() {
    if (version == null && absence == null) {
      try {
        running();
      } catch (IOException | TimeoutException e) {
        close();
        absence = e.getMessage();
      }
    }
    return version != null;
  }

  /** Returns the library's version, or why it is absent. */
  public String describe() {
    return isPresent() ? Objects.requireNonNull(version) : "absent (" + absence + ")";
  }

  /** Returns a timing for each of the library's routes, or one that says why there is none. */
  public List<Timing> time(Job job) {
    Duration cap = job.task() == Task.SELECT ? Comparators.max(usualCap, SELECTION_CAP) : usualCap;
    if (!isPresent()) {
      return List.of(Timing.none(Status.ABSENT, describe()));
    }
    List<Timing> timings = new ArrayList<>();
    try {
      List<String> reply = ask(job.toRequest(), Comparators.max(cap, UNTIMED_LIMIT));
      if (!reply.get(0).equals("routes")) {
        return List.of(refusal(reply.get(0), reply.get(1)));
      }
      for (String route : reply.subList(1, reply.size())) {
        if (child == null) {
          ask(job.toRequest(), UNTIMED_LIMIT); // The route before was cut short.
        }
        timings.add(bestRound(route, cap));
      }
    } catch (IOException | TimeoutException | NumberFormatException e) {
      close();
      timings.add(Timing.none(Status.FAILED, String.valueOf(e.getMessage())));
    }
    return timings;
  }

  private Timing bestRound(String route, Duration cap) throws IOException {
    double best = Double.POSITIVE_INFINITY;
    double value = Double.NaN;
    double spent = 0;
    for (int round = 0; round <= ROUNDS && spent < PATIENCE_SECONDS; round++) {
      long calls = Math.max(1, (long) (ROUND_SECONDS / Math.max(best, CLOCK_TICK)));
      List<String> reply;
      try {
        reply = ask("run\t" + route + "\t" + calls, cap);
      } catch (TimeoutException e) {
        close();
        return round == 0
            ? Timing.capped(route, cap.toMillis() / 1e3)
            : Timing.measured(route, best, value);
      }
      if (!reply.get(0).equals("done") || reply.size() != 3) {
        return refusal(reply.get(0), route + ": " + reply.get(1));
      }
      double seconds = Double.parseDouble(reply.get(1));
      Double check = Doubles.tryParse(reply.get(2));
      value = check == null ? Double.NaN : check;
      // One short call only sizes the rounds: it may be lucky, or too brief for the clock.
      best = round == 1 && calls > 1 ? seconds / calls : Math.min(best, seconds / calls);
      spent += seconds;
      if (round >= LEAST_ROUNDS && spent > ROUNDS * ROUND_SECONDS) {
        break;
      }
    }
    return Timing.measured(route, best, value);
  }

  private static Timing refusal(String word, String reason) {
    return Timing.none(word.equals("unsupported") ? Status.UNSUPPORTED : Status.FAILED, reason);
  }

  private List<String> ask(String request, Duration limit) throws IOException, TimeoutException {
    Child running = running();
    running.send(request);
    return running.receive(limit);
  }

  private Child running() throws IOException, TimeoutException {
    if (child == null) {
      child = new Child(command);
      version = child.receive(UNTIMED_LIMIT).get(1);
    }
    return child;
  }

  @Override
  public void close() {
    if (child != null) {
      child.close();
      child = null;
    }
  }
}
