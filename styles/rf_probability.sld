<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/sld http://schemas.opengis.net/sld/1.0.0/StyledLayerDescriptor.xsd">
  <NamedLayer>
    <Name>rf_probability</Name>
    <UserStyle>
      <Name>rf_probability</Name>
      <Title>Probability of service</Title>
      <Abstract>Viridis: lighter is more likely.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <Opacity>0.8</Opacity>
            <!-- A ramp keeps its end colours beyond its ends. No-data has no entry, which would show
                 in the legend: the rasters declare it, and that makes it transparent. -->
            <ColorMap type="ramp">
              <ColorMapEntry color="#440154" quantity="0" label="0 %"/>
              <ColorMapEntry color="#472D7B" quantity="0.1" label="10 %"/>
              <ColorMapEntry color="#3B528B" quantity="0.25" label="25 %"/>
              <ColorMapEntry color="#2C728E" quantity="0.5" label="50 %"/>
              <ColorMapEntry color="#21918C" quantity="0.75" label="75 %"/>
              <ColorMapEntry color="#28AE80" quantity="0.9" label="90 %"/>
              <ColorMapEntry color="#5EC962" quantity="0.95" label="95 %"/>
              <ColorMapEntry color="#ADDC30" quantity="0.99" label="99 %"/>
              <ColorMapEntry color="#FDE725" quantity="1" label="100 %"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
