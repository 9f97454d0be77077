package org.copula4j.cli.commands;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.copula4j.cli.output.Destination;
import org.jspecify.annotations.Nullable;

/**
 * The standard streams of one run.
 *
 * @param input standard input
 * @param output stands in for standard output, or null for the real one
 * @param errors takes notes and refusals
 */
public record Console(InputStream input, @Nullable OutputStream output, PrintStream errors) {
  public static Console system() {
    return new Console(
        System.in,
        null,
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
  }

  /** Opens the value of {@code -o}. */
  public Destination open(@Nullable String file) {
    return file == null && output != null ? Destination.of(output) : Destination.open(file);
  }
}
