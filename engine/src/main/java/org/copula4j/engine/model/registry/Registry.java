package org.copula4j.engine.model.registry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.margin.law.BuiltInFamily;
import org.copula4j.engine.margin.law.Families;
import org.copula4j.spi.Definition;
import org.copula4j.spi.MarginFamily;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Sampler;

/** The installed definitions and samplers, with where each came from. Immutable. */
public final class Registry {
  /**
   * A definition, a sampler or a family of margins.
   *
   * @param provider the service's instance
   * @param source the name of its JAR
   */
  public record Entry(Object provider, String source) {
    public boolean yieldsName() {
      return provider instanceof Definition definition
          ? definition.yieldsName()
          : provider instanceof MarginFamily margin
              ? margin.yieldsName()
              : provider instanceof Sampler sampler && sampler.yieldsName();
    }
  }

  private final Map<String, Definition> definitions = new TreeMap<>();
  private final Map<String, Sampler> samplers = new TreeMap<>();
  private final Map<String, MarginFamily> margins = new TreeMap<>();
  private final Map<String, Entry> entries = new TreeMap<>();
  private final List<String> problems;
  private final List<String> notes = new ArrayList<>();

  /**
   * Takes entries in order of precedence, but those that yield their names last. Those that cannot
   * be used become problems.
   */
  public Registry(List<Entry> found, List<String> problems) {
    List<String> all = new ArrayList<>(problems);
    List<Entry> yielding = new ArrayList<>();
    for (Entry entry : found) {
      attempt(
          entry,
          all,
          () -> {
            if (entry.yieldsName()) {
              yielding.add(entry);
            } else {
              register(entry);
            }
          });
    }
    yielding.forEach(entry -> attempt(entry, all, () -> register(entry)));
    this.problems = List.copyOf(all);
  }

  private static void attempt(Entry entry, List<String> problems, Runnable step) {
    try {
      step.run();
    } catch (CopulaException e) {
      problems.add(entry.source() + ": " + e.getMessage());
    } catch (RuntimeException | LinkageError e) {
      problems.add(entry.source() + ": " + entry.provider().getClass().getName() + " failed: " + e);
    }
  }

  private void register(Entry entry) {
    if (entry.provider() instanceof Definition definition
        && admit(definition.name(), "", definition.requiredApiLevel(), entry)) {
      Objects.requireNonNull(definition.description(), "no description");
      definition.parameters().forEach(parameter -> requireName(parameter.name()));
      definitions.put(definition.name(), definition);
      entries.put(definition.name(), entry);
    } else if (entry.provider() instanceof Sampler sampler
        && admit(sampler.name(), "sampler ", sampler.requiredApiLevel(), entry)) {
      Objects.requireNonNull(sampler.description(), "no description");
      samplers.put(sampler.name(), sampler);
      entries.put("sampler " + sampler.name(), entry);
    } else if (entry.provider() instanceof MarginFamily margin
        && admit(margin.name(), "margin ", margin.requiredApiLevel(), entry)) {
      requireSound(margin);
      margins.put(margin.name(), margin);
      entries.put("margin " + margin.name(), entry);
    }
  }

  private static void requireSound(MarginFamily margin) {
    if (margin instanceof BuiltInFamily) {
      return;
    } else if (Families.isOfFirstRelease(margin.name())) {
      throw new CopulaException("margin " + margin.name() + " has a name that is taken; rename it");
    }
    Objects.requireNonNull(margin.description(), "no description");
    Set<String> names = new HashSet<>();
    for (Parameter parameter : margin.parameters()) {
      requireName(parameter.name());
      if (parameter.kind() != Parameter.Kind.NUMBER || !names.add(parameter.name())) {
        throw new CopulaException(
            "the parameters of margin " + margin.name() + " must be numbers with different names");
      }
    }
  }

  /** Returns false for an entry that yields its name to an earlier one. */
  private boolean admit(String name, String namespace, int level, Entry entry) {
    requireName(name);
    Entry earlier = entries.get(namespace + name);
    if (level > Definition.API_LEVEL) {
      throw new CopulaException(
          namespace
              + name
              + " is too new: it needs API level "
              + level
              + ", and this is level "
              + Definition.API_LEVEL
              + "; upgrade copula4j");
    } else if (earlier != null && entry.yieldsName() && !earlier.yieldsName()) {
      notes.add(
          namespace + name + " from " + earlier.source() + " is used in place of the built-in one");
      return false;
    } else if (earlier != null) {
      boolean sameCode = earlier.provider().getClass() == entry.provider().getClass();
      throw new CopulaException(
          namespace
              + name
              + " is a duplicate; "
              + (sameCode ? "the same class" : "the one")
              + " in "
              + earlier.source()
              + " is used");
    }
    return true;
  }

  private static void requireName(String name) {
    boolean valid = !name.isEmpty() && name.charAt(0) >= 'a';
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      valid &= (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_';
    }
    if (!valid) {
      throw new CopulaException(
          "'"
              + name
              + "' is no name: use a lower-case letter, then letters, digits or underscores");
    }
  }

  /** Returns the definitions by name, in alphabetical order. */
  public Map<String, Definition> definitions() {
    return Collections.unmodifiableMap(definitions);
  }

  /** Returns the samplers by name, in alphabetical order. */
  public Map<String, Sampler> samplers() {
    return Collections.unmodifiableMap(samplers);
  }

  /** Returns the families of margins, in alphabetical order. */
  public List<MarginFamily> margins() {
    return List.copyOf(margins.values());
  }

  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  /** Returns one message, starting with the JAR's name, for each plugin that was passed over. */
  public List<String> problems() {
    return problems;
  }

  /** Returns one clause for each built-in name that a plugin took. */
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
