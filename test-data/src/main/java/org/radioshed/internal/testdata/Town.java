package org.radioshed.internal.testdata;

import java.util.List;

/** The whole generated scene. */
record Town(Terrain terrain, List<Prism> buildings, List<Prism> woods, List<Site> sites) {
  static Town generate() {
    Streams streams = new Streams();
    Terrain terrain = new Terrain(streams);
    Settlement settlement = new Settlement(terrain, streams);
    return new Town(
        terrain,
        settlement.buildings(),
        new Woods(terrain, settlement).grow(),
        Site.plan(settlement));
  }
}
