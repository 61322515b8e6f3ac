/**
 * The geometry of rays among vertical walls (8.3): paths are found in plan, and get their heights
 * in the vertical plane that unfolds along them.
 */
package org.radioshed.internal.path.rays;
