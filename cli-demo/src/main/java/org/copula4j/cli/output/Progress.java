package org.copula4j.cli.output;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar on standard error, if that is a terminal. It appears only once the work has taken
 * half a second, so short commands never load the library. Any thread may report to it.
 */
public final class Progress implements AutoCloseable {
  private static final long DELAY_NANOS = 500_000_000;
  private static final int WIDTH = 78;

  private final String task;
  private final @Nullable PrintStream terminal;
  private final long showAt;
  private @Nullable ProgressBar bar;
  private boolean closed;
  private long done;
  private long total = 1;

  Progress(String task, @Nullable PrintStream terminal, long delayNanos) {
    this.task = task;
    this.terminal = terminal;
    this.showAt = System.nanoTime() + delayNanos;
  }

  /** Starts to follow a task, named by a word or two such as "Sampling". */
  public static Progress of(String task) {
    Progress progress =
        new Progress(task, standardErrorIsTerminal() ? System.err : null, DELAY_NANOS);
    if (progress.terminal != null) {
      // A first step may be long, and the bar's clock shows that the work goes on.
      CompletableFuture.delayedExecutor(DELAY_NANOS, TimeUnit.NANOSECONDS, Runnable::run)
          .execute(progress::show);
    }
    return progress;
  }

  /** System.console() speaks for standard input and output, which are often redirected. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean standardErrorIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      // From Java 22 on there may be a console without a terminal.
      return Runtime.version().feature() < 22 && System.console() != null;
    }
  }

  /** Reports that {@code done} of {@code total} steps are complete. */
  public synchronized void update(long done, long total) {
    this.done = done;
    this.total = total;
    show();
  }

  private synchronized void show() {
    if (terminal == null || closed || System.nanoTime() - showAt < 0) {
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.maxHint(total).stepTo(done);
  }

  private void draw(String line) {
    if (terminal != null) {
      terminal.print("\r" + line);
      terminal.flush();
    }
  }

  /** Erases the bar. */
  @Override
  public synchronized void close() {
    if (bar != null && !closed) {
      bar.close();
      draw(" ".repeat(WIDTH) + "\r");
    }
    closed = true;
  }
}
