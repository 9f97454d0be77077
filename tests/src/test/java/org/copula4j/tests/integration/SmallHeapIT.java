package org.copula4j.tests.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits that depend on the heap, in a process that has little. */
class SmallHeapIT {
  private static Run inSmallHeap(Object... arguments) {
    ProcessBuilder builder = Run.copula(Run.distribution(), arguments);
    builder.environment().put("COPULA_JAVA_OPTS", "-Xmx64m");
    return Run.of(builder);
  }

  @Test
  void aTableBeyondItsShareIsRefused(@TempDir Path work) throws IOException {
    Path table =
        Files.write(work.resolve("large.csv"), Collections.nCopies(500_000, "1,2,3,4,5,6,7,8"));
    Run run = inSmallHeap("stats", table);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a third of the heap").doesNotContain("\tat ");
  }
}
