/**
 * The bridge to GeoServer. Its jars are not on Maven Central and differ between versions, so it is
 * reached by reflection; no compiler checks these calls, and the integration suite does.
 */
package org.radioshed.internal.geoserver;
