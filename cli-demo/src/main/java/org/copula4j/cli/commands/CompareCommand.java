package org.copula4j.cli.commands;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.copula4j.api.Copula;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.output.TextTable;
import org.copula4j.engine.describe.Concordance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Place two models in the concordance order, or show a point on each side.",
    footer = "%nExample:%n  copula compare 'clayton(tau=0.5)' 'gumbel(tau=0.5)'")
public final class CompareCommand extends Subcommand {
  @Mixin private ModelArgument model = new ModelArgument();

  @Parameters(index = "1", paramLabel = "OTHER", description = "The model to compare it with.")
  private String otherText = "";

  @Option(
      names = "--json",
      description = "Print JSON: first, second, order, evidence, below, above.")
  private boolean json;

  @Override
  protected int execute(Destination out) {
    ModelArgument other = model.with(otherText).inOrderOf(model.names());
    boolean firstDecides = copulas().dimensionOf(model.text(copulas())).isPresent();
    int dimension = (firstDecides ? model : other).dimension(copulas());
    Copula first = copulas().parse(model.text(copulas()), dimension);
    Copula second = copulas().parse(other.text(copulas()), dimension);
    Concordance concordance = Concordance.of(first, second);
    if (json) {
      new JsonObject()
          .put("first", first.toString())
          .put("second", second.toString())
          .put("order", concordance.order().name().toLowerCase(Locale.ROOT))
          .put("evidence", concordance.evidence())
          .put("below", concordance.whereBelow().map(CompareCommand::fields).orElse(null))
          .put("above", concordance.whereAbove().map(CompareCommand::fields).orElse(null))
          .writeTo(out);
    } else {
      out.print(text(first, second, concordance));
    }
    return 0;
  }

  private static JsonObject fields(Concordance.Witness witness) {
    return new JsonObject()
        .put("point", witness.point())
        .put("function", function(witness))
        .put("first", witness.first().value())
        .put("first_error", witness.first().error())
        .put("second", witness.second().value())
        .put("second_error", witness.second().error());
  }

  private static String text(Copula first, Copula second, Concordance concordance) {
    String relation =
        switch (concordance.order()) {
          case EQUAL -> " equals ";
          case BELOW -> " is less concordant than ";
          case ABOVE -> " is more concordant than ";
          case UNORDERED -> " is neither less nor more concordant than ";
        };
    String verdict = first + relation + second + ":\n" + concordance.evidence() + ".\n";
    TextTable table = TextTable.of("first is", "function", "first", "second", "at");
    concordance.whereBelow().ifPresent(witness -> addRow(table, "below", witness));
    concordance.whereAbove().ifPresent(witness -> addRow(table, "above", witness));
    return concordance.order() == Concordance.Order.EQUAL ? verdict : verdict + "\n" + table;
  }

  private static void addRow(TextTable table, String side, Concordance.Witness witness) {
    table.row(
        side,
        function(witness),
        NumberText.significant(witness.first().value(), 12),
        NumberText.significant(witness.second().value(), 12),
        Arrays.stream(witness.point())
            .mapToObj(NumberText::exact)
            .collect(Collectors.joining(",")));
  }

  private static String function(Concordance.Witness witness) {
    return witness.isSurvival() ? "survival" : "cdf";
  }
}
