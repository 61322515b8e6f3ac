<wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
    xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>rf:Coverage</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>dem</ows:Identifier>
      <wps:Reference mimeType="image/tiff" method="GET"
          xlink:href="http://geoserver/wcs?service=WCS&amp;version=2.0.1&amp;request=GetCoverage&amp;coverageId=town__dem"/>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>buildingsLayer</ows:Identifier>
      <wps:Data><wps:LiteralData>town:buildings</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>transmitters</ows:Identifier>
      <wps:Data><wps:ComplexData mimeType="text/csv"><![CDATA[id,lon,lat,height_m,frequency_mhz,power_dbm
gateway,9.0,49.662,35,868,14]]></wps:ComplexData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>radiusM</ows:Identifier>
      <wps:Data><wps:LiteralData>800</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="image/tiff"><ows:Identifier>result</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
