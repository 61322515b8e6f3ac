/**
 * Generates the demo town. Positions are metres east and north of its south-west corner. Fixed
 * seeds and {@link StrictMath} keep the output the same on every machine.
 */
package org.radioshed.internal.testdata;
