package org.copula4j.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Notes that the rows of a table refer to by letter; [1] would read as part of a model. */
public final class Footnotes {
  private static final int LETTERS = 26;

  private final List<String> notes = new ArrayList<>();

  /** Returns the marks of some notes, after a blank, and keeps those that are new. */
  public String marks(List<String> own) {
    own.stream().filter(note -> !notes.contains(note)).forEachOrdered(notes::add);
    return own.stream().map(note -> " " + mark(note)).collect(Collectors.joining());
  }

  /** Returns each note behind its mark. */
  public List<String> lines() {
    return notes.stream().map(note -> mark(note) + " " + note).toList();
  }

  private String mark(String note) {
    int index = notes.indexOf(note);
    return "[" + Character.toString('a' + index % LETTERS).repeat(1 + index / LETTERS) + "]";
  }
}
