/**
 * Immutable terrain, buildings, foliage and antennas. A scene lies in the local frame of one site:
 * metres east and north of it, and metres above the DEM's datum.
 */
package org.radioshed.internal.scene;
