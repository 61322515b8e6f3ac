package org.radioshed.internal.cli.picture;

import java.awt.Rectangle;
import java.awt.geom.Point2D;

/**
 * Where the map lies on the page: under the title, and left of a column for the legend and scale.
 */
record Layout(int mapWidthPx, int mapHeightPx, double pxPerColumn, double pxPerRow) {
  static final int MARGIN_PX = 36;
  static final int MAP_TOP_PX = 84;
  static final int PANEL_WIDTH_PX = 210;
  private static final double MAX_MAP_WIDTH_PX = 1500;
  private static final double MAX_MAP_HEIGHT_PX = 1300;
  private static final int MIN_PAGE_WIDTH_PX = 1000;
  private static final int MIN_PANEL_HEIGHT_PX = 520;

  static Layout of(int columns, int rows) {
    double pxPerCell = Math.min(MAX_MAP_WIDTH_PX / columns, MAX_MAP_HEIGHT_PX / rows);
    int widthPx = Math.max(1, (int) Math.round(columns * pxPerCell));
    int heightPx = Math.max(1, (int) Math.round(rows * pxPerCell));
    return new Layout(widthPx, heightPx, (double) widthPx / columns, (double) heightPx / rows);
  }

  int pageWidthPx() {
    return Math.max(MIN_PAGE_WIDTH_PX, mapWidthPx + PANEL_WIDTH_PX + 3 * MARGIN_PX);
  }

  int pageHeightPx() {
    return panelBottomPx() + MARGIN_PX;
  }

  int panelLeftPx() {
    return pageWidthPx() - MARGIN_PX - PANEL_WIDTH_PX;
  }

  int panelBottomPx() {
    return MAP_TOP_PX + Math.max(mapHeightPx, MIN_PANEL_HEIGHT_PX);
  }

  Rectangle map() {
    return new Rectangle((panelLeftPx() - mapWidthPx) / 2, MAP_TOP_PX, mapWidthPx, mapHeightPx);
  }

  /** The scale along the longer side, which rounding to whole pixels distorts least. */
  double pxPerCell() {
    return mapWidthPx >= mapHeightPx ? pxPerColumn : pxPerRow;
  }

  Point2D toPage(double column, double row) {
    return new Point2D.Double(map().x + column * pxPerColumn, MAP_TOP_PX + row * pxPerRow);
  }
}
