<wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
    xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>rf:Calibrate</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>demLayer</ows:Identifier>
      <wps:Data><wps:LiteralData>town:dem</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>buildingsLayer</ows:Identifier>
      <wps:Data><wps:LiteralData>town:buildings</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>transmittersLayer</ows:Identifier>
      <wps:Data><wps:LiteralData>town:transmitters</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>compare</ows:Identifier>
      <wps:Data><wps:LiteralData>hata</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>measurements</ows:Identifier>
      <!-- Invented readings. -->
      <wps:Data><wps:ComplexData mimeType="text/csv"><![CDATA[transmitter,lon,lat,measured_dbm
centre-1,9.0005,49.6605,-52
centre-1,9.0016,49.6618,-58
centre-1,9.0027,49.6631,-64
centre-1,9.0038,49.6605,-59
centre-1,9.0049,49.6618,-65
centre-1,9.0060,49.6631,-71
centre-1,9.0071,49.6605,-65
centre-1,9.0082,49.6618,-71
centre-1,9.0093,49.6631,-78
centre-1,9.0104,49.6605,-72
centre-1,9.0115,49.6618,-78
centre-1,9.0126,49.6631,-84]]></wps:ComplexData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="application/json"><ows:Identifier>result</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
