package org.radioshed.internal.input;

import java.nio.charset.Charset;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/**
 * What the readers of one request share.
 *
 * @param inputCrs the reference system of files that state none
 * @param encoding the character set of text that is not Unicode
 * @param heartbeat called now and then during long reads; it throws to stop them
 */
public record Reading(
    Notices notices,
    Limits limits,
    @Nullable CoordinateReferenceSystem inputCrs,
    @Nullable Charset encoding,
    ColumnChoices columns,
    Runnable heartbeat) {

  /** To be called with the number of rows read so far, after each. */
  void counted(int rows, String subject) {
    limits.check(Limit.FEATURES, rows, subject);
    if (rows % 4096 == 0) {
      heartbeat.run();
    }
  }
}
