package org.copula4j.cli;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * Makes the JVM's archive of loaded classes, which halves the start-up time. It suits one JDK and
 * one set of JARs, so the launchers have it made on the user's machine.
 */
public final class ClassArchive {
  private static final int MOST_SECONDS = 120;

  /**
   * JDK 17 crashes on archiving a lambda whose interface is Java 5 bytecode, as these libraries'
   * are.
   */
  private static final Pattern UNSAFE = Pattern.compile("^@lambda-proxy.*(picocli|org/apache)/");

  private ClassArchive() {}

  /**
   * Takes the command's JAR, its plugins and the archive. A failure leaves an empty file, so that
   * nobody tries again.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path archive = Path.of(args[2]).toAbsolutePath();
    Path work = archive.resolveSibling(archive.getFileName() + ".work");
    if (Files.exists(work)
        && Files.getLastModifiedTime(work)
            .toInstant()
            .plusSeconds(3L * MOST_SECONDS)
            .isBefore(Instant.now())) {
      MoreFiles.deleteRecursively(work, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    // This fails while another command is at it, and this one then starts without the archive.
    Files.createDirectory(work);
    try {
      Path loaded = work.resolve("loaded.lst");
      Path made = work.resolve("classes.jsa");
      boolean done =
          java(
              "-XX:DumpLoadedClassList=" + loaded,
              "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
              "-Dcopula4j.plugins=" + args[1],
              "-cp",
              args[0],
              Rehearsal.class.getName(),
              work.toString());
      if (done) {
        Files.write(
            loaded,
            Files.readAllLines(loaded).stream().filter(UNSAFE.asPredicate().negate()).toList());
        done =
            java(
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + loaded,
                "-XX:SharedArchiveFile=" + made,
                "-XX:ErrorFile=" + work.resolve("crash.log"),
                "-cp",
                args[0]);
      }
      Files.move(
          done ? made : Files.createFile(work.resolve("empty")),
          archive,
          StandardCopyOption.ATOMIC_MOVE);
    } finally {
      MoreFiles.deleteRecursively(work, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static boolean java(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData"));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    try {
      return process.waitFor(MOST_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }
}
