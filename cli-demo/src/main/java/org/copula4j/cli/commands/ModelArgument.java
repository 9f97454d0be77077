package org.copula4j.cli.commands;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.FileNames;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.aggregation.StatedMatrix;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.interchange.PortableModel;
import org.copula4j.tables.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The MODEL of a command, with the option that sets its dimension. */
public final class ModelArgument {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description =
          "Model text, such as 'clayton(2)', or the .json file of a saved model or of vinecopulib.")
  private String argument = "";

  @Option(
      names = "--dim",
      paramLabel = "D",
      description = "The dimension, where nothing else fixes it. Default: 2.")
  private @Nullable Integer dimension;

  @Mixin private MatrixOptions matrix = new MatrixOptions();

  /** The command that has the options; none for a model that takes no matrix. */
  private @Nullable Subcommand command;

  /** Read once, as it may be large or come from a pipe. */
  private @Nullable PortableModel file;

  @Spec(Spec.Target.MIXEE)
  void belongTo(CommandSpec spec) {
    command = (Subcommand) spec.userObject();
  }

  /** Returns whether a file's name is that of a saved model. */
  public static boolean namesModelFile(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".json");
  }

  private static Optional<PortableModel> read(String argument) {
    // Model text has a dot or a slash only between its parentheses.
    boolean path = argument.matches("[^(]*([/\\\\]|\\.\\p{Alpha})[^()]*");
    if (!path && !namesModelFile(argument)) {
      return Optional.empty();
    }
    return Optional.of(PortableModel.read(FileNames.path(argument)));
  }

  /** Returns the saved model, if MODEL is a file. */
  public Optional<SavedModel> saved() {
    return file().map(PortableModel::model);
  }

  Optional<PortableModel> file() {
    if (file == null) {
      file = read(argument).orElse(null);
      if (file != null
          && file.model().margins().isEmpty()
          && !file.discrete().isEmpty()
          && command != null) {
        command.remark(
            argument
                + " marks variables as discrete: "
                + file.discrete().stream().map(j -> "" + (j + 1)).collect(Collectors.joining(", "))
                + "; here their margins say so, and the copula alone is continuous");
      }
    }
    return Optional.ofNullable(file);
  }

  /** Returns the variables' names, or none unless a saved model or the matrix has them. */
  public List<String> names() {
    return saved()
        .map(SavedModel::names)
        .orElseGet(() -> command == null ? List.of() : matrix.names(command));
  }

  public String text(Copulas copulas) {
    String text = saved().map(model -> model.copulaText(copulas)).orElse(argument);
    if (command == null) {
      return text;
    } else if (!matrix.isGiven() && StatedMatrix.isWantedBy(text)) {
      throw new CopulaException(
          "the word matrix in the model stands for a table; name its file with --matrix FILE");
    }
    return matrix.fill(command, text);
  }

  /** Returns the dimension that the model or {@code --dim} gives, or else 2. */
  public int dimension(Copulas copulas) {
    return dimension(copulas, 2);
  }

  private int dimension(Copulas copulas, int otherwise) {
    OptionalInt own = copulas.dimensionOf(text(copulas));
    if (dimension != null && own.orElse(dimension) != dimension) {
      throw new CopulaException(
          (matrix.isGiven() ? "the matrix" : "the model")
              + " has dimension "
              + own.getAsInt()
              + ", but --dim is "
              + dimension);
    }
    return dimension != null ? dimension : own.orElse(otherwise);
  }

  public Copula copula(Copulas copulas) {
    return copulas.parse(text(copulas), dimension(copulas));
  }

  /** Builds the model, in the given dimension if neither it nor {@code --dim} has one. */
  public Copula copula(Copulas copulas, int otherwise) {
    return copulas.parse(text(copulas), dimension(copulas, otherwise));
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

  /** Returns this model with its variables in the order of another's names, if both have names. */
  ModelArgument inOrderOf(List<String> variables) {
    ModelArgument moved = with(argument);
    moved.file = saved().map(model -> PortableModel.of(model.inOrderOf(variables))).orElse(null);
    return moved;
  }

  /** Returns the columns of a table that stand for the model's variables. */
  Table select(Subcommand command, Table table) {
    return withSavedLabels(ModelList.select(command, names(), table));
  }

  /**
   * Numbers the categories of a table, whose columns are this model's variables, as a saved model
   * does.
   */
  Table withSavedLabels(Table table) {
    return ObservationOptions.withLabels(
        table,
        saved().stream().flatMap(model -> model.margins().stream()).map(Margin::labels).toList());
  }

  /** Returns another model under the same {@code --dim}. */
  ModelArgument with(String text) {
    ModelArgument other = of(text, dimension);
    return command != null && StatedMatrix.isWantedBy(text) ? other.using(matrix, command) : other;
  }

  /** Lets the word matrix stand for the file of a command's options. */
  ModelArgument using(MatrixOptions options, Subcommand owner) {
    matrix = options;
    command = owner;
    return this;
  }

  /** Returns the model of a command that takes its text and {@code --dim} in its own way. */
  static ModelArgument of(String text, @Nullable Integer dimension) {
    ModelArgument other = new ModelArgument();
    other.argument = text;
    other.dimension = dimension;
    return other;
  }
}
