package org.radioshed.internal.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The Franconia job in the other tools: one site at 30 m, a receiver at 1.5 m, out to 30 km. */
final class Peers {
  private Peers() {}

  static Timing splat(Path data, Path folder) throws Exception {
    Timing.of(
        folder,
        List.of("srtm2sdf", "-d", "/dev/null", data.resolve("franconia/N49E011.hgt").toString()));
    // SPLAT! counts longitudes westward, and takes feet unless a height ends in m.
    Files.writeString(folder.resolve("hill.qth"), "hill\n49.491667\n-11.4925\n30m\n");
    // Permittivity, conductivity, refractivity, MHz, climate, polarisation, two fractions, and
    // watts.
    Files.writeString(folder.resolve("hill.lrp"), "15\n0.005\n301\n900\n5\n1\n0.5\n0.5\n20\n");
    List<String> command =
        List.of(
            "splat -t hill.qth -L 1.5 -R 30 -metric -olditm -dbm -ngs -N -o map.ppm".split(" "));
    return Timing.median(3, () -> Timing.of(folder, command));
  }

  /** Visibility alone, on the DEM warped to the map's grid beforehand. */
  static Timing viewshed(Path data, Path folder) throws Exception {
    Timing.of(
        folder,
        List.of(
            "gdalwarp",
            "-overwrite",
            "-t_srs",
            "EPSG:32632",
            "-tr",
            "75",
            "75",
            data.resolve("franconia/dem.tif").toString(),
            "utm.tif"));
    List<String> command =
        List.of(
            "gdal_viewshed -ox 680504 -oy 5485098 -oz 30 -tz 1.5 -md 30000 -cc 0.75 utm.tif seen.tif"
                .split(" "));
    return Timing.median(5, () -> Timing.of(folder, command));
  }
}
