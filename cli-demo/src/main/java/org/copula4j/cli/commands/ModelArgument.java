package org.copula4j.cli.commands;

import java.util.OptionalInt;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The MODEL of a command, with the option that sets its dimension. */
public final class ModelArgument {
  @Parameters(index = "0", paramLabel = "MODEL", description = "Model text, such as 'clayton(2)'.")
  private String argument = "";

  @Option(
      names = "--dim",
      paramLabel = "D",
      description = "The dimension, where nothing else fixes it. Default: 2.")
  private @Nullable Integer dimension;

  /** Returns the model text that a command-line argument stands for. */
  public static String textOf(Copulas copulas, String argument) {
    return argument;
  }

  public String text(Copulas copulas) {
    return textOf(copulas, argument);
  }

  /** Returns the dimension that the model or {@code --dim} gives, or else 2. */
  public int dimension(Copulas copulas) {
    OptionalInt own = copulas.dimensionOf(text(copulas));
    if (dimension != null && own.orElse(dimension) != dimension) {
      throw new CopulaException(
          "the model has dimension " + own.getAsInt() + ", but --dim is " + dimension);
    }
    return dimension != null ? dimension : own.orElse(2);
  }

  public Copula copula(Copulas copulas) {
    return copulas.parse(text(copulas), dimension(copulas));
  }

  /** Builds the model for points with that many coordinates. */
  public Copula copulaFor(Copulas copulas, int coordinates) {
    boolean fixed = dimension != null || copulas.dimensionOf(text(copulas)).isPresent();
    if (fixed && dimension(copulas) != coordinates) {
      throw new CopulaException(
          "the model has dimension "
              + dimension(copulas)
              + ", but the points have "
              + coordinates
              + " coordinates");
    }
    return copulas.parse(text(copulas), coordinates);
  }

  /** Returns another model under the same {@code --dim}. */
  ModelArgument with(String text) {
    ModelArgument other = new ModelArgument();
    other.argument = text;
    other.dimension = dimension;
    return other;
  }
}
