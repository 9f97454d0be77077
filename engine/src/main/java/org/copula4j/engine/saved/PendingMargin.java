package org.copula4j.engine.saved;

import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.law.BuiltInFamily;
import org.copula4j.engine.margin.law.Families;
import org.copula4j.spi.MarginFamily;
import org.jspecify.annotations.Nullable;

/**
 * A saved margin that waits for a plugin, so that a file can be read without it.
 *
 * @param plugin the name in the text that means the plugin
 */
record PendingMargin(String source, String text, String plugin) implements Margin {
  /**
   * Builds the margin. Every other name in it keeps its built-in meaning, whatever is installed.
   */
  Margin resolve(Copulas copulas) {
    MarginFamily own =
        copulas.marginFamilies().stream()
            .filter(family -> family.name().equals(plugin) && !(family instanceof BuiltInFamily))
            .findFirst()
            .orElseThrow(
                () ->
                    new CopulaException(
                        source
                            + " needs a plugin that is not installed: the margin "
                            + plugin
                            + "; add its JAR to the plugins directory or the class path"));
    try {
      return MarginEstimator.parse(
              text, Stream.concat(Stream.of(own), Families.builtIn().stream()).toList())
          .margin();
    } catch (CopulaException e) {
      throw new CopulaException(source + " has a margin that cannot be read: " + e.getMessage(), e);
    }
  }

  private CopulaException unresolved() {
    return new CopulaException(
        "the margin " + plugin + " is a plugin; ask " + source + " for margins(copulas)");
  }

  @Override
  public double cdf(double x) {
    throw unresolved();
  }

  @Override
  public double quantile(double p) {
    throw unresolved();
  }

  @Override
  public double logDensity(double x) {
    throw unresolved();
  }

  @Override
  public double mean() {
    throw unresolved();
  }

  @Override
  public double variance() {
    throw unresolved();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PendingMargin pending && text.equals(pending.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
