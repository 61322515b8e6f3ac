<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/sld http://schemas.opengis.net/sld/1.0.0/StyledLayerDescriptor.xsd">
  <NamedLayer>
    <Name>rf_path_loss</Name>
    <UserStyle>
      <Name>rf_path_loss</Name>
      <Title>Path loss (dB)</Title>
      <Abstract>Viridis: darker is more loss.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <Opacity>0.8</Opacity>
            <!-- A ramp keeps its end colours beyond its ends. No-data has no entry, which would show
                 in the legend: the rasters declare it, and that makes it transparent. -->
            <ColorMap type="ramp">
              <ColorMapEntry color="#FDE725" quantity="80" label="80 dB or less"/>
              <ColorMapEntry color="#B5DE2B" quantity="90" label="90 dB"/>
              <ColorMapEntry color="#6ECE58" quantity="100" label="100 dB"/>
              <ColorMapEntry color="#35B779" quantity="110" label="110 dB"/>
              <ColorMapEntry color="#1F9E89" quantity="120" label="120 dB"/>
              <ColorMapEntry color="#26828E" quantity="130" label="130 dB"/>
              <ColorMapEntry color="#31688E" quantity="140" label="140 dB"/>
              <ColorMapEntry color="#3E4989" quantity="150" label="150 dB"/>
              <ColorMapEntry color="#482878" quantity="160" label="160 dB"/>
              <ColorMapEntry color="#440154" quantity="170" label="170 dB or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
