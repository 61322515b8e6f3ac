<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/sld http://schemas.opengis.net/sld/1.0.0/StyledLayerDescriptor.xsd">
  <NamedLayer>
    <Name>rf_delay_spread</Name>
    <UserStyle>
      <Name>rf_delay_spread</Name>
      <Title>RMS delay spread (ns)</Title>
      <Abstract>Magma: darker is more spread.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <Opacity>0.8</Opacity>
            <!-- A ramp keeps its end colours beyond its ends. No-data has no entry, which would show
                 in the legend: the rasters declare it, and that makes it transparent. -->
            <ColorMap type="ramp">
              <ColorMapEntry color="#FCFDBF" quantity="0" label="0 ns"/>
              <ColorMapEntry color="#FEC287" quantity="25" label="25 ns"/>
              <ColorMapEntry color="#FB8761" quantity="50" label="50 ns"/>
              <ColorMapEntry color="#E55064" quantity="100" label="100 ns"/>
              <ColorMapEntry color="#B5367A" quantity="200" label="200 ns"/>
              <ColorMapEntry color="#812581" quantity="400" label="400 ns"/>
              <ColorMapEntry color="#4F127B" quantity="800" label="800 ns"/>
              <ColorMapEntry color="#1C1044" quantity="1600" label="1600 ns or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
