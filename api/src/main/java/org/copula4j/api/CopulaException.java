package org.copula4j.api;

/**
 * A refusal of bad input. The message names the cause and is fit to show to a user. It numbers rows
 * and variables from 1, and its wording may change.
 */
public class CopulaException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates a refusal with the given message. */
  public CopulaException(String message) {
    super(message);
  }

  /** Creates a refusal that another failure led to. */
  public CopulaException(String message, Throwable cause) {
    super(message, cause);
  }
}
