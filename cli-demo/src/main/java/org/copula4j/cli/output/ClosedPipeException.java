package org.copula4j.cli.output;

/** The reader of the output has gone, as {@code head} does. The command should end quietly. */
public final class ClosedPipeException extends RuntimeException {
  ClosedPipeException(Throwable cause) {
    super("The reader closed the pipe.", cause);
  }
}
