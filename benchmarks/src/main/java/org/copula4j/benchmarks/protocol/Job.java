package org.copula4j.benchmarks.protocol;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * One case to be timed: the content of a {@code prepare} request.
 *
 * @param data the path of the {@link DataFile}, or empty
 */
public record Job(
    Task task, Subject subject, int dimension, int rows, int threads, int replicates, String data) {

  public static Job of(Task task, Subject subject, int dimension, int rows) {
    return new Job(task, subject, dimension, rows, 1, 0, "");
  }

  public Job onThreads(int count) {
    return new Job(task, subject, dimension, rows, count, replicates, data);
  }

  public Job withReplicates(int count) {
    return new Job(task, subject, dimension, rows, threads, count, data);
  }

  public Job reading(Path file) {
    return new Job(task, subject, dimension, rows, threads, replicates, file.toString());
  }

  /** Returns the case's name in a table. */
  public String label() {
    boolean wordy = subject.family().startsWith("nested-") || subject.family().equals("vine");
    return (wordy ? subject.family() : subject.text()) + ", d = " + dimension;
  }

  public String toRequest() {
    return String.join(
        "\t",
        "prepare",
        "task=" + task.name().toLowerCase(Locale.ROOT),
        "family=" + subject.family(),
        "parameters=" + subject.parameters(),
        "model=" + subject.text(),
        "dimension=" + dimension,
        "rows=" + rows,
        "threads=" + threads,
        "replicates=" + replicates,
        "data=" + data);
  }

  /** Reads what {@link #toRequest} writes. */
  public static Job parse(String request) {
    Map<String, String> fields =
        Splitter.on('\t')
            .withKeyValueSeparator(Splitter.on('=').limit(2))
            .split(request.substring(request.indexOf('\t') + 1));
    UnaryOperator<String> field = key -> Objects.requireNonNull(fields.get(key), key);
    return new Job(
        Task.valueOf(field.apply("task").toUpperCase(Locale.ROOT)),
        new Subject(field.apply("family"), field.apply("parameters"), field.apply("model")),
        Integer.parseInt(field.apply("dimension")),
        Integer.parseInt(field.apply("rows")),
        Integer.parseInt(field.apply("threads")),
        Integer.parseInt(field.apply("replicates")),
        field.apply("data"));
  }
}
