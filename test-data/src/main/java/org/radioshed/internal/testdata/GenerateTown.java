package org.radioshed.internal.testdata;

import java.io.IOException;
import java.nio.file.Path;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.TransformException;

/** Writes the demo town into the folder given as the only argument. */
public final class GenerateTown {
  private GenerateTown() {}

  public static void main(String[] args) throws IOException, FactoryException, TransformException {
    if (args.length != 1) {
      throw new IllegalArgumentException("Usage: GenerateTown FOLDER");
    }
    new TownFiles(new Georeference()).write(Town.generate(), Path.of(args[0]));
  }
}
