/**
 * The formulas, as pure functions of numbers. Section numbers are those of H. L. Bertoni, <i>Radio
 * Propagation for Modern Wireless Systems</i>. A gain is a ratio of powers unless it is called a
 * field or carries "Db".
 */
package org.radioshed.internal.physics;
