from __future__ import annotations

import pytest

from radioshed.server import Server
from radioshed.server_layers import name_in_source

ROOT = "https://example.org/geoserver"


@pytest.mark.parametrize(
    ("provider", "source", "name"),
    [
        ("WFS", f"typename='town:sites' url='{ROOT}/wfs' version='auto'", "town:sites"),
        ("WFS", f"typename='sites' url='{ROOT}/town/ows'", "town:sites"),
        ("WFS", f"{ROOT}/wfs?SERVICE=WFS&TYPENAME=town:sites", "town:sites"),
        ("wcs", f"cache=PreferNetwork&identifier=town:dem&url={ROOT}/wcs", "town:dem"),
        ("wms", f"crs=EPSG:4326&layers=town:dem&styles&url={ROOT}/wms?", "town:dem"),
        ("wms", f"layers=town:dem&layers=town:canopy&url={ROOT}/wms", None),
        ("WFS", f"typename='town:sites' url='{ROOT}2/wfs'", None),
        ("WFS", f"typename='town:sites' url='{ROOT}/wfs' filter='height > 9'", None),
        ("WFS", f"typename='town:sites' url='{ROOT}/wfs?CQL_FILTER=height>9'", None),
        ("ogr", "sites.gpkg", None),
    ],
)
def test_only_a_whole_layer_of_the_server_has_a_name(
    provider: str, source: str, name: str | None
) -> None:
    assert name_in_source(provider, source, Server(ROOT)) == name
