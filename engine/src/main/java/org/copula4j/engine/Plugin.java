package org.copula4j.engine;

import java.util.List;
import org.copula4j.engine.model.registry.Registry;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.Definition;
import org.copula4j.spi.MapFamily;
import org.copula4j.spi.MarginFamily;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Sampler;
import org.copula4j.spi.Transformation;

/** Something that a plugin provides, as a listing shows it. */
public final class Plugin {
  private final String kind;
  private final String name;
  private final List<Parameter> parameters;
  private final String description;
  private final String source;
  private final boolean yieldsName;

  Plugin(Registry.Entry entry) {
    this.source = entry.source();
    this.yieldsName = entry.yieldsName();
    if (entry.provider() instanceof Definition definition) {
      this.kind = kindOf(definition);
      this.name = definition.name();
      this.parameters = List.copyOf(definition.parameters());
      this.description = definition.description();
    } else if (entry.provider() instanceof MarginFamily margin) {
      this.kind = "margin";
      this.name = margin.name();
      this.parameters = List.copyOf(margin.parameters());
      this.description = margin.description();
    } else {
      Sampler sampler = (Sampler) entry.provider();
      this.kind = "sampler";
      this.name = sampler.name();
      this.parameters = List.of();
      this.description = sampler.description();
    }
  }

  private static String kindOf(Definition definition) {
    if (definition instanceof CopulaFamily) {
      return "family";
    } else if (definition instanceof Transformation) {
      return "transformation";
    }
    return definition instanceof MapFamily ? "map" : "shape";
  }

  /**
   * Returns family, transformation, map, shape, sampler or margin; later releases may add kinds.
   */
  public String kind() {
    return kind;
  }

  /** Returns the name in model text, or a sampler's method name. */
  public String name() {
    return name;
  }

  /** Returns the parameters in positional order. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Returns the plugin's own line of description. */
  public String description() {
    return description;
  }

  /** Returns the name of the JAR that provides it. */
  public String source() {
    return source;
  }

  /** Returns whether this is a built-in that a plugin of its name would replace. */
  public boolean yieldsName() {
    return yieldsName;
  }

  @Override
  public String toString() {
    return kind + " " + name + " (" + source + ")";
  }
}
