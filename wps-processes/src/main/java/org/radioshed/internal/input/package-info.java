/**
 * From users' layers and files to a scene: reference systems, units, column names, repair, limits.
 */
package org.radioshed.internal.input;
