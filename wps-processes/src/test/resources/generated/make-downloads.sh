#!/bin/bash
# Writes downloads.zip from the files of make.sh. Needs GDAL's programs, osmium, and Python with pyarrow.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
export GDAL_PAM_ENABLED=NO CPL_LOG=/dev/null
cd "$work" && python3 -m zipfile -e "$here/rasters.zip" . && python3 -m zipfile -e "$here/vectors.zip" .
mkdir out && cd out

layer() { ogr2ogr "${@:2}" "$1" ../buildings.geojson; }
layer b.fgb -lco SPATIAL_INDEX=NO -dim XYZ
layer b-indexed.fgb -t_srs EPSG:32630 -nlt PROMOTE_TO_MULTI
layer b.kml -f KML
layer b-libkml.kml -f LIBKML
layer b.kmz -f LIBKML
layer b-curves.gpkg -nlt MULTISURFACE
layer b-curves.gml -nlt MULTISURFACE
layer b-curves.fgb -nlt MULTISURFACE -lco SPATIAL_INDEX=NO
layer b-compound.gpkg -a_srs EPSG:9518
layer b-compound.shp -t_srs EPSG:32630+5773 -lco ENCODING=UTF-8
layer b-etrs.shp -t_srs EPSG:25830 -lco ENCODING=UTF-8
layer b.mif -f "MapInfo File" -dsco FORMAT=MIF
layer b.dxf -select ""
printf 'WKT,height\n"CURVEPOLYGON(CIRCULARSTRING(10 0,0 10,-10 0,0 -10,10 0))",9\n' > ../round.csv
for format in gpkg fgb gml; do ogr2ogr -a_srs EPSG:32630 "round.$format" ../round.csv; done
rm -f ./*.xsd

# The first building is a relation whose outer ring is two ways, one of them backwards.
python3 - > ../b.opl <<'PY'
nodes, ways = [], []
def way(points, tags=""):
    for point in points:
        if point not in nodes:
            nodes.append(point)
    ways.append(f"w{len(ways) + 1} T{tags} N" + ",".join(f"n{nodes.index(p) + 1}" for p in points))
def triangle(west, tags=""):
    way([(west, 52.5), (round(west + 0.001, 4), 52.5), (round(west + 0.001, 4), 52.501), (west, 52.5)], tags)
way([(-1.5, 52.5), (-1.499, 52.5), (-1.499, 52.501)])
way([(-1.5, 52.5), (-1.5, 52.501), (-1.499, 52.501)])
way([(-1.4997, 52.5003), (-1.4997, 52.5007), (-1.4993, 52.5007), (-1.4993, 52.5003), (-1.4997, 52.5003)])
triangle(-1.498)
triangle(-1.496)
triangle(-1.494, "building=yes,name=shed")
triangle(-1.492, "natural=wood,height=18")
triangle(-1.49, "building=no")
print(*(f"n{i + 1} x{x} y{y}" for i, (x, y) in enumerate(nodes)), *ways, sep="\n")
print("r1 Ttype=multipolygon,building=yes,height=12.5 Mw1@outer,w3@inner,w2@outer")
print("r2 Ttype=multipolygon,building=yes,building:levels=10,roof:height=2 Mw4@outer,w5@")
PY
osmium cat ../b.opl -o b.osm
osmium cat ../b.opl -o b.osm.gz
osmium cat ../b.opl -o b.osm.pbf
osmium cat ../b.opl -o b-raw.osm.pbf -f pbf,pbf_compression=none,pbf_dense_nodes=false
osmium add-locations-to-ways ../b.opl -o b-located.osm.pbf

python3 - <<'PY'
import json, shutil, sqlite3, struct
import pyarrow as arrow, pyarrow.parquet as parquet

def polygon(rings):
    return struct.pack("<BII", 1, 3, len(rings)) + b"".join(
        struct.pack("<I", len(ring)) + b"".join(struct.pack("<2d", *p) for p in ring) for ring in rings)

rows = []
for feature in json.load(open("../buildings.geojson"))["features"]:
    shape = feature["geometry"]
    parts = shape["coordinates"] if shape["type"] == "MultiPolygon" else [shape["coordinates"]]
    xs, ys = zip(*(p for part in parts for p in part[0]))
    rows.append({
        "geometry": struct.pack("<BII", 1, 6, len(parts)) + b"".join(map(polygon, parts)),
        "bbox": {"xmin": min(xs), "xmax": max(xs), "ymin": min(ys), "ymax": max(ys)},
        "sources": [{"dataset": "invented"}] * 2, "names": {"primary": feature["properties"]["name"]},
        "height": feature["properties"]["height"], "roof_height": 2.0, "is_underground": False})
rows.append({**rows[0], "is_underground": True})
box = {side: ["bbox", side] for side in rows[0]["bbox"]}
geo = {"version": "1.1.0", "primary_column": "geometry",
       "columns": {"geometry": {"encoding": "WKB", "geometry_types": [], "covering": {"bbox": box}}}}
table = arrow.Table.from_pylist(rows).replace_schema_metadata({"geo": json.dumps(geo)})
for codec in "zstd", "snappy", "gzip", "none":
    parquet.write_table(table, f"b-{codec}.parquet", compression=codec, row_group_size=2)

# Tables as SQL makes them. In one, a row is older than its table's height column.
def rebuilt(name, *statements):
    shutil.copy("../plain.gpkg", name)
    with sqlite3.connect(name) as database:
        database.executescript(";".join([
            "CREATE TABLE old AS SELECT * FROM buildings", "DROP TABLE buildings", *statements]))
copy = "INSERT INTO buildings(fid, geom, name, height) SELECT fid, geom, name, height FROM old"
rebuilt("sql-generated.gpkg", """CREATE TABLE buildings(fid INTEGER, twice AS (fid * 2), "a ""b,c" TEXT DEFAULT 'x,(',
  kept REAL GENERATED ALWAYS AS (fid + 1) STORED, geom GEOMETRY, name TEXT, height REAL, PRIMARY KEY (fid))""", copy)
rebuilt("sql-default.gpkg", "CREATE TABLE buildings(fid INTEGER PRIMARY KEY, geom GEOMETRY, name TEXT)",
        "INSERT INTO buildings SELECT fid, geom, name FROM old", "ALTER TABLE buildings ADD COLUMN height REAL DEFAULT 30",
        "UPDATE buildings SET height = (SELECT height FROM old WHERE old.fid = buildings.fid) WHERE fid <> 2")
rebuilt("sql-rowless.gpkg", "CREATE TABLE buildings(fid INTEGER PRIMARY KEY, geom GEOMETRY, name TEXT, height REAL) WITHOUT ROWID", copy)
rebuilt("sql-view.gpkg", "CREATE VIEW buildings AS SELECT * FROM old")
PY

printf 'name,lon,lat,height_m,frequency_mhz,power_dbm\nMühle Süd,-1.5125,52.51,30.48,2400,40\n0172,-1.5,52.5,12.5,1800,30\n' > ../sites.csv
echo String,Real,Real,Real,Integer,Integer > ../sites.csvt
sites() { ogr2ogr -a_srs EPSG:4326 -oo X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat "${@:2}" "$1" ../sites.csv; }
sites s.xlsx
sites s.kml -f KML -oo KEEP_GEOM_COLUMNS=NO
sites s.kmz -f LIBKML -oo KEEP_GEOM_COLUMNS=NO
sites s.gpx -dsco GPX_USE_EXTENSIONS=YES -oo KEEP_GEOM_COLUMNS=NO
sites s.fgb -lco SPATIAL_INDEX=NO -oo KEEP_GEOM_COLUMNS=NO
# 400 points on a line, for a tree of three levels.
ogr2ogr points.fgb ../points.gpkg -select id
ogr2ogr points.gpkg ../points.gpkg -select id

grid=../same-Int16.tif
cp ../west.tif ../east.tif ../same-scaled.tif .
gdal_translate -q -of EHdr $grid same.bil
gdal_translate -q -of EHdr -ot Float32 $grid same-float.flt
gdalbuildvrt -q same.vrt west.tif east.tif
gdalbuildvrt -q same-nested.vrt same.vrt
gdalbuildvrt -q same-scaled.vrt same-scaled.tif
gdal_translate -q -co PROFILE=BASELINE -co TFW=YES $grid same-world.tif && cp same.prj same-world.prj
gdal_translate -q -ot Float32 -co NBITS=16 $grid same-half.tif
gdal_translate -q -co GEOTIFF_KEYS_FLAVOR=ESRI_PE $grid same-esri.tif
gdalwarp -q -of VRT -t_srs EPSG:4326 $grid warped.vrt
gdal_translate -q -ot CInt16 $grid complex.tif
gdal_translate -q -ot UInt16 -co NBITS=12 $grid twelve.tif
gdal_translate -q -of VRT ../same-Byte.tif ../palette.vrt
sed -i 's#<ColorInterp>Gray.*#<ColorInterp>Palette</ColorInterp><ColorTable><Entry c1="9" c2="99" c3="0" c4="255"/></ColorTable>#' ../palette.vrt
gdal_translate -q ../palette.vrt palette.tif
gdaldem hillshade -q $grid grey.tif
gdal_translate -q -of AAIGrid -scale 0 1 0 10 $grid same-dm.asc
echo '<PAMDataset><PAMRasterBand band="1"><UnitType>decimetre</UnitType></PAMRasterBand></PAMDataset>' > same-dm.asc.aux.xml
gdal_translate -q -scale 0 1 0 100 $grid same-cm.tif
gdal_edit.py -units cm same-cm.tif
gdal_translate -q -scale 0 1 0 100 -mo units=cm $grid same-units.tif
gdal_translate -q -b 1 -b 1 $grid same-twice.tif
gdal_translate -q -of GTiff $grid degrees.tif && gdal_edit.py -units degree degrees.tif

# In these the east half of the grid is 0, and is marked as no-data in four ways.
gdalwarp -q -te 500000 5400000 500240 5400200 -dstalpha -ot Byte west.tif hidden-alpha.tif
gdal_translate -q -b 1 -mask 2 --config GDAL_TIFF_INTERNAL_MASK YES hidden-alpha.tif hidden-mask.tif
gdal_translate -q -b 1 -mask 2 --config GDAL_TIFF_INTERNAL_MASK NO hidden-alpha.tif hidden-msk.tif
gdal_translate -q -b 1 -mask none hidden-alpha.tif hidden-aux.tif
echo '<PAMDataset><PAMRasterBand band="1"><NoDataValue>0</NoDataValue></PAMRasterBand></PAMDataset>' > hidden-aux.tif.aux.xml

colours() { # NAME and the packed number as a formula of the height A
  gdal_calc.py --quiet -A $grid --type Byte --hideNoData --outfile "../$1.tif" \
    --calc "($2) // 65536" --calc "($2) // 256 % 256" --calc "($2) % 256"
  gdal_translate -q -a_nodata none "../$1.tif" "same-$1.tif"
}
colours mapbox "(A + 10000.0) * 10"
colours terrarium "(A + 32768.0) * 256"
gdal_translate -q -of PNG -co WORLDFILE=YES same-mapbox.tif same-png.png && cp same.prj same-png.prj
gdal_translate -q -of PNG -srcwin 0 0 20 20 same-terrarium.tif 2-2-1.png
gdal_translate -q -b 1 -b 1 -b 1 grey.tif picture.tif

awk 'BEGIN {
  print "ncols 121\nnrows 121\nxllcenter -71\nyllcenter -34\ncellsize 0.00833333333333333\nnodata_value -32767"
  for (r = 0; r < 121; r++) for (c = 0; c < 121; c++) printf "%d%s", r + c ? 3 * c - 2 * r : -32767, c < 120 ? " " : "\n"
}' > ../tile.asc
gdal_translate -q -a_srs EPSG:4326 -ot Int16 -of DTED ../tile.asc s34.dt0

rm -f "$here/downloads.zip" && python3 -m zipfile -c "$here/downloads.zip" *
