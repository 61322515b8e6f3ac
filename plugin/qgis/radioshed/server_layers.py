"""Recognises a loaded layer that the server already has."""

from __future__ import annotations

import re
from urllib.parse import parse_qsl, urlsplit

from qgis.core import QgsDataSourceUri, QgsFields, QgsMapLayer, QgsVectorLayer

from .server import Server, root_url


def name_of(layer: QgsMapLayer, server: Server) -> str | None:
    """Its name on the server; None if it is from elsewhere, or QGIS shows other data than that."""
    if isinstance(layer, QgsVectorLayer) and _is_altered(layer):
        return None
    return name_in_source(layer.providerType(), layer.source(), server)


def name_in_source(provider: str, source: str, server: Server) -> str | None:
    provider = provider.lower()
    if provider == "wfs" and re.match("https?://", source):
        pairs = [("url", source), *parse_qsl(urlsplit(source).query)]
    elif provider == "wfs":
        uri = QgsDataSourceUri(source)
        pairs = [(key, uri.param(key)) for key in ("url", "typename", "filter", "maxNumFeatures")]
        pairs.append(("filter", uri.sql()))
    elif provider in ("wcs", "wms"):
        pairs = parse_qsl(source)
    else:
        return None
    given = [(key.lower(), value) for key, value in pairs if value]
    names = [value for key, value in given if key in ("typename", "identifier", "layers")]
    url = dict(given).get("url", "")
    keys = {key.lower() for key, _ in given + parse_qsl(urlsplit(url).query)}
    if len(names) != 1 or keys & {"filter", "cql_filter", "bbox", "maxnumfeatures", "viewparams"}:
        return None
    try:
        root = root_url(url)
    except ValueError:
        return None
    # A workspace's own services lie one folder below the root, and leave the prefix out of names.
    parent, _, workspace = root.rpartition("/")
    name = names[0].replace("__", ":", 1) if provider == "wcs" else names[0]
    if root == server.url:
        return name
    if parent == server.url:
        return name if ":" in name else f"{workspace}:{name}"
    return None


def _is_altered(layer: QgsVectorLayer) -> bool:
    fields = layer.fields()
    own = QgsFields.FieldOrigin.OriginProvider
    return bool(
        layer.subsetString()
        or layer.isModified()
        or any(fields.fieldOrigin(index) != own for index in range(fields.count()))
    )
