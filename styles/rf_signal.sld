<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/sld http://schemas.opengis.net/sld/1.0.0/StyledLayerDescriptor.xsd">
  <NamedLayer>
    <Name>rf_signal</Name>
    <UserStyle>
      <Name>rf_signal</Name>
      <Title>Received signal (dBm)</Title>
      <Abstract>Viridis: lighter is stronger. Fades out below -120 dBm.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <Opacity>0.8</Opacity>
            <!-- A ramp keeps its end colours beyond its ends. No-data has no entry, which would show
                 in the legend: the rasters declare it, and that makes it transparent. -->
            <ColorMap type="ramp">
              <ColorMapEntry color="#440154" quantity="-140" label="-140 dBm or less" opacity="0.01"/>
              <ColorMapEntry color="#440154" quantity="-120" label="-120 dBm"/>
              <ColorMapEntry color="#472D7B" quantity="-110" label="-110 dBm"/>
              <ColorMapEntry color="#3B528B" quantity="-100" label="-100 dBm"/>
              <ColorMapEntry color="#2C728E" quantity="-90" label="-90 dBm"/>
              <ColorMapEntry color="#21918C" quantity="-80" label="-80 dBm"/>
              <ColorMapEntry color="#28AE80" quantity="-70" label="-70 dBm"/>
              <ColorMapEntry color="#5EC962" quantity="-60" label="-60 dBm"/>
              <ColorMapEntry color="#ADDC30" quantity="-50" label="-50 dBm"/>
              <ColorMapEntry color="#FDE725" quantity="-40" label="-40 dBm or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
