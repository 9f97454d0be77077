package org.copula4j.cli.commands;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.Destination;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.interchange.PortableModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    description = "Write a model as a file of vinecopulib, as a saved model or as model text.",
    footer = {
      "%nExamples:",
      "  copula convert 'survival(gumbel(2))' --to vinecopulib",
      "  copula convert 'gaussian(0.5)' --dim 3 --to json --margin 'normal(0, 1)'"
    })
public final class ConvertCommand extends Subcommand {
  private enum Format {
    VINECOPULIB,
    JSON,
    TEXT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Mixin private ModelArgument model = new ModelArgument();

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description =
          "vinecopulib, json for a saved model, or text. Only json keeps names and margins.")
  private Format format = Format.TEXT;

  @Option(
      names = "--discrete",
      split = ",",
      paramLabel = "VARIABLE",
      description =
          "For vinecopulib: the discrete variables, by name or number, or none. Default: as the model's file or margins say.")
  private List<String> discrete = new ArrayList<>();

  @Mixin private MarginOptions margins = new MarginOptions();

  @Override
  protected int execute(Destination out) {
    if (!discrete.isEmpty() && format != Format.VINECOPULIB) {
      throw new CopulaException(
          "--discrete is for --to vinecopulib; here a variable is discrete if its --margin is");
    } else if (margins.areGiven() && format == Format.TEXT) {
      throw new CopulaException("model text holds no margins; use --to json");
    }
    Copula copula = model.copula(copulas(), margins.leastDimension());
    PortableModel portable = portable(copula);
    out.print(
        switch (format) {
          case TEXT -> copula + "\n";
          case JSON -> portable.model().toJson();
          case VINECOPULIB ->
              (discrete.isEmpty() ? portable : portable.withDiscrete(discreteVariables()))
                  .toVinecopulib(copulas());
        });
    return 0;
  }

  /** Returns the file as it is, unless {@code --margin} changes it. */
  private PortableModel portable(Copula copula) {
    Optional<JointDistribution> joint = margins.applyTo(copula, model);
    boolean hadMargins = model.saved().filter(saved -> !saved.margins().isEmpty()).isPresent();
    if (model.file().isPresent() && !margins.areGiven() && joint.isPresent() == hadMargins) {
      return model.file().get();
    }
    SavedModel bare =
        model.names().isEmpty()
            ? SavedModel.of(copula)
            : SavedModel.of(copula).withNames(model.names());
    return PortableModel.of(joint.map(law -> bare.withMargins(law.margins())).orElse(bare));
  }

  private List<Integer> discreteVariables() {
    List<Integer> variables = new ArrayList<>();
    for (String word : discrete) {
      Integer number = Ints.tryParse(word.strip());
      if (model.names().contains(word.strip())) {
        variables.add(model.names().indexOf(word.strip()));
      } else if (number != null) {
        variables.add(number - 1);
      } else if (!discrete.equals(List.of(MarginOptions.NONE))) {
        throw new CopulaException(
            "--discrete " + word + " is neither the name nor the number of a variable");
      }
    }
    return variables;
  }
}
