package org.copula4j.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.copula4j.api.CopulaException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class DestinationTest {
  @TempDir Path folder;

  /** Writes without end, to its argument or standard output, for a test to interrupt. */
  static final class Endless {
    private Endless() {}

    public static void main(String[] arguments) throws InterruptedException {
      try (Destination out = Destination.open(arguments[0])) {
        while (true) {
          out.print("row\n");
          out.flush();
          System.err.println("writing");
          Thread.sleep(20);
        }
      } catch (ClosedPipeException e) {
        System.err.println("closed pipe");
      }
    }
  }

  private static Process start(String file) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(
            java, "-cp", System.getProperty("java.class.path"), Endless.class.getName(), file)
        .start();
  }

  private static void write(Object file, String text) {
    try (Destination out = Destination.open(file.toString())) {
      out.print(text);
      out.commit();
    }
  }

  @Test
  void replacesAFileOnlyOnCommitAndKeepsItsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    try (Destination out = Destination.open(file.toString())) {
      out.write(new byte[100_000]);
    }
    assertThat(file).hasContent("old");
    write(file, "new");
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void writesThroughALinkEvenIfItDangles() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
    write(link, "one");
    write(link, "two");
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("target")).hasContent("two");
  }

  @Test
  void refusesBadPathsUpFront() throws IOException {
    Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    Map.of(
            "",
            "directory",
            "/no/a.csv",
            "does not exist",
            "/loop",
            "loop",
            "/" + "x".repeat(300),
            "cannot write")
        .forEach(
            (name, cause) ->
                assertThatThrownBy(() -> Destination.open(folder + name))
                    .isInstanceOf(CopulaException.class)
                    .hasMessageContaining(cause));
    assertThat(folder.toFile().list()).containsExactly("loop");
  }

  @Test
  void feedsAFifoInPlace() throws Exception {
    Path fifo = folder.resolve("fifo");
    assumeTrue(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor() == 0);
    Process reader = new ProcessBuilder("cat", fifo.toString()).start();
    try {
      write(fifo, "rows");
      assertThat(Files.isRegularFile(fifo)).isFalse();
      assertThat(reader.getInputStream()).hasContent("rows");
    } finally {
      reader.destroy();
    }
  }

  @Test
  void aFullDiskIsAnError() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    Destination out = Destination.of(full);
    out.print("row");
    assertThatThrownBy(out::commit)
        .isInstanceOf(CopulaException.class)
        .hasMessageContaining("No space");
  }

  @Test
  void aSignalLeavesNothingBehind() throws Exception {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    Process process = start(file.toString());
    try {
      assertThat(process.errorReader(UTF_8).lines().anyMatch("writing"::equals)).isTrue();
      assertThat(folder.toFile().list()).hasSize(2);
    } finally {
      process.destroy();
    }
    process.waitFor();
    assertThat(folder.toFile().list()).containsExactly("a.csv");
    assertThat(file).hasContent("old");
  }

  @Test
  void aClosedPipeHasItsOwnException() throws Exception {
    Process process = start("-");
    try {
      process.getInputStream().close();
      assertThat(process.errorReader(UTF_8).lines().limit(200).anyMatch("closed pipe"::equals))
          .isTrue();
    } finally {
      process.destroy();
    }
  }
}
