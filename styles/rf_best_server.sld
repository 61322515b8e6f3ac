<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.opengis.net/sld http://schemas.opengis.net/sld/1.0.0/StyledLayerDescriptor.xsd">
  <NamedLayer>
    <Name>rf_best_server</Name>
    <UserStyle>
      <Name>rf_best_server</Name>
      <Title>Best server (row of its table)</Title>
      <Abstract>Paul Tol's muted colours, which repeat after nine.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <Opacity>0.8</Opacity>
            <ColorMap type="intervals">
              <ColorMapEntry color="#88CCEE" quantity="1.5" label="1"/>
              <ColorMapEntry color="#CC6677" quantity="2.5" label="2"/>
              <ColorMapEntry color="#DDCC77" quantity="3.5" label="3"/>
              <ColorMapEntry color="#117733" quantity="4.5" label="4"/>
              <ColorMapEntry color="#332288" quantity="5.5" label="5"/>
              <ColorMapEntry color="#44AA99" quantity="6.5" label="6"/>
              <ColorMapEntry color="#AA4499" quantity="7.5" label="7"/>
              <ColorMapEntry color="#999933" quantity="8.5" label="8"/>
              <ColorMapEntry color="#882255" quantity="9.5" label="9"/>
              <ColorMapEntry color="#88CCEE" quantity="10.5" label="10"/>
              <ColorMapEntry color="#CC6677" quantity="11.5" label="11"/>
              <ColorMapEntry color="#DDCC77" quantity="12.5" label="12"/>
              <ColorMapEntry color="#117733" quantity="13.5" label="13"/>
              <ColorMapEntry color="#332288" quantity="14.5" label="14"/>
              <ColorMapEntry color="#44AA99" quantity="15.5" label="15"/>
              <ColorMapEntry color="#AA4499" quantity="16.5" label="16"/>
              <ColorMapEntry color="#999933" quantity="17.5" label="17"/>
              <ColorMapEntry color="#882255" quantity="18.5" label="18"/>
              <ColorMapEntry color="#88CCEE" quantity="19.5" label="19"/>
              <ColorMapEntry color="#CC6677" quantity="20.5" label="20"/>
              <ColorMapEntry color="#DDCC77" quantity="21.5" label="21"/>
              <ColorMapEntry color="#117733" quantity="22.5" label="22"/>
              <ColorMapEntry color="#332288" quantity="23.5" label="23"/>
              <ColorMapEntry color="#44AA99" quantity="24.5" label="24"/>
              <ColorMapEntry color="#AA4499" quantity="25.5" label="25"/>
              <ColorMapEntry color="#999933" quantity="26.5" label="26"/>
              <ColorMapEntry color="#882255" quantity="27.5" label="27"/>
              <ColorMapEntry color="#BBBBBB" quantity="1000000" label="28 or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
