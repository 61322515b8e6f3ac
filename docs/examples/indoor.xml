<wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
    xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>rf:Indoor</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>walls</ows:Identifier>
      <wps:Data><wps:ComplexData mimeType="text/csv"><![CDATA[material,floor,wkt
brick,0,"LINESTRING (500000 5501000, 500020 5501000, 500020 5501010, 500000 5501010, 500000 5501000)"
plasterboard,0,"LINESTRING (500008 5501000, 500008 5501010)"
concrete:0.15,0,"LINESTRING (500014 5501000, 500014 5501008)"]]></wps:ComplexData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>transmitters</ows:Identifier>
      <wps:Data><wps:ComplexData mimeType="text/csv"><![CDATA[id,x,y,floor,height_m,frequency_mhz,power_dbm
lobby,500003,5501005,0,2.4,2437,17]]></wps:ComplexData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>inputCrs</ows:Identifier>
      <wps:Data><wps:LiteralData>EPSG:32632</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="image/tiff"><ows:Identifier>result</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
