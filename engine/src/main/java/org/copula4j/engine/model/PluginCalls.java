package org.copula4j.engine.model;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Definition;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;

/** Turns a crash inside a plugin into an error that names it. */
public final class PluginCalls {
  private PluginCalls() {}

  /** Returns the result of a call into the plugins of a term, which must not be null. */
  public static <T> T guard(Term<?> term, Supplier<T> call) {
    return guardNamed(term, call);
  }

  public static Interval searchRange(Definition definition, Parameter parameter, int dimension) {
    return guardNamed(definition.name(), () -> definition.searchRange(parameter, dimension));
  }

  private static <T> T guardNamed(Object name, Supplier<T> call) {
    try {
      return Objects.requireNonNull(call.get(), "a method returned null");
    } catch (CopulaException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      throw new CopulaException(
          "the code behind " + Model.abbreviate(name) + " failed" + culprit(e) + ": " + e, e);
    }
  }

  /** In a composed model, the innermost frame outside the engine and its libraries tells whose. */
  private static String culprit(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (!frame
          .getClassName()
          .matches(
              "(java|jdk|com\\.google|org\\.copula4j\\.(spi|engine\\.numerics\\.formula))\\..*")) {
        return " in " + frame.getClassName();
      }
    }
    return "";
  }
}
