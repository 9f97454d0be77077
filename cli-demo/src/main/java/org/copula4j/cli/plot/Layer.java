package org.copula4j.cli.plot;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** Something drawn over a plot's area. */
abstract class Layer extends AbstractXYAnnotation {
  /** Draws in the picture's own units; the transform leads there from those of the axes. */
  abstract void paint(Graphics2D g, Rectangle2D area, AffineTransform toPicture);

  @Override
  public final void draw(
      Graphics2D g,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      int renderer,
      PlotRenderingInfo info) {
    AffineTransform toPicture =
        AffineTransform.getTranslateInstance(area.getMinX(), area.getMaxY());
    toPicture.scale(
        area.getWidth() / x.getRange().getLength(), -area.getHeight() / y.getRange().getLength());
    toPicture.translate(-x.getLowerBound(), -y.getLowerBound());
    paint(g, area, toPicture);
  }

  /** Returns the transform from a square of the axes to a cell of the picture. */
  static AffineTransform onto(Rectangle2D cell, double start, double end) {
    AffineTransform toCell = AffineTransform.getTranslateInstance(cell.getX(), cell.getMaxY());
    toCell.scale(cell.getWidth() / (end - start), -cell.getHeight() / (end - start));
    toCell.translate(-start, -start);
    return toCell;
  }
}
