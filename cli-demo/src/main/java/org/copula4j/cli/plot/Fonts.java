package org.copula4j.cli.plot;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import org.copula4j.api.CopulaException;

/** The check that text can be laid out, which fails on a bare server. */
public final class Fonts {
  private Fonts() {}

  /** Refuses, before any long work, a Java runtime without fonts or their libraries. */
  public static void require() {
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 12)
          .getStringBounds("0", new FontRenderContext(null, true, true));
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new CopulaException(
          "plots need a font, and Java can load none; install fontconfig and a font, as by 'apt"
              + " install fontconfig fonts-dejavu-core', and use a JDK with java.desktop",
          e);
    }
  }
}
