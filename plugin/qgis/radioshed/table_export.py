"""Writes features for a request: GeoJSON in their own CRS, or CSV if they have no geometry."""

from __future__ import annotations

import csv
import io
import json
import math
from collections.abc import Iterator

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeedback,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from .description import CSV, JSON
from .errors import CancelledError
from .execution import Payload

# A tenth of a millimetre, in degrees.
_DECIMALS = 9


def export(
    source: QgsProcessingFeatureSource,
    transforms: QgsCoordinateTransformContext,
    feedback: QgsFeedback,
) -> Payload:
    if has_geometry(source):
        return Payload(JSON, _geojson(source, transforms, feedback).encode())
    text = io.StringIO()
    table = csv.writer(text)
    table.writerow(source.fields().names())
    table.writerows(_values(each) for each in features(source, QgsFeatureRequest(), feedback))
    return Payload(CSV, text.getvalue().encode())


def has_geometry(source: QgsProcessingFeatureSource) -> bool:
    return bool(source.wkbType() != QgsWkbTypes.Type.NoGeometry)


def features(
    source: QgsProcessingFeatureSource, request: QgsFeatureRequest, feedback: QgsFeedback
) -> Iterator[QgsFeature]:
    """With the invalid ones, which the server repairs and Processing would stop at."""
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(request, unchecked):
        if feedback.isCanceled():
            raise CancelledError
        yield feature


def _geojson(
    source: QgsProcessingFeatureSource,
    transforms: QgsCoordinateTransformContext,
    feedback: QgsFeedback,
) -> str:
    crs = source.sourceCrs()
    request = QgsFeatureRequest()
    if crs.isValid() and not crs.authid().startswith("EPSG:"):
        # A crs member can only name a code.
        crs = QgsCoordinateReferenceSystem("EPSG:4326")
        request.setDestinationCrs(crs, transforms)
    names = source.fields().names()
    # QGIS's own exporter adds row numbers as ids, which the server would take for names.
    rows = ",\n".join(
        '{"type":"Feature","properties":'
        + json.dumps(dict(zip(names, _values(each))))
        + ',"geometry":'
        + (each.geometry().asJson(_DECIMALS) if each.hasGeometry() else "null")
        + "}"
        for each in features(source, request, feedback)
    )
    member = json.dumps({"type": "name", "properties": {"name": crs.authid()}})
    head = f'"crs":{member},' if crs.isValid() else ""
    return f'{{"type":"FeatureCollection",{head}"features":[\n{rows}]}}'


def _values(feature: QgsFeature) -> list[object]:
    return [_plain(value) for value in feature.attributes()]


def _plain(value: object) -> object:
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, (str, int)):
        return value
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate) or None
    if isinstance(value, (list, dict)):
        return json.dumps(value, default=str)
    # NULL, or a blob.
    return None
