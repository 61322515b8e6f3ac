package org.radioshed.internal.input;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.radioshed.internal.scene.Footprints;
import org.radioshed.internal.scene.HeightGrid;
import org.radioshed.internal.scene.Mast;
import org.radioshed.internal.scene.Scene;
import org.radioshed.internal.scene.SceneSource;
import org.radioshed.internal.scene.Transmitter;

/** The user's layers, any of which may be absent, as the source of each mast's scene. */
public record Layers(
    @Nullable HeightLayer dem,
    @Nullable PolygonLayer buildings,
    @Nullable PolygonLayer foliage,
    @Nullable HeightLayer canopy,
    Transmitters transmitters,
    Notices notices)
    implements SceneSource {

  @Override
  public Scene around(Mast mast, Envelope extentM) {
    Scene scene = within(mast, extentM);
    if (Double.isNaN(scene.groundM(0, 0))) {
      throw new BadInputException(offDem(mast));
    }
    for (int b = 0; b < scene.buildings().size(); b++) {
      if (scene.encloses(b, mast.heightM())) {
        notices.warn(
            "Transmitter "
                + BadInputException.shown(transmitters.idOf(mast))
                + " is "
                + BadInputException.shown(mast.heightM())
                + " m above the ground, inside a footprint "
                + BadInputException.shown(Math.rint(10 * scene.buildings().heightM(b)) / 10)
                + " m high. It is taken as mounted on that building, which does not block it. Heights are above the ground, not the roof.");
      }
    }
    return scene;
  }

  /** The scene over any rectangle of a mast's frame, with no checks on the mast. */
  public Scene within(Mast mast, Envelope extentM) {
    Footprints houses = buildings == null ? Footprints.NONE : buildings.within(mast, extentM);
    // A roof's elevation needs the ground under all of its building.
    Envelope groundM = new Envelope(extentM);
    groundM.expandToInclude(houses.envelope());
    HeightGrid ground = dem == null ? null : dem.within(mast, groundM);
    if (dem != null && ground == null) {
      throw new BadInputException(offDem(mast));
    }
    return new Scene(
        ground,
        houses,
        foliage == null ? Footprints.NONE : foliage.within(mast, extentM),
        canopy == null ? null : canopy.within(mast, extentM),
        extentM);
  }

  /** Refuses transmitters that are off the DEM, all at once and before any work is done. */
  public void checkSites() {
    if (dem == null) {
      notices.warn("No dem was given, so the ground is taken as flat.");
      return;
    }
    Problems problems = new Problems("transmitters");
    for (Mast mast : Transmitter.byMast(transmitters.list()).keySet()) {
      if (!hasGround(dem, mast)) {
        problems.add(offDem(mast));
      }
    }
    problems.throwIfAny();
  }

  /** A digest of the transmitters, and of the layers over each mast's rectangle as they are now. */
  public String fingerprint(Map<Mast, Envelope> extentsM) {
    Fingerprint fingerprint = new Fingerprint();
    fingerprint.add(transmitters.table());
    Stream.of(dem, canopy)
        .filter(Objects::nonNull)
        .forEach(layer -> layer.addTo(fingerprint, extentsM));
    Stream.of(buildings, foliage)
        .filter(Objects::nonNull)
        .forEach(layer -> layer.addTo(fingerprint, extentsM));
    return fingerprint.toHex();
  }

  /** Tells what was found in the layers, once the work is done. */
  public void report() {
    Stream.of(dem, canopy).filter(Objects::nonNull).forEach(HeightLayer::report);
    Stream.of(buildings, foliage).filter(Objects::nonNull).forEach(PolygonLayer::report);
  }

  private static boolean hasGround(HeightLayer dem, Mast mast) {
    HeightGrid ground = dem.within(mast, new Envelope(0, 0, 0, 0));
    return ground != null && !Double.isNaN(ground.heightAtM(0, 0));
  }

  private String offDem(Mast mast) {
    HeightLayer layer = Objects.requireNonNull(dem);
    Envelope covered = layer.lonLatBounds();
    String hint = "";
    if (covered.contains(mast.lonDeg(), mast.latDeg())) {
      hint = " It has no data at that place.";
    } else if (covered.contains(mast.latDeg(), mast.lonDeg())) {
      hint = " Latitude and longitude look swapped.";
    } else if (covered.contains(-mast.lonDeg(), mast.latDeg())
        || covered.contains(mast.lonDeg(), -mast.latDeg())) {
      hint = " A sign looks wrong: east and north are positive.";
    }
    return String.format(
        Locale.ROOT,
        "%s at lon %.6f, lat %.6f is outside %s, which covers lon %.4f to %.4f and lat %.4f to %.4f.%s",
        BadInputException.shown(transmitters.idOf(mast)),
        mast.lonDeg(),
        mast.latDeg(),
        layer.subject(),
        covered.getMinX(),
        covered.getMaxX(),
        covered.getMinY(),
        covered.getMaxY(),
        hint);
  }
}
