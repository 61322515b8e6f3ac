package org.radioshed.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageWriteParam;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.radioshed.internal.output.MapResult;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.imageio.GeoToolsWriteParams;
import org.geotools.gce.geotiff.GeoTiffWriteParams;

/** Writes a map as a tiled, compressed GeoTIFF. */
final class GeoTiffs {
  private static final int TILE_CELLS = 256;

  private GeoTiffs() {}

  static void write(MapResult map, Path file) throws IOException {
    GeoTiffWriteParams layout = new GeoTiffWriteParams();
    layout.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
    layout.setTiling(TILE_CELLS, TILE_CELLS);
    layout.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    layout.setCompressionType("Deflate");
    layout.setCompressionQuality(0.1f);
    ParameterValue<GeoToolsWriteParams> parameter = AbstractGridFormat.GEOTOOLS_WRITE_PARAMS.createValue();
    parameter.setValue(layout);
    GeoTiffWriter writer = new GeoTiffWriter(file.toFile());
    try {
      writer.write(map.toCoverage(), new GeneralParameterValue[] {parameter});
    } finally {
      writer.dispose();
    }
  }
}
