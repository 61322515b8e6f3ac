<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/sld http://schemas.opengis.net/sld/1.0.0/StyledLayerDescriptor.xsd">
  <NamedLayer>
    <Name>rf_foliage_loss</Name>
    <UserStyle>
      <Name>rf_foliage_loss</Name>
      <Title>Foliage loss (dB)</Title>
      <Abstract>ColorBrewer yellow, green and blue: darker is more loss.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <Opacity>0.8</Opacity>
            <!-- A ramp keeps its end colours beyond its ends. No-data has no entry, which would show
                 in the legend: the rasters declare it, and that makes it transparent. -->
            <ColorMap type="ramp">
              <ColorMapEntry color="#FFFFD9" quantity="0" label="0 dB or less"/>
              <ColorMapEntry color="#EDF8B1" quantity="5" label="5 dB"/>
              <ColorMapEntry color="#C7E9B4" quantity="10" label="10 dB"/>
              <ColorMapEntry color="#7FCDBB" quantity="15" label="15 dB"/>
              <ColorMapEntry color="#41B6C4" quantity="20" label="20 dB"/>
              <ColorMapEntry color="#1D91C0" quantity="25" label="25 dB"/>
              <ColorMapEntry color="#225EA8" quantity="30" label="30 dB"/>
              <ColorMapEntry color="#0C2C84" quantity="35" label="35 dB or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
