package org.copula4j.benchmarks.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.copula4j.benchmarks.protocol.Timing.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class PeerTest {
  private static final Job JOB = Job.of(Task.FIT, Subject.main("t"), 10, 500);

  /** Claims a millisecond a call on one route, fails on another, and never ends a sample. */
  private static final String SCRIPT =
      """
      printf 'chatter\\nready\\t1.0 on %s thread\\n' "$OMP_NUM_THREADS"
      while read -r request route calls; do
        case $request/$route in
          prepare/task=fit) printf 'routes\\tquick\\tbroken\\n' ;;
          prepare/task=sample) printf 'routes\\tstuck\\tstuck too\\n' ;;
          prepare/*) printf 'unsupported\\tno such task\\n' ;;
          run/quick) printf 'done\\t%se-3\\t42\\n' "$calls" ;;
          run/broken) printf 'failed\\tsingular\\n' ;;
        esac
      done
      """;

  private static Peer peer(String script) {
    return new Peer("mock", List.of("sh", "-c", script), Duration.ofMinutes(1));
  }

  @Test
  void timesEachRoute() {
    try (Peer peer = peer(SCRIPT)) {
      assertThat(peer.describe()).isEqualTo("1.0 on 1 thread");
      List<Timing> routes = peer.time(JOB);
      assertThat(routes.get(0).seconds()).isCloseTo(1e-3, within(1e-15));
      assertThat(routes.get(0).value()).isEqualTo(42);
      assertThat(routes.get(1)).isEqualTo(Timing.none(Status.FAILED, "broken: singular"));
      assertThat(peer.time(Job.of(Task.GOF, JOB.subject(), 2, 9)))
          .containsExactly(Timing.none(Status.UNSUPPORTED, "no such task"));
    }
  }

  @Test
  void startsAgainAfterACallIsCutShort() {
    try (Peer peer = new Peer("mock", List.of("sh", "-c", SCRIPT), Duration.ofMillis(20))) {
      assertThat(peer.time(Job.of(Task.SAMPLE, JOB.subject(), 2, 9)))
          .containsExactly(Timing.capped("stuck", 0.02), Timing.capped("stuck too", 0.02));
    }
  }

  @Test
  void absentPeerSaysWhy() {
    try (Peer peer = peer("echo no such library >&2")) {
      assertThat(peer.describe()).startsWith("absent").contains("no such library");
      assertThat(peer.time(JOB)).extracting(Timing::status).containsExactly(Status.ABSENT);
    }
  }

  @Test
  void requestReadsBack() {
    Job job =
        Job.of(Task.FIRST_ROW, Subject.ownOnly("archimedean(\"1 - u^a\", a=2)"), 3, 7)
            .onThreads(2)
            .withReplicates(5)
            .reading(Path.of("a b.bin"));
    assertThat(Job.parse(job.toRequest())).isEqualTo(job);
  }
}
