package org.radioshed.internal.geoserver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = OnServer.URL, matches = ".+")
class LiveIT extends OnServer {
  private String shippedStyle(String more) {
    return "&styles=rf_live_signal&env="
        + URLEncoder.encode(
            "dem:"
                + layer("dem")
                + ";transmitters:"
                + layer("transmitters")
                + ";buildings:"
                + layer("buildings")
                + ";"
                + more,
            UTF_8);
  }

  private float signalDbm(String request) {
    return Float.parseFloat(anonymous.get(request).find("\"signal_dbm\":([-\\d.]+)"));
  }

  @Test
  void theShippedStyleFollowsEditsToTheSites() {
    String request = featureInfo("dem") + shippedStyle("radius_m:1000;cell_size_m:10");
    float before = signalDbm(request);
    assertThat(before)
        .isEqualTo(localTown("Coverage", "radiusM", 1000, "foliage", null)[20 * 100 + 30]);
    update("transmitters", null, "power_dbm", 33);
    try {
      assertThat(signalDbm(request)).isCloseTo(before - 10, within(0.001f));
    } finally {
      update("transmitters", null, "power_dbm", 43);
    }
    assertThat(signalDbm(request)).isEqualTo(before);
  }

  @Test
  void aLayerPublishedLiveFollowsEditsToItsScene() throws IOException {
    putFeatures("houses", TOWN.resolve("buildings.geojson"));
    admin
        .execute(
            town("Publish")
                .with(
                    "workspace",
                    workspace,
                    "name",
                    "live",
                    "live",
                    true,
                    "buildingsLayer",
                    layer("houses")),
            "application/json")
        .ok();
    float before = signalDbm(featureInfo("live"));
    assertThat(before).isEqualTo(localTown("Coverage")[20 * 100 + 30]);
    update("houses", null, "height", 1);
    assertThat(signalDbm(featureInfo("live"))).isGreaterThan(before + 3);
  }

  @Test
  void tilesJoinWithoutSeams() {
    String style = shippedStyle("radius_m:1000;cell_size_m:10");
    BufferedImage whole = anonymous.get(wms("GetMap", "dem", BOUNDS, 200, 160) + style).image();
    BufferedImage west =
        anonymous
            .get(wms("GetMap", "dem", "499500,5500800,500000,5501600", 100, 160) + style)
            .image();
    BufferedImage east =
        anonymous
            .get(wms("GetMap", "dem", "500000,5500800,500500,5501600", 100, 160) + style)
            .image();
    assertThat(argb(west, 0)).isEqualTo(argb(whole, 0));
    assertThat(argb(east, 0)).isEqualTo(argb(whole, 100));
    assertThat(Arrays.stream(argb(east, 0)).distinct().count()).isGreaterThan(30);
  }

  private static int[] argb(BufferedImage image, int left) {
    return image.getRGB(left, 0, 100, 160, null, 0, 100);
  }

  @Test
  void theLimitsHoldInStylesToo() {
    assertThat(
            anonymous
                .get(wms("GetMap", "dem", BOUNDS, 100, 80) + shippedStyle("cell_size_m:0.2"))
                .text())
        .contains("RADIOSHED_MAX_PIXELS");
  }
}
