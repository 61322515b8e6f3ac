"""Registers the provider and its menu entry."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QAction

from . import connect_dialog
from .provider import Provider

_MENU = "Radioshed"


class Plugin:
    def __init__(self, iface: QgisInterface | None) -> None:
        self._iface = iface
        self._provider: Provider | None = None
        self._action: QAction | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider(in_background=self._iface is not None)
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is not None:
            self._action = QAction("Connect to Server…", self._iface.mainWindow())
            self._action.triggered.connect(self._connect)
            self._iface.addPluginToWebMenu(_MENU, self._action)

    def unload(self) -> None:
        if self._iface is not None and self._action is not None:
            self._iface.removePluginWebMenu(_MENU, self._action)
            self._action = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None

    def _connect(self) -> None:
        iface, provider = self._iface, self._provider
        if iface is not None and provider is not None and connect_dialog.ask(iface.mainWindow()):
            bar = iface.messageBar()

            def tell(connected: bool, message: str) -> None:
                (bar.pushSuccess if connected else bar.pushWarning)(_MENU, message)

            provider.reconnect(tell)
