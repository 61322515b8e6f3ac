"""A list of layer names that also takes a typed one.

QGIS's own list blanks a name that it lacks, such as that of a new or unadvertised layer. QGIS 3.22
has no other way than a Python wrapper to give one string parameter its own widget.
"""

from __future__ import annotations

from processing.gui.wrappers import WidgetWrapper
from qgis.PyQt.QtWidgets import QComboBox


class NameWidget(WidgetWrapper):
    def createWidget(self, names: list[str]) -> QComboBox:
        box = QComboBox()
        box.setEditable(True)
        box.addItems(["", *names])
        box.setToolTip(self.parameterDefinition().toolTip())
        return box

    def setValue(self, value: object) -> None:
        self.widget.setEditText(str(value or ""))

    def value(self) -> str | None:
        return str(self.widget.currentText()).strip() or None
