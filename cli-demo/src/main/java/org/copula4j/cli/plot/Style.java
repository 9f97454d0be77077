package org.copula4j.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** The look that all panels share. */
final class Style {
  static final Color INK = new Color(0x1f2933);
  static final Color MUTED = new Color(0x616e7c);
  static final Color RULE = new Color(0xe4e7eb);

  /** From Okabe and Ito's palette, which stays distinct under colour blindness. */
  static final Color BLUE = new Color(0x0072b2);

  static final Color VERMILION = new Color(0xd55e00);
  private static final List<Color> SERIES =
      List.of(BLUE, new Color(0x009e73), new Color(0xcc79a7), new Color(0xe69f00), INK);
  private static final int LONGEST_KEY = 64;
  private static final float[][] DASHES = {{7, 5}, {1, 4.5f}, {9, 4, 1, 4}};

  /** Ever darker, so that the order survives in grey. */
  static final List<Color> HEIGHTS =
      colours(0xfffff2, 0xeef8c0, 0xbfe6b6, 0x72c6bd, 0x2f9fc2, 0x2166ac, 0x1d2f83);

  /** Pale enough to lie under dots. */
  static final List<Color> BACKDROP = colours(0xffffff, 0xe3f0f9, 0xbcdcf1, 0x7fb8e0);

  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Font TINY = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
  static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 14);

  static {
    // Or else an upright label would reach an SVG file as outlines, and not as text.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private Style() {}

  private static List<Color> colours(int... codes) {
    return Arrays.stream(codes).mapToObj(Color::new).toList();
  }

  /** Returns the colour at a share from 0 to 1 of a ramp. */
  static Color shade(List<Color> ramp, double share) {
    double place = share * (ramp.size() - 1);
    int index = Math.min((int) place, ramp.size() - 2);
    float[] rgb = ramp.get(index).getRGBColorComponents(null);
    float[] next = ramp.get(index + 1).getRGBColorComponents(null);
    for (int k = 0; k < rgb.length; k++) {
      rgb[k] = (float) (rgb[k] + (place - index) * (next[k] - rgb[k]));
    }
    return new Color(rgb[0], rgb[1], rgb[2]);
  }

  static Color seriesColour(int index) {
    return SERIES.get(index % SERIES.size());
  }

  /** Series differ in their dashes too, so that colour is never the only cue. */
  static Stroke seriesStroke(int index) {
    int kind = index % (DASHES.length + 1);
    return kind == 0
        ? line(2)
        : new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, DASHES[kind - 1], 0);
  }

  static Stroke line(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  static NumberAxis axis(String label, double from, double to) {
    NumberAxis axis = new NumberAxis(PlainText.of(label, 50));
    axis.setRange(from, to);
    axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
    double step = roundStep((to - from) / 8);
    String pattern = step < 1e-5 || step > 1e6 ? "0.###E0" : "0.######";
    axis.setTickUnit(
        new NumberTickUnit(
            step, new DecimalFormat(pattern, new DecimalFormatSymbols(Locale.ROOT))));
    axis.setLabelFont(TEXT);
    axis.setLabelPaint(INK);
    axis.setTickLabelFont(SMALL);
    axis.setTickLabelPaint(MUTED);
    axis.setTickMarkPaint(MUTED);
    axis.setTickMarkOutsideLength(4);
    axis.setTickLabelInsets(new RectangleInsets(6, 6, 2, 7));
    axis.setAxisLineVisible(false);
    return axis;
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is no less than the given step. */
  static double roundStep(double least) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    double leading = least / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
  }

  static XYPlot plot(NumberAxis horizontal, NumberAxis vertical) {
    XYPlot plot = new XYPlot(null, horizontal, vertical, new XYLineAndShapeRenderer());
    plot.setBackgroundPaint(null);
    plot.setOutlinePaint(MUTED);
    plot.setOutlineStroke(line(0.8));
    plot.setDomainGridlinePaint(RULE);
    plot.setRangeGridlinePaint(RULE);
    plot.setDomainGridlineStroke(line(0.7));
    plot.setRangeGridlineStroke(line(0.7));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(8, 4, 2, 14));
    plot.setFixedLegendItems(new LegendItemCollection());
    return plot;
  }

  /** Returns a plot of the unit square that shows nothing but its layer. */
  static XYPlot blank(Layer layer) {
    XYPlot plot = plot(axis("", 0, 1), axis("", 0, 1));
    plot.getDomainAxis().setVisible(false);
    plot.getRangeAxis().setVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setOutlineVisible(false);
    plot.addAnnotation(layer);
    return plot;
  }

  static void addLineKey(XYPlot plot, String label, Color colour, Stroke stroke) {
    Line2D line = new Line2D.Double(-11, 0, 11, 0);
    plot.getFixedLegendItems()
        .add(
            new LegendItem(
                PlainText.of(label, LONGEST_KEY), null, null, null, line, stroke, colour));
  }

  static void addDotKey(XYPlot plot, String label, Color colour) {
    addShapeKey(plot, label, new Ellipse2D.Double(-3, -3, 6, 6), colour);
  }

  static void addShapeKey(XYPlot plot, String label, Shape shape, Color colour) {
    plot.getFixedLegendItems()
        .add(new LegendItem(PlainText.of(label, LONGEST_KEY), null, null, null, shape, colour));
  }

  static JFreeChart chart(XYPlot plot, String title, String subtitle) {
    JFreeChart chart = new JFreeChart(null, null, plot, false);
    chart.setBackgroundPaint(null);
    chart.setPadding(new RectangleInsets(8, 4, 4, 4));
    chart.setTitle(heading(title, HEADING, INK));
    chart.addSubtitle(heading(subtitle, SMALL, MUTED));
    if (plot.getFixedLegendItems().getItemCount() > 0) {
      LegendTitle legend = new LegendTitle(plot);
      legend.setPosition(RectangleEdge.BOTTOM);
      legend.setItemFont(SMALL);
      legend.setItemPaint(INK);
      legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
      chart.addLegend(legend);
    }
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return chart;
  }

  private static TextTitle heading(String text, Font font, Color colour) {
    TextTitle title = new TextTitle(PlainText.of(text, 160), font);
    title.setPaint(colour);
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setTextAlignment(HorizontalAlignment.LEFT);
    title.setPadding(1, 10, 2, 10);
    return title;
  }

  static void write(Graphics2D g, String text, double x, double y, TextAnchor anchor) {
    TextUtils.drawAlignedString(text, g, (float) x, (float) y, anchor);
  }

  /** Cuts a user's text to a width, in the current font. */
  static String fitted(Graphics2D g, String whole, double width) {
    String text = PlainText.of(whole, 40);
    for (int k = 39; k > 1 && g.getFontMetrics().stringWidth(text) > width; k--) {
      text = PlainText.of(whole, k);
    }
    return text;
  }
}
