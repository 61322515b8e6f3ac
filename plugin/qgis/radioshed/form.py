"""Turns a process's inputs into Processing parameters."""

from __future__ import annotations

import html

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from .description import Input, Kind, Process, words
from .offer import Offer

# The settings that many processes share and few runs change. An input that is not listed, such as
# one of a newer process, stays in view.
_ADVANCED = {
    *("id", "lon", "lat", "heightM", "frequencyMhz", "powerDbm", "gainDbi", "azimuthDeg"),
    *("downtiltDeg", "hBeamwidthDeg", "vBeamwidthDeg", "polarization", "pattern"),
    *("demUnit", "heightAttribute", "buildingHeightM", "foliageHeightAttribute", "foliageHeightM"),
    *("groundReflection", "streetScatter", "earthRadiusFactor", "threads", "calibration"),
    *("maxReflections", "maxDiffractions", "refractivityGradient", "surfaceRefractivity"),
    *("timePercent", "bandwidthMhz", "noiseFigureDb", "compare"),
    *("crs", "inputCrs", "fieldMap", "encoding", "canopy", "canopyLayer"),
}

_LABELS = {
    "dem": "Terrain (DEM)",
    "demUnit": "Unit of the elevations",
    "id": "Transmitter name",
    "lon": "Transmitter longitude",
    "lat": "Transmitter latitude",
    "heightM": "Antenna height",
    "hBeamwidthDeg": "Horizontal beamwidth",
    "vBeamwidthDeg": "Vertical beamwidth",
    "heightAttribute": "Building height attribute",
    "buildingHeightM": "Default building height",
    "foliageHeightM": "Default foliage height",
    "crs": "CRS of the result",
    "inputCrs": "CRS of inputs that state none",
    "fieldMap": "Column names",
    "rxLon": "Receiver longitude",
    "rxLat": "Receiver latitude",
    "rxGainDbi": "Receiver gain",
    "levelsDbm": "Levels (dBm)",
    "live": "Live: follow edits to the input layers",
}

_NAME_KINDS = (Kind.RASTER_NAME, Kind.VECTOR_NAME)


def parameters(process: Process, offer: Offer) -> list[QgsProcessingParameterDefinition]:
    definitions = []
    for each in process.inputs:
        definition = _definition(each, offer)
        definition.setHelp(html.escape(each.abstract))
        if _is_advanced(each, process):
            definition.setFlags(
                definition.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced
            )
        definitions.append(definition)
    return definitions


def label(item: Input) -> str:
    """Such as "Cell size (m)" for cellSizeM."""
    if item.kind in _NAME_KINDS:
        return _noun(item.name[: -len("Layer")], "") + " on the server"
    unit = item.range.unit if item.range else ""
    return _noun(item.name, unit) + (f" ({unit})" if unit else "")


def _noun(name: str, unit: str) -> str:
    parts = words(name)
    if len(parts) > 1 and unit.lower().replace("/", "").startswith(parts[-1]):
        parts.pop()
    return _LABELS.get(name, " ".join(parts).capitalize())


def _is_advanced(item: Input, process: Process) -> bool:
    if item.required:
        return False
    if item.kind in _NAME_KINDS and process.has_input(item.name[: -len("Layer")]):
        return True
    # Without a table of transmitters, such inputs as the frequency are the main ones.
    return item.name in _ADVANCED and process.has_input("transmittersLayer")


def _definition(item: Input, offer: Offer) -> QgsProcessingParameterDefinition:
    name, text, optional = item.name, label(item), not item.required
    if item.range is not None and item.kind in (Kind.NUMBER, Kind.WHOLE_NUMBER):
        types = QgsProcessingParameterNumber.Type
        return QgsProcessingParameterNumber(
            name,
            text,
            types.Integer if item.kind is Kind.WHOLE_NUMBER else types.Double,
            item.default,
            optional and item.default is None,
            item.range.least,
            item.range.most,
        )
    if item.kind is Kind.FLAG:
        return QgsProcessingParameterBoolean(name, text, item.default == "true")
    if item.kind is Kind.CHOICE:
        return QgsProcessingParameterEnum(
            name,
            text,
            list(item.options),
            defaultValue=item.default,
            optional=optional and item.default is None,
            usesStaticStrings=True,
        )
    if item.kind is Kind.TABLE:
        any_table = [QgsProcessing.SourceType.TypeVector]
        return QgsProcessingParameterFeatureSource(name, text, any_table, optional=optional)
    if item.kind is Kind.RASTER:
        return QgsProcessingParameterRasterLayer(name, text, optional=optional)
    if item.kind in (Kind.FILE, Kind.FILE_AS_TEXT):
        return QgsProcessingParameterFile(name, text, optional=optional)
    if item.kind is Kind.CRS:
        return QgsProcessingParameterCrs(name, text, optional=optional)
    if item.kind is Kind.BOUNDS:
        return QgsProcessingParameterExtent(name, text, optional=optional)
    definition = QgsProcessingParameterString(name, text, item.default, optional=optional)
    names = {Kind.RASTER_NAME: offer.rasters, Kind.VECTOR_NAME: offer.vectors}.get(item.kind)
    if names:
        # By its path, so that only a dialog imports it.
        widget = {"class": f"{__package__}.name_widget.NameWidget", "names": names}
        definition.setMetadata({"widget_wrapper": widget})
    return definition
