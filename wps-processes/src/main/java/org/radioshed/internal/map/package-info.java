/** Rasters: their grids, the sweep that fills them, and the threads that it runs on. */
package org.radioshed.internal.map;
