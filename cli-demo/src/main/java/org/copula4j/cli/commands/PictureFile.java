package org.copula4j.cli.commands;

import java.util.Locale;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.plot.Figure;
import org.copula4j.cli.plot.Fonts;

/** The file of {@code -o}, for a command that draws there and still prints its result. */
record PictureFile(String name) {
  static boolean isNamed(String name) {
    return name.matches("(?is).*\\.(svg|png)");
  }

  /** Finds missing fonts or an unwritable file before the work, and leaves nothing behind. */
  void check() {
    Fonts.require();
    Destination.open(name).close();
  }

  void write(Figure figure) {
    try (Destination destination = Destination.open(name)) {
      if (name.toLowerCase(Locale.ROOT).endsWith(".png")) {
        destination.write(figure.png());
      } else {
        destination.print(figure.svg());
      }
      destination.commit();
    }
  }
}
