package org.copula4j.cli.commands;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.NameMatch;
import org.copula4j.engine.fit.Estimator;
import org.copula4j.tables.Table;

/**
 * The values of {@code --model}. The first saved model with names sets the order of the variables.
 */
public final class ModelList {
  private final List<ModelArgument> models;
  private final List<String> names;

  public ModelList(List<String> arguments) {
    this.models = arguments.stream().map(argument -> ModelArgument.of(argument, null)).toList();
    this.names =
        models.stream()
            .map(ModelArgument::names)
            .filter(own -> !own.isEmpty())
            .min(Comparator.comparing(NameMatch::arePlaceholders))
            .orElse(List.of());
  }

  /** Returns the models' texts, with their variables in one order. */
  List<String> texts(Copulas copulas) {
    return models.stream().map(model -> model.inOrderOf(names).text(copulas)).toList();
  }

  public List<Estimator> estimators(Copulas copulas) {
    return texts(copulas).stream().map(copulas::estimator).toList();
  }

  /** Returns the columns that stand for the variables, and says what was moved or passed over. */
  Table select(Subcommand command, Table table) {
    Table chosen = select(command, names, table);
    if (IntStream.range(0, chosen.names().size()).allMatch(j -> chosen.labels(j).isEmpty())) {
      return chosen;
    }
    List<Table> ordered =
        models.stream()
            .filter(model -> model.saved().isPresent())
            .map(model -> model.inOrderOf(names).withSavedLabels(chosen))
            .toList();
    for (Table other : ordered) {
      if (IntStream.range(0, chosen.names().size())
          .anyMatch(j -> !other.labels(j).equals(ordered.get(0).labels(j)))) {
        throw new CopulaException(
            "the saved models order the categories of "
                + table.source()
                + " in different ways; give one at a time");
      }
    }
    return ordered.isEmpty() ? chosen : ordered.get(0);
  }

  /** Does the same for the names of the columns of a table that is held elsewhere. */
  public List<String> select(Subcommand command, String source, List<String> columns) {
    return select(command, names, source, columns);
  }

  static Table select(Subcommand command, List<String> variables, Table table) {
    List<String> chosen =
        table.hasHeader()
            ? select(command, variables, table.source(), table.names())
            : table.names();
    return chosen.equals(table.names()) ? table : table.select(chosen);
  }

  private static List<String> select(
      Subcommand command, List<String> variables, String source, List<String> columns) {
    try {
      NameMatch match = NameMatch.of(variables, columns);
      match.notes().forEach(command::remark);
      return match.columns().stream().map(columns::get).toList();
    } catch (CopulaException e) {
      throw new CopulaException(source + ": " + e.getMessage(), e);
    }
  }
}
