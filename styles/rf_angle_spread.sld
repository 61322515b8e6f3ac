<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/sld http://schemas.opengis.net/sld/1.0.0/StyledLayerDescriptor.xsd">
  <NamedLayer>
    <Name>rf_angle_spread</Name>
    <UserStyle>
      <Name>rf_angle_spread</Name>
      <Title>RMS angle spread (degrees)</Title>
      <Abstract>Magma: darker is more spread.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <Opacity>0.8</Opacity>
            <!-- A ramp keeps its end colours beyond its ends. No-data has no entry, which would show
                 in the legend: the rasters declare it, and that makes it transparent. -->
            <ColorMap type="ramp">
              <ColorMapEntry color="#FCFDBF" quantity="0" label="0°"/>
              <ColorMapEntry color="#FEC287" quantity="2" label="2°"/>
              <ColorMapEntry color="#FB8761" quantity="5" label="5°"/>
              <ColorMapEntry color="#E55064" quantity="10" label="10°"/>
              <ColorMapEntry color="#B5367A" quantity="20" label="20°"/>
              <ColorMapEntry color="#812581" quantity="30" label="30°"/>
              <ColorMapEntry color="#4F127B" quantity="50" label="50°"/>
              <ColorMapEntry color="#1C1044" quantity="80" label="80° or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
