<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/sld http://schemas.opengis.net/sld/1.0.0/StyledLayerDescriptor.xsd">
  <NamedLayer>
    <Name>rf_sinr</Name>
    <UserStyle>
      <Name>rf_sinr</Name>
      <Title>Signal over interference and noise (dB)</Title>
      <Abstract>Viridis: lighter is better.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <Opacity>0.8</Opacity>
            <!-- A ramp keeps its end colours beyond its ends. No-data has no entry, which would show
                 in the legend: the rasters declare it, and that makes it transparent. -->
            <ColorMap type="ramp">
              <ColorMapEntry color="#440154" quantity="-10" label="-10 dB or less"/>
              <ColorMapEntry color="#472D7B" quantity="-5" label="-5 dB"/>
              <ColorMapEntry color="#3B528B" quantity="0" label="0 dB"/>
              <ColorMapEntry color="#2C728E" quantity="5" label="5 dB"/>
              <ColorMapEntry color="#21918C" quantity="10" label="10 dB"/>
              <ColorMapEntry color="#28AE80" quantity="15" label="15 dB"/>
              <ColorMapEntry color="#5EC962" quantity="20" label="20 dB"/>
              <ColorMapEntry color="#ADDC30" quantity="25" label="25 dB"/>
              <ColorMapEntry color="#FDE725" quantity="30" label="30 dB or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
