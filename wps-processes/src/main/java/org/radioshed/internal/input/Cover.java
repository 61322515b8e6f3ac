package org.radioshed.internal.input;

/** What stands on a layer's polygons, with the inputs that settle its heights. */
public enum Cover {
  BUILDINGS("heightAttribute", "buildingHeightM", 10),
  FOLIAGE("foliageHeightAttribute", "foliageHeightM", 12);

  final String attributeInput;
  final String heightInput;
  final double usualHeightM;

  Cover(String attributeInput, String heightInput, double usualHeightM) {
    this.attributeInput = attributeInput;
    this.heightInput = heightInput;
    this.usualHeightM = usualHeightM;
  }
}
