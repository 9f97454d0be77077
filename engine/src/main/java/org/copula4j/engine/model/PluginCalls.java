package org.copula4j.engine.model;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Term;

/** Turns a crash inside a plugin into an error that names it. */
public final class PluginCalls {
  private PluginCalls() {}

  public static <T> T guard(Term<?> term, Supplier<T> call) {
    try {
      return call.get();
    } catch (CopulaException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new CopulaException(
          "the code behind " + Model.abbreviate(term) + " failed" + culprit(e) + ": " + e, e);
    }
  }

  /** In a composed model, the innermost frame outside the engine and its libraries tells whose. */
  private static String culprit(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (!frame
          .getClassName()
          .matches("(java|jdk|com\\.google|org\\.copula4j\\.(spi|engine\\.formula))\\..*")) {
        return " in " + frame.getClassName();
      }
    }
    return "";
  }
}
