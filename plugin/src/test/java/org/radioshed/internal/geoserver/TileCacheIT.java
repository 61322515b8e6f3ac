package org.radioshed.internal.geoserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Published maps behind GeoWebCache. */
@EnabledIfSystemProperty(named = OnServer.URL, matches = ".+")
class TileCacheIT extends OnServer {
  @BeforeAll
  void hideTheHouses() throws IOException {
    assumeTrue(hasModule("gs-gwc"), "this server has no GeoWebCache");
    putFeatures("secret_houses", TOWN.resolve("buildings.geojson"));
    restrict("NOBODY", ".secret_houses.r");
  }

  private Execute secret(String name) {
    return publish(name).with("buildingsLayer", layer("secret_houses"));
  }

  /** A tile of the town's centre. */
  private String tile(String name, String style) {
    return "/gwc/service/wmts?service=WMTS&version=1.0.0&request=GetTile&format=image/png&tilematrixset=EPSG:900913"
        + "&tilematrix=EPSG:900913:15&tilecol=17203&tilerow=11160&layer="
        + layer(name)
        + "&style="
        + style;
  }

  private void assertIsDrawnForEachCaller(String tile) {
    for (int i = 0; i < 2; i++) {
      Client.Answer drawn = admin.get(tile);
      assertThat(Arrays.stream(drawn.argb()).distinct().count()).isGreaterThan(30);
      assertThat(drawn.cacheResult()).isNotEqualTo("HIT");
    }
    assertThat(anonymous.get(tile).type()).doesNotContain("image");
  }

  private void assertIsCached(String tile) {
    anonymous.get(tile).ok();
    assertThat(anonymous.get(tile).cacheResult()).isEqualTo("HIT");
  }

  private void turnCachingOn(String name) {
    String path = "/gwc/rest/layers/" + layer(name) + ".xml";
    put(
        path,
        admin
            .get(path)
            .ok()
            .text()
            .replaceFirst("<expireCache>-1<", "<expireCache>0<")
            .replaceAll("<minCachedLevel>\\d+</minCachedLevel>", ""));
    assertThat(admin.get(path).text()).contains("<expireCache>0<");
  }

  @Test
  void aLiveLayerIsNotCachedEvenIfSomebodyAsksForIt() {
    run(secret("live").with("live", true));
    assertIsDrawnForEachCaller(tile("live", ""));
    turnCachingOn("live");
    assertThat(admin.get(tile("live", "")).type()).doesNotContain("image");
    assertIsDrawnForEachCaller(tile("live", ""));
  }

  @Test
  void norIsAGroupThatHoldsOne() {
    run(secret("member").with("live", true));
    addGroup("group", "member", "");
    assertIsDrawnForEachCaller(tile("group", ""));
  }

  @Test
  void norIsAnotherLayerWithALiveStyle() throws IOException {
    run(secret("lender").with("live", true));
    putRaster("borrower", Files.readAllBytes(TOWN.resolve("dem.tif")));
    post(
        "/rest/layers/" + layer("borrower") + "/styles",
        "<style><name>" + layer("lender_live") + "</name></style>");
    assertIsDrawnForEachCaller(tile("borrower", layer("lender_live")));
  }

  @Test
  void aClientThatPosesAsTheCacheIsRefusedAndChangesNothing() {
    run(publish("posed").with("live", true));
    run(publish("bystander"));
    String request =
        wms("GetMap", "bystander", BOUNDS, 256, 256) + "&styles=" + layer("posed_live");
    assertThat(anonymous.get(request).type()).contains("image");
    assertThat(anonymous.get(request + "&GWC_SEED_INTERCEPT=true").text())
        .contains("only from GeoWebCache");
    assertIsCached(tile("bystander", ""));
  }

  @Test
  void republishingDropsTheTilesOfTheLayerAndItsGroups() {
    run(secret("plan"));
    addGroup("plans", "plan", "");
    List<String> tiles = List.of(tile("plan", ""), tile("plans", ""));
    tiles.forEach(this::assertIsCached);
    int[] before = anonymous.get(tiles.get(0)).argb();

    run(secret("plan").with("receiverHeightM", 20));
    for (String tile : tiles) {
      assertThat(anonymous.get(tile).argb()).isNotEqualTo(before);
    }

    run(secret("plan").with("live", true));
    tiles.forEach(this::assertIsDrawnForEachCaller);

    run(secret("plan"));
    tiles.forEach(this::assertIsCached);
    assertThat(anonymous.get(tiles.get(0)).argb()).isEqualTo(before);
  }

  /**
   * A reload does what start-up does. The layer is made as an earlier release left one: a map with
   * a live style, and tiles.
   */
  @Test
  void theTilesOfAnEarlierLiveLayerAreDroppedAtStartUp() {
    run(secret("model").with("live", true));
    run(secret("earlier"));
    admin
        .send(
            "POST",
            rest("styles?name=earlier_live_0123abcd&raw=true"),
            "application/vnd.ogc.sld+xml",
            admin.get("/rest/styles/rf_signal.sld").ok().body())
        .ok();
    put(
        "/rest/layers/" + layer("earlier"),
        "<layer><defaultStyle><name>"
            + layer("earlier_live_0123abcd")
            + "</name></defaultStyle></layer>");
    assertIsCached(tile("earlier", ""));
    String styles = "/rest/resource/workspaces/" + workspace + "/styles/";
    admin
        .send(
            "PUT",
            styles + "earlier_live_0123abcd.sld",
            "text/xml",
            admin.get(styles + "model_live.sld").ok().body())
        .ok();
    assertIsCached(tile("earlier", ""));

    admin.send("POST", "/rest/reload", "text/plain", "").ok();
    assertThat(anonymous.get(tile("earlier", "")).type()).doesNotContain("image");
    assertIsDrawnForEachCaller(tile("earlier", ""));
    assertThat(Arrays.stream(picture("earlier", "&styles=rf_signal")).distinct()).hasSize(1);
  }
}
