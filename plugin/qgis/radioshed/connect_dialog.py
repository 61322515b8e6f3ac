"""Asks for the server and the log-in, which Processing's options take only as a bare id."""

from __future__ import annotations

from qgis.gui import QgsAuthConfigSelect
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QMessageBox,
    QWidget,
)

from . import settings


def ask(parent: QWidget) -> bool:
    """Whether the user confirmed, and so saved, the settings."""
    dialog = QDialog(parent)
    dialog.setWindowTitle("Connect to a Radioshed Server")
    url = QLineEdit(settings.url())
    url.setPlaceholderText("https://example.org/geoserver")
    # The dialog's first child gets the keyboard, so the form adopts this one after the URL.
    login = QgsAuthConfigSelect()
    login.setConfigId(settings.authcfg())
    buttons = QDialogButtonBox()
    buttons.addButton(QDialogButtonBox.StandardButton.Ok)
    buttons.addButton(QDialogButtonBox.StandardButton.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    form = QFormLayout(dialog)
    form.addRow("GeoServer URL", url)
    form.addRow("Log-in", login)
    form.addRow(buttons)
    while dialog.exec():
        try:
            settings.save(url.text(), login.configId())
        except ValueError as problem:
            QMessageBox.warning(dialog, "Radioshed", str(problem))
        else:
            return True
    return False
