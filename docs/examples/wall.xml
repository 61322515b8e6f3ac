<wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
    xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>rf:Wall</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>layers</ows:Identifier>
      <wps:Data><wps:LiteralData>4.44:0:0.2</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>frequencyMhz</ows:Identifier>
      <wps:Data><wps:LiteralData>1800</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>angleDeg</ows:Identifier>
      <wps:Data><wps:LiteralData>19</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>polarization</ows:Identifier>
      <wps:Data><wps:LiteralData>TE</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="application/json"><ows:Identifier>result</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
