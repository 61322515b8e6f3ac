"""The provider's two settings, in Processing's options."""

from __future__ import annotations

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsSettings
from qgis.PyQt.QtGui import QIcon

from .server import Server, root_url

_URL = "RADIOSHED_URL"
_AUTHCFG = "RADIOSHED_AUTHCFG"
_SECTION = "Processing/Configuration/"


def register(group: str, icon: QIcon) -> None:
    ProcessingConfig.settingIcons[group] = icon
    for setting in (
        Setting(group, _URL, "GeoServer URL", "", validator=_check_url),
        Setting(group, _AUTHCFG, "Authentication configuration id", ""),
    ):
        ProcessingConfig.addSetting(setting)
        setting.read()


def unregister() -> None:
    ProcessingConfig.removeSetting(_URL)
    ProcessingConfig.removeSetting(_AUTHCFG)


def url() -> str:
    return str(QgsSettings().value(_SECTION + _URL) or "").strip()


def authcfg() -> str:
    return str(QgsSettings().value(_SECTION + _AUTHCFG) or "").strip()


def server() -> Server | None:
    """None until a URL is set. Raises ValueError for a bad one."""
    return Server(root_url(url()), authcfg()) if url() else None


def save(new_url: str, new_authcfg: str) -> None:
    """Raises ValueError for a bad URL."""
    ProcessingConfig.setSettingValue(_URL, new_url.strip())
    ProcessingConfig.setSettingValue(_AUTHCFG, new_authcfg)


def _check_url(text: str) -> None:
    if text.strip():
        root_url(text)
