package org.copula4j.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.NumberText;
import org.copula4j.cli.plot.AxisScale;
import org.copula4j.cli.plot.Figure;
import org.copula4j.cli.plot.PlotKind;
import org.copula4j.cli.plot.Plots;
import org.copula4j.cli.plot.Subject;
import org.copula4j.cli.plot.Thinning;
import org.copula4j.engine.fit.Fit;

/** The report as one page, with no script and no reference to any other file. */
public record ReportPage(Analysis analysis, List<Trial> trials, long seed, String command) {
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
    new DataSection(analysis).writeTo(html);
    new ModelSections(analysis, trials).writeTo(html);
    plots(html);
    html.element("h2 id=\"reproduce\"", "Reproduce");
    html.element("p", "With the same data and release of copula4j, this gives the same page:");
    html.element("pre id=\"command\"", command);
    return html.markup("</main>\n</body>\n</html>\n").toString();
  }

  private void headline(Html html) {
    List<Fit> leaders = analysis.leaders();
    html.markup("<dl>\n");
    fact(html, "Rows", Thinning.count(analysis.all().size()));
    fact(html, "Columns", "" + analysis.all().dimension());
    fact(
        html,
        "Best of " + analysis.ranking().fits().size() + " by AIC",
        ModelLabel.of(leaders.get(0).copula()));
    if (leaders.size() > 1) {
      fact(html, "Lead in AIC", NumberText.fixed(leaders.get(1).aic() - leaders.get(0).aic(), 1));
    }
    html.markup("</dl>\n");
  }

  private static void fact(Html html, String name, String value) {
    html.markup("<div>").element("dt", name).element("dd", value).markup("</div>\n");
  }

  private void plots(Html html) {
    html.element("h2 id=\"plots\"", "Plots");
    List<Copula> models = analysis.leaders().stream().map(Fit::copula).toList();
    List<List<Integer>> pair = List.of(analysis.strongestPair());
    Subject best = subject(models.subList(0, 1));
    figure(
        html,
        () -> Plots.pairs(best, analysis.closeColumns(), AxisScale.NORMAL),
        "The data below the diagonal, and draws from the best model above it. Where the model fits,"
            + " each panel mirrors its opposite.");
    figure(
        html,
        () ->
            Plots.panels(
                subject(models.stream().limit(2).toList()),
                List.of(PlotKind.OVERLAY),
                pair,
                AxisScale.NORMAL),
        "The most dependent pair against the densities of the leading models. Normal margins spread"
            + " out the tails.");
    figure(
        html,
        () ->
            Plots.panels(
                subject(models), List.of(PlotKind.TAIL, PlotKind.KENDALL), pair, AxisScale.UNIFORM),
        "The same pair. At its ends, the tail concentration tends to the coefficients of lower and upper"
            + " tail dependence; ties make the curve of the data jump. The area above Kendall's function grows with tau.");
  }

  private Subject subject(List<Copula> models) {
    return new Subject(
        models,
        analysis.data().names(),
        Optional.of(analysis.data()),
        analysis.data().size(),
        () -> seed);
  }

  /** A plot that cannot be made should not cost the user the fits and tests. */
  private static void figure(Html html, Supplier<Figure> figure, String caption) {
    try {
      html.figure(figure.get(), caption);
    } catch (CopulaException e) {
      html.notes(List.of("Skipped a plot: " + e.getMessage() + "."));
    }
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
