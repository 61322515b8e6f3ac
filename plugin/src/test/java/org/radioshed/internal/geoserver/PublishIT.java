package org.radioshed.internal.geoserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledIfSystemProperty(named = OnServer.URL, matches = ".+")
class PublishIT extends OnServer {
  private Execute publish(String name) {
    return town("Publish").with("workspace", workspace, "name", name);
  }

  private long editions() {
    return Pattern.compile("\"name\":\\s*\"radioshed-")
        .matcher(admin.get("/rest/resource/data/" + workspace + "?format=json").text())
        .results()
        .count();
  }

  private float valueOf(String name, String band) {
    return Float.parseFloat(anonymous.get(featureInfo(name)).find("\"" + band + "\":([-\\d.]+)"));
  }

  @Test
  void aPublishedLayerIsStyledNamedAndAnnotated() {
    Client.Answer answer =
        admin.execute(publish("first").with("radiusM", 450), "application/xml").ok();
    assertThat(answer.text())
        .contains("<GDAL_WMS>", "<ServerUrl>" + admin.url() + "/wms", "<Layers>" + layer("first"));
    assertThat(admin.get("/rest/layers/" + layer("first") + ".json").text()).contains("rf_signal");
    assertThat(admin.get("/rest/workspaces/" + workspace + "/coverages/first.json").text())
        .contains("radiusM=450", "-9999");
    float[] expected = localTown("Coverage", "radiusM", 450);
    assertThat(valueOf("first", "signal_dbm")).isEqualTo(expected[20 * 100 + 30]);
    BufferedImage map = anonymous.get(wms("GetMap", "first", BOUNDS, 100, 80)).image();
    assertThat(expected).contains(-9999);
    for (int cell = 0; cell < expected.length; cell++) {
      int argb = map.getRGB(cell % 100, cell / 100);
      if (expected[cell] == -9999) {
        assertThat(argb >>> 24).isZero();
      } else if (expected[cell] > -40) {
        assertThat(argb >>> 24).isCloseTo(204, within(1));
        assertThat(argb >> 8 & 0xFF).isCloseTo(0xE7, within(2));
      }
    }
  }

  @Test
  void clientsThatNameNoFormatGetTheLayersDescription() {
    String inputs =
        "workspace="
            + workspace
            + ";name=plain;radiusM=200;transmittersLayer="
            + layer("transmitters");
    String request =
        "/wps?service=WPS&version=1.0.0&request=Execute&identifier=rf:Publish&DataInputs=" + inputs;
    assertThat(admin.get(request + "&RawDataOutput=result").ok().text()).startsWith("<GDAL_WMS>");
    assertThat(
            admin
                .send(
                    "POST",
                    "/wps",
                    "text/xml",
                    publish("plain")
                        .raw("")
                        .replaceFirst(
                            "<wps:RawDataOutput.*</wps:RawDataOutput>", "<wps:ResponseDocument/>"))
                .ok()
                .text())
        .contains("GDAL_WMS", layer("plain"))
        .doesNotContain("base64");
  }

  @Test
  void aFloorPlanIsPublishedToo() throws IOException {
    Path office = Path.of("../test-data/office");
    putFeatures("walls", office.resolve("walls.geojson"));
    putFeatures("access_points", office.resolve("transmitters.csv"));
    Execute request =
        new Execute("Publish")
            .with(
                "workspace",
                workspace,
                "name",
                "floor",
                "wallsLayer",
                layer("walls"),
                "transmittersLayer",
                layer("access_points"));
    String bounds =
        admin
            .execute(request, "application/json")
            .ok()
            .find("\"bounds\" *: *\\[([^\\]]*)")
            .replace(" ", "");
    assertThat(anonymous.get(wms("GetMap", "floor", bounds, 60, 30)).image().getRGB(30, 15) >>> 24)
        .isGreaterThan(200);
  }

  @Test
  void publishingAgainReplacesTheLayerAndItsFile() {
    admin.execute(publish("twice").with("live", true), "application/json").ok();
    long editions = editions();
    String id =
        admin.start(
            publish("twice")
                .with("quantity", "path_loss", "bounds", "499000,5500500,500500,5501600"));
    assertThat(admin.await(id, "ProcessSucceeded").text()).contains("ProcessSucceeded");
    assertThat(editions()).isPositive().isEqualTo(editions);
    assertThat(admin.get("/rest/layers/" + layer("twice") + ".json").text())
        .contains("rf_path_loss");
    assertThat(admin.get("/rest/workspaces/" + workspace + "/styles.json").text())
        .doesNotContain("twice_live");
    assertThat(valueOf("twice", "path_loss_db")).isEqualTo(localTown("PathLoss")[20 * 100 + 30]);
    assertThat(
            anonymous
                    .get(wms("GetMap", "twice", "499000,5500500,499100,5500600", 10, 10))
                    .image()
                    .getRGB(5, 5)
                >>> 24)
        .isPositive();
  }

  @Test
  void aFailedOrDismissedRunLeavesTheOldLayerWhole() {
    admin.execute(publish("kept"), "application/json").ok();
    long editions = editions();
    assertThat(admin.execute(publish("kept").with("demLayer", "no:dem"), "application/json").text())
        .contains("no such raster layer");
    String id = admin.start(publish("kept").with("quantity", "path_loss", "cellSizeM", 0.25));
    admin.await(id, "percentCompleted=\"[1-8]\\d\"");
    admin.job("Dismiss", id);
    assertThat(valueOf("kept", "signal_dbm")).isEqualTo(localTown("Coverage")[20 * 100 + 30]);
    assertThat(editions()).isEqualTo(editions);
  }

  @ParameterizedTest
  @CsvSource({"dem, did not publish", "buildings, did not publish", "../up, a letter followed by"})
  void aNameThatIsNotOursToTakeIsRefused(String name, String message) {
    assertThat(admin.execute(publish(name), "application/json").text()).contains(message);
  }
}
