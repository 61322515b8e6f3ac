<wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
    xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>rf:CellPlan</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>bounds</ows:Identifier>
      <wps:Data><wps:LiteralData>8.99,49.656,9.01,49.668</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>cellRadiusM</ows:Identifier>
      <wps:Data><wps:LiteralData>300</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>reuse</ows:Identifier>
      <wps:Data><wps:LiteralData>4</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>sectors</ows:Identifier>
      <wps:Data><wps:LiteralData>3</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="application/json"><ows:Identifier>result</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
