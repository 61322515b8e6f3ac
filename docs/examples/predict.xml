<wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
    xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>rf:Predict</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>demLayer</ows:Identifier>
      <wps:Data><wps:LiteralData>town:dem</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>transmittersLayer</ows:Identifier>
      <wps:Data><wps:LiteralData>town:transmitters</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>receivers</ows:Identifier>
      <wps:Data><wps:ComplexData mimeType="text/csv"><![CDATA[name,lon,lat,height_m
school,9.003,49.660,6]]></wps:ComplexData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:ResponseDocument>
      <wps:Output mimeType="text/csv"><ows:Identifier>result</ows:Identifier></wps:Output>
      <wps:Output><ows:Identifier>warnings</ows:Identifier></wps:Output>
    </wps:ResponseDocument>
  </wps:ResponseForm>
</wps:Execute>
