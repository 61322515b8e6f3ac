<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/sld http://schemas.opengis.net/sld/1.0.0/StyledLayerDescriptor.xsd">
  <NamedLayer>
    <Name>rf_field_strength</Name>
    <UserStyle>
      <Name>rf_field_strength</Name>
      <Title>Field strength (dBµV/m)</Title>
      <Abstract>Viridis: lighter is stronger. Fades out below 10 dBµV/m.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <Opacity>0.8</Opacity>
            <!-- A ramp keeps its end colours beyond its ends. No-data has no entry, which would show
                 in the legend: the rasters declare it, and that makes it transparent. -->
            <ColorMap type="ramp">
              <ColorMapEntry color="#440154" quantity="-10" label="-10 dBµV/m or less" opacity="0.01"/>
              <ColorMapEntry color="#440154" quantity="10" label="10 dBµV/m"/>
              <ColorMapEntry color="#472D7B" quantity="20" label="20 dBµV/m"/>
              <ColorMapEntry color="#3B528B" quantity="30" label="30 dBµV/m"/>
              <ColorMapEntry color="#2C728E" quantity="40" label="40 dBµV/m"/>
              <ColorMapEntry color="#21918C" quantity="50" label="50 dBµV/m"/>
              <ColorMapEntry color="#28AE80" quantity="60" label="60 dBµV/m"/>
              <ColorMapEntry color="#5EC962" quantity="70" label="70 dBµV/m"/>
              <ColorMapEntry color="#ADDC30" quantity="80" label="80 dBµV/m"/>
              <ColorMapEntry color="#FDE725" quantity="90" label="90 dBµV/m or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
