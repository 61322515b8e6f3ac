#!/bin/bash
# Writes rasters.zip and vectors.zip beside this script. Needs GDAL's programs and Python.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
export GDAL_PAM_ENABLED=NO CPL_LOG=/dev/null
pack() { rm -f "$here/$1"; python3 -m zipfile -c "$here/$1" *; }

mkdir "$work/rasters" && cd "$work/rasters"
awk 'BEGIN {
  print "ncols 24\nnrows 20\nxllcorner 500000\nyllcorner 5400000\ncellsize 10"
  for (r = 0; r < 20; r++) for (c = 0; c < 24; c++) printf "%d%s", 100 + 3 * c - 2 * r + c * r % 7, c < 23 ? " " : "\n"
}' > ../grid.asc
form() { gdal_translate -q -a_srs EPSG:32632 "${@:2}" ../grid.asc "$1"; }
for type in Byte Int16 UInt16 Int32 UInt32 Float32 Float64; do
  form "same-$type.tif" -ot $type
  for compression in LZW DEFLATE ZSTD; do
    for predictor in 1 2 $([[ $type == Float* ]] && echo 3); do
      form "same-$type-$compression-$predictor.tif" -ot $type -co COMPRESS=$compression -co PREDICTOR=$predictor
    done
  done
done
tiled=(-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16)
form same-packbits.tif -ot Int16 -co COMPRESS=PACKBITS -co BLOCKYSIZE=3
form same-big.tif -ot Float32 -co BIGTIFF=YES
form same-tiled.tif -ot Float32 "${tiled[@]}" -co COMPRESS=DEFLATE -co PREDICTOR=3
form same-motorola.tif -ot Int16 -co ENDIANNESS=BIG -co COMPRESS=LZW -co PREDICTOR=2
form same-motorola-float.tif -ot Float32 -co ENDIANNESS=BIG -co COMPRESS=DEFLATE
form same-cog.tif -ot Float32 -of COG
form same-point.tif -mo AREA_OR_POINT=Point
form same-alpha.tif -ot Int16 -b 1 -b mask -co ALPHA=YES
form same-planes.tif -ot Int16 -b 1 -b mask -co INTERLEAVE=BAND
form same-scaled.tif -ot Int16 -scale 50 51 0 10 -a_scale 0.1 -a_offset 50
form same-grid.asc -of AAIGrid
form feet.tif -a_srs EPSG:32632+6360
form mercator.tif -a_srs EPSG:3857
form lerc.tif -co COMPRESS=LERC
form lzma.tif -co COMPRESS=LZMA
form west.tif -srcwin 0 0 13 20
form east.tif -srcwin 12 0 12 20
gdalwarp -q -te 500000 5400000 500480 5400200 -dstnodata -9999 "${tiled[@]}" -co SPARSE_OK=YES west.tif sparse.tif
pack rasters.zip

mkdir "$work/vectors" && cd "$work/vectors"
cat > buildings.geojson <<'JSON'
{"type":"FeatureCollection","features":[
{"type":"Feature","properties":{"name":"Şişli","height":12.5},"geometry":{"type":"Polygon","coordinates":[
  [[-1.5,52.5],[-1.499,52.5],[-1.499,52.501],[-1.5,52.501],[-1.5,52.5]],
  [[-1.4997,52.5003],[-1.4997,52.5007],[-1.4993,52.5007],[-1.4993,52.5003],[-1.4997,52.5003]]]}},
{"type":"Feature","properties":{"name":"0172","height":30},"geometry":{"type":"MultiPolygon","coordinates":[
  [[[-1.498,52.5],[-1.497,52.5],[-1.497,52.501],[-1.498,52.5]]],
  [[[-1.496,52.5],[-1.495,52.5],[-1.495,52.501],[-1.496,52.5]]]]}},
{"type":"Feature","properties":{"name":"shed","height":null},"geometry":{"type":"Polygon","coordinates":[
  [[-1.494,52.5],[-1.493,52.5],[-1.493,52.501],[-1.494,52.5]]]}}]}
JSON
layer() { ogr2ogr "${@:2}" "$1" buildings.geojson; }
layer plain.shp -lco ENCODING=UTF-8
layer turkish.shp -lco ENCODING=CP1254 -dim XYZM
for code in 3857 3035 27700 23030 32630; do
  layer "epsg$code.shp" -lco ENCODING=UTF-8 -t_srs EPSG:$code
done
layer feet.shp -lco ENCODING=UTF-8 -t_srs "+proj=lcc +lat_1=52 +lat_2=53 +lat_0=52 +lon_0=-1 +x_0=300000 +datum=WGS84 +units=us-ft"
layer plain.gpkg -lco SPATIAL_INDEX=NO
layer utm.gpkg -t_srs EPSG:32630 -dim XYZ
layer two.gpkg -nln houses
layer two.gpkg -update -nln foliage -where "height = 30"
layer gml2.gml -dsco FORMAT=GML2 -dsco XSISCHEMA=OFF
layer gml3.gml -dsco FORMAT=GML3 -dsco XSISCHEMA=OFF
layer gml32.gml -dsco FORMAT=GML3.2 -dsco XSISCHEMA=OFF -t_srs EPSG:3035 -dim XYZ
layer utm.geojson -t_srs EPSG:32630
layer lines.geojsonl -f GeoJSONSeq -lco RS=YES
layer wkt.csv -lco GEOMETRY=AS_WKT
# Enough rows for inner pages of the b-tree, and one value that overflows its page.
awk 'BEGIN {
  print "id,lon,lat,note"
  for (i = 1; i <= 400; i++) { printf "%d,%.3f,50,", i * i * i, i / 1000; for (k = 0; k < (i == 7 ? 3000 : 1); k++) printf "abc"; print "" }
}' > ../points.csv
for format in gpkg shp; do
  ogr2ogr -a_srs EPSG:4326 -oo X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat -oo KEEP_GEOM_COLUMNS=NO -oo AUTODETECT_TYPE=YES points.$format ../points.csv
done
pack vectors.zip
