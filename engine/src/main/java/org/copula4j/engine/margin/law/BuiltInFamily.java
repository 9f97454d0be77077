package org.copula4j.engine.margin.law;

import java.util.List;
import org.copula4j.spi.MarginFamily;
import org.copula4j.spi.MarginLaw;
import org.copula4j.spi.Parameter;

/** A bundled family: a plugin like any other, which also knows how it is best estimated. */
public abstract class BuiltInFamily implements MarginFamily {
  private final String name;
  private final String description;
  private final List<MarginSlot> slots;

  BuiltInFamily(String name, String description, MarginSlot... slots) {
    this.name = name;
    this.description = description;
    this.slots = List.of(slots);
  }

  @Override
  public abstract MarginLaw create(double... p);

  /** Returns all parameters for sorted data: those given, and an estimate for each that is NaN. */
  public abstract double[] estimate(double[] p, double[] x);

  /**
   * Returns whether {@link #estimate} maximises the likelihood, as opposed to starting a search.
   */
  public boolean solvesLikelihood() {
    return false;
  }

  public final List<MarginSlot> slots() {
    return slots;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Parameter> parameters() {
    return slots.stream().map(slot -> Parameter.number(slot.name(), slot.range())).toList();
  }

  @Override
  public final boolean yieldsName() {
    return !Families.isOfFirstRelease(name);
  }
}
