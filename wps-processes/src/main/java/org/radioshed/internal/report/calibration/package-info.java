/** Fitting models to a drive test (2.1 to 2.3), and measuring how well they then do. */
package org.radioshed.internal.report.calibration;
