package org.copula4j.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.plot.Figure;

/** A page under construction. Only {@link #markup} takes text that is not escaped. */
final class Html {
  private final StringBuilder page = new StringBuilder();

  Html markup(String trusted) {
    page.append(trusted);
    return this;
  }

  Html text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("&<>\"'".indexOf(c) >= 0) {
        page.append("&#").append((int) c).append(';');
      } else {
        page.append(c);
      }
    }
    return this;
  }

  /** Adds an element that holds text; the tag may carry attributes. */
  Html element(String tag, String text) {
    return markup("<" + tag + ">").text(text).markup("</" + tag.split(" ", 2)[0] + ">\n");
  }

  void notes(List<String> lines) {
    if (!lines.isEmpty()) {
      markup("<ul class=\"notes\">\n");
      lines.forEach(line -> element("li", line));
      markup("</ul>\n");
    }
  }

  /** Adds a table whose first columns hold words, and the others numbers. */
  void table(List<String> headings, int wordColumns, List<List<String>> rows) {
    markup("<div class=\"scroll\"><table>\n");
    row("th", headings, wordColumns);
    rows.forEach(cells -> row("td", cells, wordColumns));
    markup("</table></div>\n");
  }

  /** Adds the first rows of such a table, and the others behind a line that opens them. */
  void table(
      List<String> headings, int wordColumns, List<List<String>> rows, int inView, String noun) {
    // Hiding a row or two would save no room.
    int shown = rows.size() <= inView + 2 ? rows.size() : inView;
    table(headings, wordColumns, rows.subList(0, shown));
    if (shown < rows.size()) {
      markup("<details>").element("summary", "The other " + (rows.size() - shown) + " " + noun);
      table(headings, wordColumns, rows.subList(shown, rows.size()));
      markup("</details>\n");
    }
  }

  private void row(String tag, List<String> cells, int wordColumns) {
    markup("<tr>");
    for (int k = 0; k < cells.size(); k++) {
      element(k < wordColumns ? tag + " class=\"words\"" : tag, cells.get(k));
    }
    markup("</tr>\n");
  }

  /** Adds a plot. One that cannot be made should not cost the user the fits and tests. */
  void figure(Supplier<Figure> figure, String caption) {
    try {
      figure(figure.get(), caption);
    } catch (CopulaException e) {
      notes(List.of("Skipped a plot: " + e.getMessage() + "."));
    }
  }

  /** As an image of its own, an SVG picture keeps its ids to itself and can be saved alone. */
  private void figure(Figure figure, String caption) {
    markup("<figure><img width=\"" + figure.width() + "\" alt=\"").text(figure.description());
    markup("\" src=\"data:image/svg+xml;base64,");
    markup(Base64.getEncoder().encodeToString(figure.svg().getBytes(UTF_8))).markup("\">\n");
    element("figcaption", caption).markup("</figure>\n");
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
