/** Results for points and paths, as opposed to rasters. */
package org.radioshed.internal.report;
