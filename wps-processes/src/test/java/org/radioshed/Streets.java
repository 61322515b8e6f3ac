package org.radioshed;

import static org.radioshed.Place.HERE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;

/** Scenes and closed forms for the tests of ray tracing. */
final class Streets {
  static final double MHZ = 900;
  static final double WAVENUMBER = 2 * Math.PI / Place.wavelengthM(MHZ);

  /** A wall so thick and lossy that it is a half space. */
  static final String MASONRY = "6:0.5:100";

  private Streets() {}

  static String block(
      double westM, double southM, double eastM, double northM, double heightM, String material) {
    return Place.feature(
        "\"height\":" + heightM + ",\"material\":\"" + material + "\"",
        HERE.ring(westM, southM, eastM, southM, eastM, northM, westM, northM));
  }

  /** Blocks of 80 m between streets of 20 m, with a crossing at the given point. */
  static String grid(double eastM, double northM, double heightM, String material) {
    List<String> blocks = new ArrayList<>();
    for (int column = -3; column < 3; column++) {
      for (int row = -3; row < 3; row++) {
        double westM = eastM + 100 * column + 10;
        double southM = northM + 100 * row + 10;
        blocks.add(block(westM, southM, westM + 80, southM + 80, heightM, material));
      }
    }
    return Place.collection(blocks);
  }

  static Request request(String process, double mastM, String buildings, double... receivers) {
    return HERE.request(process, mastM, MHZ)
        .with("buildings", buildings, "receivers", HERE.receivers(receivers))
        .with(process.equals("Predict") ? Map.of("model", "rays") : Map.of());
  }

  /** Fresnel's coefficient (3.2), by the cosine of the angle from the normal. */
  static Complex fresnel(double real, double loss, double cosine, boolean transverseElectric) {
    Complex permittivity = Complex.ofCartesian(real, -loss);
    Complex root = permittivity.subtract(1 - cosine * cosine).sqrt();
    Complex outside =
        transverseElectric ? Complex.ofCartesian(cosine, 0) : permittivity.multiply(cosine);
    return outside.subtract(root).divide(outside.add(root));
  }

  static double gain(double lossDb) {
    return Math.pow(10, -lossDb / 10);
  }

  static double lossDb(double gain) {
    return -10 * Math.log10(gain);
  }

  static double totalDb(List<Row> paths) {
    return lossDb(paths.stream().mapToDouble(path -> gain(path.get("path_loss_db"))).sum());
  }

  static List<Row> ofKind(List<Row> paths, String kind) {
    return paths.stream().filter(path -> path.text("kind").equals(kind)).toList();
  }

  static double[] sortedLengthsM(List<Row> paths) {
    return paths.stream().mapToDouble(path -> path.get("length_m")).sorted().toArray();
  }
}
