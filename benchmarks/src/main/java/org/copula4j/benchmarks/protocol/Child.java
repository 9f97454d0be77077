package org.copula4j.benchmarks.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A running process that answers each line with a line. */
public final class Child implements AutoCloseable {
  private static final ImmutableList<String> THREAD_COUNTS =
      ImmutableList.of(
          "OMP_NUM_THREADS",
          "OPENBLAS_NUM_THREADS",
          "MKL_NUM_THREADS",
          "BLIS_NUM_THREADS",
          "VECLIB_MAXIMUM_THREADS",
          "OPENTURNS_NUM_THREADS");
  private static final ImmutableList<String> REPLIES =
      ImmutableList.of("ready", "routes", "done", "unsupported", "failed");
  private static final String ENDED = "ended";

  private final Process process;
  private final Writer requests;
  private final BlockingQueue<List<String>> replies = new LinkedBlockingQueue<>();

  Child(List<String> command) throws IOException {
    process = onOneThread(command).redirectErrorStream(true).start();
    requests = process.outputWriter(UTF_8);
    Thread reader = new Thread(this::readReplies, "replies");
    reader.setDaemon(true);
    reader.start();
  }

  /** Returns a command whose numerical libraries start no threads of their own. */
  public static ProcessBuilder onOneThread(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    THREAD_COUNTS.forEach(name -> builder.environment().put(name, "1"));
    return builder;
  }

  /** Ends a process, and those that it started, as a shell does not pass the signal on. */
  public static void stop(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  void send(String request) throws IOException {
    requests.write(request + "\n");
    requests.flush();
  }

  /** Returns the fields of the next reply. */
  List<String> receive(Duration limit) throws IOException, TimeoutException {
    List<String> reply;
    try {
      reply = replies.poll(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    if (reply == null) {
      throw new TimeoutException("no answer in " + limit.toSeconds() + " s");
    } else if (reply.get(0).equals(ENDED)) {
      throw new IOException("the process ended: " + reply.get(1));
    }
    return reply;
  }

  /** Whatever else a library prints is passed over; the last of it may explain an early end. */
  private void readReplies() {
    String before = "";
    String last = "";
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        List<String> fields = Splitter.on('\t').splitToList(line);
        if (REPLIES.contains(fields.get(0)) && fields.size() > 1) {
          replies.add(fields);
        } else if (!line.isBlank()) {
          before = last;
          last = line.strip();
        }
      }
    } catch (IOException e) {
      last = e.toString();
    }
    replies.add(List.of(ENDED, (before + " " + last).strip()));
  }

  @Override
  public void close() {
    stop(process);
  }
}
