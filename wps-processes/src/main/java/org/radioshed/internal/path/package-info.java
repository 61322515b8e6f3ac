/**
 * Geometry only: what a radial from the site crosses, and the shortest way over it.
 *
 * <p>A distance along a radial is a "range". Elevations along it are lowered by the earth's
 * curvature, so that rays are straight. The classes that describe one radial are reused for the
 * next without allocation, and belong to one thread.
 */
package org.radioshed.internal.path;
