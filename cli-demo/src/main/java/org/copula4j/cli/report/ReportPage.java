package org.copula4j.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.copula4j.api.Measure;
import org.copula4j.cli.output.RankingTable;
import org.copula4j.cli.plot.Thinning;
import org.copula4j.engine.fit.Fit;

/** The report as one page, with no script and no reference to any other file. */
public record ReportPage(
    Analysis analysis, List<Trial> trials, MarginSection margins, long seed, String command) {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" \
      content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      """;

  public String html() {
    Html html = new Html().markup(HEAD);
    String source = analysis.table().source();
    html.element("title", "Copula report: " + source);
    html.markup("<style>\n" + style() + "</style>\n</head>\n<body>\n<header>\n");
    html.element("p class=\"kicker\"", "Copula report").element("h1", source);
    headline(html);
    html.markup("</header>\n<main>\n");
    writeWarnings(html);
    PlotSections plots = new PlotSections(analysis, seed);
    plots.writeFirstTo(html);
    new ModelSections(analysis, trials).writeTo(html);
    plots.writeRestTo(html);
    margins.writeTo(html);
    new DataSection(analysis).writeTo(html);
    html.element("h2 id=\"reproduce\"", "Reproduce");
    html.element("p", "With the same data and release of copula4j, this gives the same page:");
    html.element("pre id=\"command\"", command);
    return html.markup("</main>\n</body>\n</html>\n").toString();
  }

  private void headline(Html html) {
    Fit best = analysis.ranking().best();
    Conclusion conclusion = new Conclusion(analysis, trials);
    html.markup(
        "<div id=\"verdict\"" + (conclusion.isRejected(best) ? " class=\"rejected\">\n" : ">\n"));
    html.element("p class=\"headline\"", conclusion.headline()).element("p", conclusion.details());
    html.markup("</div>\n<dl>\n");
    String part =
        analysis.data().equals(analysis.all()) ? "" : Thinning.count(analysis.data()) + " of ";
    fact(html, "Rows", part + Thinning.count(analysis.all()));
    fact(html, "Columns", "" + analysis.all().dimension());
    String mean = analysis.all().dimension() > 2 ? ", mean" : "";
    fact(html, "Model's tau" + mean, RankingTable.cell(best, Measure.KENDALL_TAU));
    fact(html, "Lower tail" + mean, RankingTable.cell(best, Measure.LOWER_TAIL));
    fact(html, "Upper tail" + mean, RankingTable.cell(best, Measure.UPPER_TAIL));
    html.markup("</dl>\n");
  }

  /** Returns the warnings on the data, the best model and its tests. */
  public List<String> warnings() {
    Stream<String> ofTests =
        trials.stream()
            .filter(trial -> trial.fit().equals(analysis.ranking().best()))
            .flatMap(Trial::warnings);
    return Streams.concat(analysis.warnings().stream(), ofTests, margins.warnings().stream())
        .distinct()
        .toList();
  }

  private void writeWarnings(Html html) {
    List<String> warnings = warnings();
    if (!warnings.isEmpty()) {
      html.markup("<ul id=\"warnings\">\n");
      warnings.forEach(
          warning ->
              html.markup("<li>")
                  .element("strong", "Warning:")
                  .text(warning + ".")
                  .markup("</li>\n"));
      html.markup("</ul>\n");
    }
  }

  private static void fact(Html html, String name, String value) {
    html.markup("<div>").element("dt", name).element("dd", value).markup("</div>\n");
  }

  private static String style() {
    try (InputStream css =
        Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
      return new String(css.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
