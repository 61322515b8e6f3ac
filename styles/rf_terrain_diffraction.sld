<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/sld http://schemas.opengis.net/sld/1.0.0/StyledLayerDescriptor.xsd">
  <NamedLayer>
    <Name>rf_terrain_diffraction</Name>
    <UserStyle>
      <Name>rf_terrain_diffraction</Name>
      <Title>Terrain diffraction loss (dB)</Title>
      <Abstract>Magma: darker is more loss.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <Opacity>0.8</Opacity>
            <!-- A ramp keeps its end colours beyond its ends. No-data has no entry, which would show
                 in the legend: the rasters declare it, and that makes it transparent. -->
            <ColorMap type="ramp">
              <ColorMapEntry color="#FCFDBF" quantity="0" label="0 dB or less"/>
              <ColorMapEntry color="#FEAF77" quantity="10" label="10 dB"/>
              <ColorMapEntry color="#F1605D" quantity="20" label="20 dB"/>
              <ColorMapEntry color="#B73779" quantity="30" label="30 dB"/>
              <ColorMapEntry color="#721F81" quantity="40" label="40 dB"/>
              <ColorMapEntry color="#2C115F" quantity="50" label="50 dB or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
