package org.copula4j.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a column goes by: its index in the file, the header's text, which may be empty or repeated,
 * and a name that no other column has.
 */
record Heading(int index, String text, String name) {
  static List<Heading> of(List<String> texts) {
    List<Heading> headings = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (String text : texts) {
      int number = headings.size() + 1;
      String name = text.isEmpty() ? "V" + number : text;
      while (!taken.add(name)) {
        name += "_" + number;
      }
      headings.add(new Heading(number - 1, text, name));
    }
    return headings;
  }

  static List<String> names(List<Heading> headings) {
    List<String> names = new ArrayList<>();
    for (Heading heading : headings) {
      names.add(heading.name);
    }
    return List.copyOf(names);
  }

  /** How messages call the column. */
  String label() {
    return text.isEmpty() ? Integer.toString(index + 1) : Words.quote(name);
  }
}
