package org.radioshed.internal.input.raster;

import java.util.regex.Pattern;
import org.radioshed.BadInputException;
import org.radioshed.internal.input.crs.Crs;
import org.radioshed.internal.input.crs.ReferenceSystem;
import org.radioshed.internal.input.value.Measure;
import org.radioshed.internal.run.Messages;
import org.radioshed.internal.run.Notices;

/** Finds the unit of a raster of heights, from what the raster says about itself. */
public final class HeightUnit {
  private static final Pattern NOT_A_DEM =
      Pattern.compile(
          "(?i)hillshade|shaded|(?<![a-z])(hs|mask|msk|wbm|edm|flm|hem|num|stk|slope|aspect)\\.");

  /** Words that may also be part of a place's name, and so are only warned of. */
  private static final Pattern MAY_BE_NO_DEM =
      Pattern.compile(
          "(?i)(?<![a-z])(slope[_-]?(deg|p|\\d)|aspect|roughness|curvature|(ndsm|ndom|chm|tpi)(?![a-z]))");

  /** After a number, as in 50cm, a unit is that of the cells. */
  private static final Pattern UNIT_IN_NAME =
      Pattern.compile("(?i)(?<=[a-z][_ -])(ft|feet|cm|dm)(?![a-z])");

  private HeightUnit() {}

  /** Refuses a raster that seems not to hold heights, or whose unit is in doubt. */
  public static double statedM(
      String subject, RasterSource source, boolean isDem, Notices notices) {
    ReferenceSystem crs = source.layout().crs();
    RasterSource.Traits traits = source.traits();
    String override = isDem ? " If it does hold heights, set demUnit to m or ft." : "";
    if (Double.isNaN(traits.unitM())) {
      throw new BadInputException(
          subject
              + " gives its unit as "
              + Messages.shown(traits.unit())
              + ", but a unit of height is expected."
              + override);
    } else if (traits.palette()) {
      throw new BadInputException(
          subject
              + " has a palette of colours, like a picture or a map of classes, but heights are expected."
              + override);
    } else if (isDem && traits.bytes() && NOT_A_DEM.matcher(subject).find()) {
      throw new BadInputException(
          subject
              + " is a hillshade or a mask by its name and its 8-bit values, but heights are expected."
              + override);
    } else if (isDem
        && (traits.bytes()
            || NOT_A_DEM.matcher(subject).find()
            || MAY_BE_NO_DEM.matcher(subject).find())) {
      notices.warn(
          subject
              + (traits.bytes() ? " has only whole numbers up to 255," : " is named")
              + " like a hillshade, a mask or a map of slopes or classes, but is taken as heights. Setting demUnit ends this warning.");
    }
    if (traits.unitM() != 1) {
      notices.note(
          subject
              + " gives its heights in "
              + (traits.unitM() == Measure.FOOT_M ? "feet" : Messages.shown(traits.unit()))
              + ".");
    } else if (traits.unit().isEmpty() && isDem && crs.isProjected() && crs.unitM() != 1) {
      throw new BadInputException(
          subject
              + " has coordinates in feet, and does not state the unit of its heights. Set demUnit to ft or m.");
    } else if (traits.unit().isEmpty() && Crs.isInFeet(crs)) {
      notices.warn(
          subject
              + " has coordinates in feet, but its heights are taken as metres. If they are feet, say so in the file with gdal_edit.py -units ft.");
    } else if (traits.unit().isEmpty() && UNIT_IN_NAME.matcher(subject).find()) {
      notices.warn(
          subject
              + " has a unit in its name, but states none, so its heights are taken as metres. If they are not, state it in the file, as with gdal_edit.py -units ft"
              + (isDem ? ", or set demUnit." : "."));
    }
    return traits.unitM();
  }
}
