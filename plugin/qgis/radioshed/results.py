"""Where each kind of result goes, and how it gets onto the map."""

from __future__ import annotations

import json
import mimetypes
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsNetworkAccessManager,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl

from . import styling
from .description import CSV, GEOTIFF, JSON, Process
from .execution import Answer
from .server import Server

OUTPUT = "OUTPUT"

_EXTENSIONS = {
    JSON: ["json", "geojson"],
    CSV: ["csv"],
    "image/svg+xml": ["svg"],
    "application/vnd.google-earth.kmz": ["kmz"],
}
_MOST_LOGGED_BYTES = 4000


@dataclass(frozen=True)
class Run:
    server: Server
    process: Process
    literals: Mapping[str, str]
    file: Path
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback

    def load(self, layer: QgsMapLayer) -> None:
        self.context.temporaryLayerStore().addMapLayer(layer)
        details = QgsProcessingContext.LayerDetails(layer.name(), self.context.project(), OUTPUT)
        details.forceName = True
        self.context.addLayerToLoadOnCompletion(layer.id(), details)

    def save_style(self, layer: QgsMapLayer) -> None:
        """Beside the file, where QGIS finds it whenever the file is opened again."""
        layer.saveNamedStyle(str(self.file.with_suffix(".qml")))


class Result(ABC):
    def __init__(self, process: Process) -> None:
        self._process = process

    @staticmethod
    def of(process: Process) -> Result:
        if process.name == "Publish":
            return _Published(process)
        return _Raster(process) if GEOTIFF in process.result_mime_types else _Document(process)

    @abstractmethod
    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        """Adds the destination or the outputs."""

    @abstractmethod
    def mime_type(self, file: Path) -> str:
        """The format to ask the server for."""

    @abstractmethod
    def deliver(self, answer: Answer, run: Run) -> tuple[dict[str, Any], list[str]]:
        """The algorithm's outputs, and the server's warnings and notes."""


class _Raster(Result):
    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        algorithm.addParameter(QgsProcessingParameterRasterDestination(OUTPUT, self._process.title))

    def mime_type(self, file: Path) -> str:
        return GEOTIFF

    def deliver(self, answer: Answer, run: Run) -> tuple[dict[str, Any], list[str]]:
        run.file.write_bytes(answer.content)
        # QGIS would show the statistics of the raster that had this name before.
        Path(f"{run.file}.aux.xml").unlink(missing_ok=True)
        layer = QgsRasterLayer(str(run.file), "", "gdal")
        if not layer.isValid():
            raise QgsProcessingException("The server's result is not a raster.")
        if sld := styling.style_file(self._process, run.literals):
            styling.style_raster(layer, sld.read_bytes())
            run.save_style(layer)
        if run.context.willLoadLayerOnCompletion(str(run.file)):
            if sld and "quantity" in run.literals:
                details = run.context.layersToLoadOnCompletion()[str(run.file)]
                details.name = styling.title(sld.read_bytes())
                run.context.addLayerToLoadOnCompletion(str(run.file), details)
            # Processing would open the file without its style, but first looks for it here.
            run.context.temporaryLayerStore().addMapLayer(layer)
        return {OUTPUT: str(run.file)}, answer.notices


class _Document(Result):
    """A file in the format that its extension names."""

    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        filters = ";;".join(
            f"{extension.upper()} files (*.{extension})" for extension in self._formats()
        )
        algorithm.addParameter(QgsProcessingParameterFileDestination(OUTPUT, "Result", filters))

    def mime_type(self, file: Path) -> str:
        formats = self._formats()
        extension = file.suffix[1:].lower()
        if extension not in formats:
            raise QgsProcessingException(
                f"The result is to be {file.name}, but one of these endings is expected: "
                + ", ".join(formats)
            )
        return formats[extension]

    def deliver(self, answer: Answer, run: Run) -> tuple[dict[str, Any], list[str]]:
        run.file.write_bytes(answer.content)
        mime_type = self.mime_type(run.file)
        if mime_type == CSV or (mime_type.endswith("json") and _is_geojson(answer.content)):
            layer = QgsVectorLayer(str(run.file), self._process.title, "ogr")
            sld = styling.style_file(self._process, run.literals)
            if sld and layer.isSpatial() and layer.loadSldStyle(str(sld))[1]:
                run.save_style(layer)
            run.load(layer)
        elif mime_type == JSON and len(answer.content) <= _MOST_LOGGED_BYTES:
            run.feedback.pushConsoleInfo(answer.content.decode(errors="replace"))
        return {OUTPUT: str(run.file)}, answer.notices

    def _formats(self) -> dict[str, str]:
        """MIME types by extension, the default first."""
        return {
            extension: mime_type
            for mime_type in self._process.result_mime_types
            for extension in _EXTENSIONS.get(mime_type)
            or [(mimetypes.guess_extension(mime_type) or ".dat")[1:]]
        }


class _Published(Result):
    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        algorithm.addOutput(QgsProcessingOutputRasterLayer(OUTPUT, "Published layer"))
        algorithm.addOutput(QgsProcessingOutputString("LAYER", "Name on the server"))
        algorithm.addOutput(QgsProcessingOutputString("WMS", "WMS address"))

    def mime_type(self, file: Path) -> str:
        return JSON

    def deliver(self, answer: Answer, run: Run) -> tuple[dict[str, Any], list[str]]:
        published = json.loads(answer.content)
        name, wms = published["layer"], published["wms"]
        run.feedback.pushInfo(f"Published as {name} at {wms}")
        outputs = {"LAYER": name, "WMS": wms}
        login = f"&authcfg={run.server.authcfg}" if run.server.authcfg else ""
        _forget_capabilities(wms)
        layer = QgsRasterLayer(published["qgis_uri"] + login, name, "wms")
        if layer.isValid():
            run.load(layer)
            outputs[OUTPUT] = layer.id()
        else:
            run.feedback.reportError(f"QGIS cannot open it: {layer.error().summary()}")
        return outputs, published.get("warnings", [])


def _forget_capabilities(wms: str) -> None:
    """QGIS opens a layer from its cached list of the server's layers, which lacks a new one."""
    cache = QgsNetworkAccessManager.instance().cache()
    if cache is not None:
        cache.remove(QUrl(f"{wms}?SERVICE=WMS&REQUEST=GetCapabilities"))


def _is_geojson(content: bytes) -> bool:
    """Reports have the same MIME type."""
    document = json.loads(content)
    return isinstance(document, dict) and document.get("type") == "FeatureCollection"
