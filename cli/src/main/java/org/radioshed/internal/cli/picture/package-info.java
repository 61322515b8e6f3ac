/** Draws a result raster as a finished map, with Java2D and no display. */
package org.radioshed.internal.cli.picture;
