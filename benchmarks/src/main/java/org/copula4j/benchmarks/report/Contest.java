package org.copula4j.benchmarks.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.benchmarks.protocol.Timing.Status;

/**
 * One job as copula4j and the peers did it.
 *
 * @param peers each peer's routes, by the peer's name
 */
public record Contest(Job job, Timing ours, Map<String, List<Timing>> peers) {
  /** Takes the time from each route whose check value shows that it did some other work. */
  public static Contest judged(Job job, Timing ours, Map<String, List<Timing>> peers) {
    Map<String, List<Timing>> judged = new LinkedHashMap<>();
    peers.forEach(
        (name, routes) ->
            judged.put(name, routes.stream().map(route -> judge(job, ours, route)).toList()));
    return new Contest(job, ours, judged);
  }

  private static Timing judge(Job job, Timing ours, Timing theirs) {
    if (ours.status() != Status.MEASURED
        || theirs.status() != Status.MEASURED
        || job.task().agrees(ours.value(), theirs.value(), job.rows())) {
      return theirs;
    }
    return Timing.none(
        Status.DIFFERS,
        "%s gave %s where copula4j has %s, and took %s times as long"
            .formatted(theirs.note(), theirs.value(), ours.value(), Figure.ratio(theirs, ours)));
  }

  /** Returns each peer's fastest route, in the peers' order. */
  public List<Timing> bestRoutes() {
    return peers.values().stream().map(Timing::fastest).toList();
  }

  public Timing fastestPeer() {
    return peers.isEmpty() ? Timing.none(Status.ABSENT, "no peers") : Timing.fastest(bestRoutes());
  }

  /** Returns how many times as fast as the fastest peer copula4j is. */
  public Figure lead() {
    return Figure.ratio(fastestPeer(), ours);
  }
}
