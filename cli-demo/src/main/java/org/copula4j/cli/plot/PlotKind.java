package org.copula4j.cli.plot;

import java.util.Locale;

/** What a plot shows. */
public enum PlotKind {
  DENSITY,
  CDF,
  SURFACE,
  SCATTER,
  PAIRS,
  OVERLAY,
  GENERATOR,
  KENDALL,
  TAIL,
  PICKANDS,
  TREES,
  CONTOURS,
  STUDY,
  POWER;

  /** Returns whether the axes can have normal margins. */
  public boolean hasMargins() {
    return switch (this) {
      case DENSITY, CDF, SCATTER, PAIRS, OVERLAY, CONTOURS -> true;
      default -> false;
    };
  }

  /** Returns whether this shows the edges of a vine. */
  public boolean needsVine() {
    return this == TREES || this == CONTOURS;
  }

  /** Returns whether a model is shown by rows drawn from it. */
  public boolean drawsRows() {
    return this == SCATTER || this == PAIRS;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
