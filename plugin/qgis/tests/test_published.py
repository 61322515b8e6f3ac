"""A published map comes back as a WMS layer."""

from __future__ import annotations

import json
from urllib.parse import quote

from mock_server import MockServer, literal
from support import connected, run


class _Publisher(MockServer):
    """Its WMS lists what has been published so far."""

    def __init__(self) -> None:
        super().__init__()
        self.processes = {"rf:Publish": (literal("name"), "application/json")}
        self.names: list[str] = []

    def execute(self, document: bytes) -> str:
        status = super().execute(document)
        name, wms = self.literals["name"], f"{self.url}/ows"
        self.names.append(name)
        uri = f"crs=CRS:84&format=image/png&layers={name}&styles&url={quote(wms, safe='')}"
        self.result = json.dumps({"layer": name, "wms": wms, "qgis_uri": uri}).encode()
        return status

    def answer(self, query: dict[str, str]) -> str | bytes:
        # Only QGIS's own WMS client asks in capitals.
        if "SERVICE" not in query:
            return super().answer(query)
        layers = "".join(
            f"<Layer><Name>{each}</Name><CRS>CRS:84</CRS>"
            '<BoundingBox CRS="CRS:84" minx="9" miny="49" maxx="10" maxy="50"/></Layer>'
            for each in self.names
        )
        return (
            '<WMS_Capabilities version="1.3.0"><Capability>'
            "<Request><GetMap><Format>image/png</Format></GetMap></Request>"
            f"<Layer>{layers}</Layer></Capability></WMS_Capabilities>"
        )


def test_a_layer_loads_although_qgis_has_cached_the_list_without_it() -> None:
    with _Publisher() as server, connected(server.url):
        for name in ("first", "second"):
            outcome = run("publish", name=name)
            assert "OUTPUT" in outcome.outputs, outcome.log
            layer = outcome.context.getMapLayer(outcome.outputs["OUTPUT"])
            assert (layer.name(), layer.extent().xMinimum()) == (name, 9)
