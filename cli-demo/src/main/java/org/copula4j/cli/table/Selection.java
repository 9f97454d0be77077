package org.copula4j.cli.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.copula4j.api.CopulaException;

/** Names the columns, and finds those that {@code --columns} asks for. */
final class Selection {
  private Selection() {}

  static List<Column> columns(List<String> headings, TableLimits budget) {
    List<Column> columns = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (String heading : headings) {
      int number = columns.size() + 1;
      String name = heading.isEmpty() ? "V" + number : heading;
      while (!taken.add(name)) {
        name += "_" + number;
      }
      columns.add(new Column(number - 1, heading, name, budget));
    }
    return columns;
  }

  static List<Column> pick(List<Column> all, List<String> wanted, String source) {
    List<Column> picked = new ArrayList<>();
    for (String name : wanted) {
      Column column = find(all, name.strip(), source);
      if (picked.contains(column)) {
        throw new CopulaException(
            "--columns names column " + column.label() + " twice; name each column once");
      }
      picked.add(column);
    }
    return picked;
  }

  /** The exact name goes first, then the name in any case, then the column's number. */
  private static Column find(List<Column> all, String wanted, String source) {
    List<String> names = new ArrayList<>();
    List<Column> exact = new ArrayList<>();
    List<Column> alike = new ArrayList<>();
    List<Column> numbered = new ArrayList<>();
    for (Column column : all) {
      names.add(column.name());
      if (column.name().equals(wanted) || (!wanted.isEmpty() && column.heading().equals(wanted))) {
        exact.add(column);
      } else if (fold(column.name()).equals(fold(wanted))) {
        alike.add(column);
      } else if (Integer.toString(column.index() + 1).equals(wanted)) {
        numbered.add(column);
      }
    }
    List<Column> found = !exact.isEmpty() ? exact : !alike.isEmpty() ? alike : numbered;
    if (found.size() == 1) {
      return found.get(0);
    }
    throw new CopulaException(
        found.isEmpty()
            ? source
                + " has no column "
                + Words.quote(wanted)
                + "; give --columns numbers from 1 to "
                + all.size()
                + ", or names among "
                + Words.list(names)
            : source
                + " has more than one column "
                + Words.quote(wanted)
                + "; give --columns its number, "
                + (found.get(0).index() + 1)
                + " or "
                + (found.get(1).index() + 1));
  }

  static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }
}
