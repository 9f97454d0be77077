package org.copula4j.cli.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.TextTitle;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Panels in rows, ready to be written as SVG or PNG. */
public final class Figure {
  private static final int PIXELS_PER_UNIT = 2;

  private record Panel(JFreeChart chart, int left, int top, int width, int height) {}

  private final List<Panel> panels = new ArrayList<>();

  private Figure() {}

  Figure(List<JFreeChart> charts, int panelWidth, int panelHeight) {
    this(charts, charts.size() == 4 ? 2 : 3, panelWidth, panelHeight);
  }

  Figure(List<JFreeChart> charts, int columns, int panelWidth, int panelHeight) {
    for (int k = 0; k < charts.size(); k++) {
      panels.add(
          new Panel(
              charts.get(k),
              k % columns * panelWidth,
              k / columns * panelHeight,
              panelWidth,
              panelHeight));
    }
  }

  /** Returns this figure with another beneath it. */
  public Figure above(Figure lower) {
    Figure both = new Figure();
    both.panels.addAll(panels);
    lower.panels.forEach(
        p -> both.panels.add(new Panel(p.chart, p.left, p.top + height(), p.width, p.height)));
    return both;
  }

  public int width() {
    return panels.stream().mapToInt(panel -> panel.left + panel.width).max().orElse(0);
  }

  public int height() {
    return panels.stream().mapToInt(panel -> panel.top + panel.height).max().orElse(0);
  }

  /** Returns the panels' headings, for readers who cannot see the picture. */
  public String description() {
    return panels.stream()
        .map(Panel::chart)
        .map(p -> p.getTitle().getText() + ". " + ((TextTitle) p.getSubtitle(0)).getText() + ".")
        .collect(Collectors.joining(" "));
  }

  public byte[] png() {
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_UNIT * width(), PIXELS_PER_UNIT * height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
    paint(g);
    g.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public String svg() {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D g = new SVGGraphics2D(context, false);
      g.setSVGCanvasSize(new Dimension(width(), height()));
      paint(g);
      Element root = g.getRoot();
      root.setAttribute("viewBox", "0 0 " + width() + " " + height());
      Element title = document.createElementNS(root.getNamespaceURI(), "title");
      title.setTextContent(description());
      root.insertBefore(title, root.getFirstChild());
      StringWriter text = new StringWriter();
      // Escaping would write each half of a surrogate pair as a character of its own.
      g.stream(root, text, /* useCss= */ false, /* escaped= */ false);
      // The document type names a remote file, which XML tools would try to fetch.
      String markup = text.toString();
      return PlainText.whole(markup.substring(markup.indexOf("<svg")).replace("\r\n", "\n"));
    } catch (IOException | ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void paint(Graphics2D g) {
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width(), height());
    for (Panel panel : panels) {
      panel.chart.draw(g, new Rectangle2D.Double(panel.left, panel.top, panel.width, panel.height));
    }
  }
}
