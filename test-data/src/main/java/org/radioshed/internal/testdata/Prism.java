package org.radioshed.internal.testdata;

import org.locationtech.jts.geom.Polygon;

/** A building or a wood: an outline and a height above the ground. */
record Prism(Polygon outline, double heightM) {}
