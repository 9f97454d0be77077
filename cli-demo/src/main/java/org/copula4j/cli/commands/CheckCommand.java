package org.copula4j.cli.commands;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.copula4j.api.Validity;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.NumberText;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Term;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Say whether a model is a copula, and how that is known.",
    footer = {
      "%nExamples:",
      "  copula check 'distort(fgm(-1), power(2))'",
      "  copula check 'frank(-0.1)' --largest-dim",
      "%nThe exit status is 1 if the model is not a copula."
    })
public final class CheckCommand extends Subcommand {
  private static final int REFUTED = 1;
  private static final int MOST_VARIABLES = 1000;

  @Mixin private ModelArgument model = new ModelArgument();

  @Option(
      names = "--largest-dim",
      description =
          "Also find the largest valid dimension, up to 1,000, which can take seconds. A model"
              + " that is refuted shows it unasked.")
  private boolean wantsLargest;

  @Option(
      names = "--json",
      description =
          "Print JSON: model, dimension, valid, status, reason, witness, largest_dimension.")
  private boolean json;

  @Override
  protected int execute(Destination out) {
    Term<Dependence> term = copulas().term(model.text(copulas()));
    int dimension = model.dimension(copulas());
    Validity validity = copulas().check(term, dimension);
    Optional<OptionalInt> largest = largestDimension(term, dimension, validity);
    if (json) {
      JsonObject result =
          new JsonObject()
              .put("model", term.toString())
              .put("dimension", dimension)
              .put("valid", validity.isValid())
              .put("status", validity.status().name().toLowerCase(Locale.ROOT))
              .put("reason", validity.reason())
              .put("witness", validity.witness().map(CheckCommand::fields).orElse(null));
      largest.ifPresent(d -> result.put("largest_dimension", d.isPresent() ? d.getAsInt() : null));
      result.writeTo(out);
    } else {
      out.print(term + verdict(validity, dimension));
      validity.witness().ifPresent(box -> out.print(explain(box)));
      largest.ifPresent(d -> out.print(explain(d)));
    }
    return validity.isValid() ? 0 : REFUTED;
  }

  /** Empty if the question does not arise; the inner value is empty if no dimension is valid. */
  private Optional<OptionalInt> largestDimension(
      Term<Dependence> term, int dimension, Validity validity) {
    if (validity.isValid()) {
      return wantsLargest
          ? Optional.of(copulas().largestDimension(term, MOST_VARIABLES))
          : Optional.empty();
    } else if (dimension == 2 || copulas().dimensionOf(term.toString()).isPresent()) {
      return wantsLargest ? Optional.of(OptionalInt.empty()) : Optional.empty();
    }
    return Optional.of(copulas().largestDimension(term, dimension - 1));
  }

  private static JsonObject fields(Validity.Witness box) {
    return new JsonObject()
        .put("lower", box.lower())
        .put("upper", box.upper())
        .put("volume", box.volume());
  }

  private static String verdict(Validity validity, int dimension) {
    String evidence =
        switch (validity.status()) {
          case PROVED -> "Proved: ";
          case CHECKED -> "Checked by a numerical search, which is no proof: ";
          case REFUTED -> "Refuted: ";
        };
    String is = validity.isValid() ? " is" : " is not";
    return is
        + " a copula in dimension "
        + dimension
        + ".\n"
        + evidence
        + validity.reason()
        + ".\n";
  }

  private static String explain(Validity.Witness box) {
    StringBuilder text = new StringBuilder("\nThe model gives the probability ");
    text.append(NumberText.significant(box.volume(), 6)).append(" to this box:\n");
    int dimension = box.lower().size();
    for (int first = 0; first < dimension; ) {
      int last = first;
      while (last + 1 < dimension && side(box, last + 1).equals(side(box, first))) {
        last++;
      }
      String names = last == first ? "" : (last == first + 1 ? " and u" : " to u") + (last + 1);
      text.append("  u").append(first + 1).append(names).append(side(box, first)).append('\n');
      first = last + 1;
    }
    return text.toString();
  }

  private static String side(Validity.Witness box, int variable) {
    return " in ["
        + NumberText.exact(box.lower().get(variable))
        + ", "
        + NumberText.exact(box.upper().get(variable))
        + "]";
  }

  private static String explain(OptionalInt largest) {
    if (largest.isEmpty()) {
      return "\nIt is a copula in no dimension.\n";
    }
    return largest.getAsInt() == MOST_VARIABLES
        ? "\nIt is a copula in every dimension up to the limit of 1,000.\n"
        : "\nLargest valid dimension: " + largest.getAsInt() + "\n";
  }
}
