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

/** Panels of one size in rows, ready to be written as SVG or PNG. */
public final class Figure {
  private static final int PIXELS_PER_UNIT = 2;

  private final List<JFreeChart> panels;
  private final int panelWidth;
  private final int panelHeight;
  private final int columns;

  Figure(List<JFreeChart> panels, int panelWidth, int panelHeight) {
    this.panels = List.copyOf(panels);
    this.panelWidth = panelWidth;
    this.panelHeight = panelHeight;
    this.columns = panels.size() == 4 ? 2 : Math.min(3, panels.size());
  }

  public int width() {
    return columns * panelWidth;
  }

  public int height() {
    return (panels.size() + columns - 1) / columns * panelHeight;
  }

  /** Returns the panels' headings, for readers who cannot see the picture. */
  public String description() {
    return panels.stream()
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
    for (int k = 0; k < panels.size(); k++) {
      int left = k % columns * panelWidth;
      int top = k / columns * panelHeight;
      panels.get(k).draw(g, new Rectangle2D.Double(left, top, panelWidth, panelHeight));
    }
  }
}
