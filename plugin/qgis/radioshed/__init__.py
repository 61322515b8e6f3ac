"""Radioshed's WPS processes as QGIS Processing algorithms."""

from __future__ import annotations

from qgis.gui import QgisInterface

from .plugin import Plugin


def classFactory(iface: QgisInterface | None) -> Plugin:
    """QGIS's entry point. There is no interface under qgis_process."""
    return Plugin(iface)
