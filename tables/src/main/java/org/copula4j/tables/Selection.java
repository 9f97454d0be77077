package org.copula4j.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.copula4j.api.CopulaException;

/** Finds columns by name or number. Results are positions in the list that was searched. */
final class Selection {
  private Selection() {}

  /** The exact name goes first, then the name in any case, then the column's number. */
  static List<Integer> matches(List<Heading> among, String given) {
    String wanted = given.strip();
    String folded = fold(wanted);
    List<Integer> exact = new ArrayList<>();
    List<Integer> alike = new ArrayList<>();
    List<Integer> numbered = new ArrayList<>();
    for (int i = 0; i < among.size(); i++) {
      Heading heading = among.get(i);
      if (heading.name().equals(wanted) || (!wanted.isEmpty() && heading.text().equals(wanted))) {
        exact.add(i);
      } else if (exact.isEmpty() && fold(heading.name()).equals(folded)) {
        alike.add(i);
      } else if (Integer.toString(heading.index() + 1).equals(wanted)) {
        numbered.add(i);
      }
    }
    return !exact.isEmpty() ? exact : !alike.isEmpty() ? alike : numbered;
  }

  /** Whether a column that matches does so by its name, not its number. */
  static boolean isName(Heading heading, String given) {
    return fold(heading.name()).equals(fold(given.strip())) || heading.text().equals(given.strip());
  }

  /** Messages call what is searched a {@code noun}. */
  static int find(List<Heading> among, String wanted, String source, String noun) {
    List<Integer> found = matches(among, wanted);
    if (found.size() == 1) {
      return found.get(0);
    }
    String named = noun + " " + Words.quote(wanted.strip());
    throw new CopulaException(
        found.isEmpty()
            ? source
                + " has no "
                + named
                + "; give its number in the file, from 1, or a name among "
                + Words.list(Heading.names(among))
            : source
                + " has more than one "
                + named
                + "; give its number, "
                + (among.get(found.get(0)).index() + 1)
                + " or "
                + (among.get(found.get(1)).index() + 1));
  }

  static List<Integer> findEach(
      List<Heading> among, List<String> wanted, String source, String noun) {
    List<Integer> found = new ArrayList<>();
    for (String name : wanted) {
      int position = find(among, name, source, noun);
      if (found.contains(position)) {
        throw new CopulaException(
            noun + " " + among.get(position).label() + " is named twice; name each one once");
      }
      found.add(position);
    }
    return found;
  }

  static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }
}
