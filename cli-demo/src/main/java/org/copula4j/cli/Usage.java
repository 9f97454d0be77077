package org.copula4j.cli;

import java.math.BigDecimal;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads counts as people type them, and words the errors of usage. */
final class Usage {
  private Usage() {}

  static String explain(ParameterException error) {
    String message = String.valueOf(error.getMessage());
    if (error instanceof UnmatchedArgumentException unmatched) {
      boolean atTop = error.getCommandLine().getParent() == null && !unmatched.isUnknownOption();
      message = atTop ? "unknown command '" + unmatched.getUnmatched().get(0) + "'" : message;
      if (!unmatched.getSuggestions().isEmpty()) {
        message += "; did you mean '" + unmatched.getSuggestions().get(0) + "'?";
      }
    }
    return message
        + " (see '"
        + error.getCommandLine().getCommandSpec().qualifiedName()
        + " --help')";
  }

  /** Takes 1000000, 1_000_000 and 1e6. */
  static Long wholeLong(String text) {
    try {
      return new BigDecimal(text.replace("_", "")).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new TypeConversionException("'" + text + "' is not a whole number below 2^63");
    }
  }

  static Integer wholeInt(String text) {
    long value = wholeLong(text);
    if (value != (int) value) {
      throw new TypeConversionException("'" + text + "' is not a whole number below 2^31");
    }
    return (int) value;
  }
}
