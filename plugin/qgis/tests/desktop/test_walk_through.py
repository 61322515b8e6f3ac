"""A new user's first minutes, against the mock and against a real GeoServer."""

from __future__ import annotations

import json
import os
import subprocess
from collections.abc import Iterator
from pathlib import Path

import pytest
from qgis.core import QgsProject, QgsVectorFileWriter
from qgis.PyQt.QtCore import QThread, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox

import real_server
import window
from installing import REPOSITORY
from mock_planner import MockPlanner
from radioshed import settings
from radioshed.panel.dock import Dock
from radioshed.server import Server
from support import login
from window import SCENE, cells, click, degrees, drag, enter, map_file, pixel, press, settled

COMMAND = os.environ.get("RADIOSHED", str(REPOSITORY / "radioshed"))

pytestmark = pytest.mark.usefixtures("_window_never_waits")


@pytest.fixture
def _window_never_waits(monkeypatch: pytest.MonkeyPatch) -> Iterator[None]:
    """Fails if the window's own thread asks the server anything."""
    on_main_thread = []
    send = Server._send

    def watched(*arguments: object) -> bytes:
        on_main_thread.append(QThread.currentThread() == QApplication.instance().thread())
        return send(*arguments)

    monkeypatch.setattr(Server, "_send", watched)
    yield
    assert set(on_main_thread) == {False}


def place_drag_link_and_publish(panel: Dock, workspace: str) -> None:
    click(pixel(0, 0))
    assert settled(panel) == "The map is up to date."
    first = cells(map_file(panel))
    drag(pixel(0, 0), pixel(-300, 200))
    assert settled(panel) == "The map is up to date."
    assert cells(map_file(panel)) != first
    (site,) = panel.plan.sites.all()
    assert tuple(site.position) == pytest.approx(degrees(pixel(-300, 200)), abs=1e-7)

    window.show_tab(panel, "Link")
    click(pixel(-300, 200))
    click(pixel(600, -400))
    window.wait_for(panel.link_tab.profile.isVisible)

    window.show_tab(panel, "Publish")
    tab = panel.publish_tab
    enter(tab.workspace.lineEdit(), workspace)
    enter(tab.name, "north")
    press(tab.button)
    window.wait_for(lambda: not tab.lane.is_busy())
    assert tab.layer_name.text() == f"{workspace}:north", tab.status.message.text()
    press(tab.copy)


def test_on_the_mock(panel: Dock, mock: MockPlanner, tmp_path: Path) -> None:
    place_drag_link_and_publish(panel, "town")
    maps, (link,), (published,) = (mock.of(each) for each in ("Coverage", "Link", "Publish"))
    assert [each.literals.get("cellSizeM") for each in maps] == ["25", None, "25", None]
    assert Path(map_file(panel)).read_bytes() == maps[-1].result
    assert maps[-1].literals == {"radiusM": "2000"}
    assert link.literals["receiverPreset"] == "lte_handset"
    assert [row["properties"]["azimuth_deg"] for row in maps[-1].sites()] == [0, 120, 240]

    # The three layers and, for publishing, the sites.
    assert len(mock.of("Upload")) == 4
    assert all(each.sent_inline == {"transmitters"} for each in [*maps, link])
    (tmp_path / "sent.tif").write_bytes(maps[-1].files["dem"])
    assert cells(str(tmp_path / "sent.tif")) == cells(str(SCENE / "dem.tif"))
    assert link.files == published.files == maps[-1].files

    far = [float(link.literals[name]) for name in ("rxLon", "rxLat")]
    assert far == pytest.approx(degrees(pixel(600, -400)), abs=1e-7)
    assert "Blocked by the ground at 500 m" in panel.link_tab.budget.text()
    assert "raise A to 48 m or B to 20 m" in panel.link_tab.budget.text()
    assert QApplication.clipboard().text() == f"{mock.url}/wms"


@pytest.mark.skipif(not real_server.URL, reason=real_server.SKIP_REASON)
def test_on_geoserver_the_pixels_are_the_command_lines(tmp_path: Path) -> None:
    window.load_scene()
    window.connect(real_server.URL, login(*real_server.LOGIN.split(":", 1)))
    panel = window.open_panel()
    with real_server.new_workspace() as workspace:
        place_drag_link_and_publish(panel, workspace)
        query = f"service=WCS&version=2.0.1&request=GetCoverage&coverageId={workspace}__north"
        (tmp_path / "published.tif").write_bytes(real_server.ask("GET", f"wcs?{query}"))
        layers = real_server.ask("GET", "wms?service=WMS&request=GetCapabilities")
    assert f"<Name>{workspace}:north</Name>".encode() in layers
    assert QApplication.clipboard().text() == f"{real_server.URL}/wms"

    sites, layer = str(tmp_path / "sites.gpkg"), panel.plan.sites.layer()
    options = QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, sites, layer.transformContext(), options)
    flags = [f"--transmitters={sites}", "--receiver-preset=lte_handset", f"--dem={SCENE}/dem.tif"]
    flags += [f"--{name}={SCENE}/{name}.geojson" for name in ("buildings", "foliage")]
    expected = str(tmp_path / "expected.tif")
    subprocess.run([COMMAND, "coverage", *flags, "--radius-m=2000", "-o", expected], check=True)
    assert cells(map_file(panel)) == cells(expected)
    assert cells(str(tmp_path / "published.tif")) == cells(expected)

    lon, lat = (round(each, 7) for each in degrees(pixel(600, -400)))
    flags += [f"--rx-lon={lon}", f"--rx-lat={lat}", "--compare=none"]
    link = panel.link_tab.profile.result
    assert link.report == json.loads(subprocess.check_output([COMMAND, "link", *flags]))
    # The drawing's own geometry agrees with the server's.
    range_m, top_m = link.obstacle
    worst = link.report["worst_obstacle"]
    assert link.line_m(range_m) - top_m == pytest.approx(worst["clearance_m"], abs=0.05)
    assert link.zone_m(range_m) == pytest.approx(worst["fresnel_radius_m"], abs=0.05)


def test_the_first_map_takes_four_actions(mock: MockPlanner) -> None:
    def type_the_address_and_confirm() -> None:
        dialog = QApplication.activeModalWidget()
        # Xvfb has no window manager to give the dialog the keyboard.
        QApplication.setActiveWindow(dialog)
        QTest.keyClicks(dialog.focusWidget(), mock.url)
        press(dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok))

    window.load_scene()
    answer = QTimer()
    answer.timeout.connect(
        lambda: QApplication.activeModalWidget() and type_the_address_and_confirm()
    )
    answer.start(50)
    panel = window.open_panel()
    answer.stop()
    assert settings.url() == mock.url
    click(pixel(0, 0))
    window.wait_for(lambda: panel.status.message.text() == "The map is up to date.")
    assert set(mock.of("Coverage")[-1].files) == {"transmitters", "dem", "buildings", "foliage"}
    assert panel.coverage.map.layer().renderer().type() == "singlebandpseudocolor"
    assert QgsProject.instance().layerTreeRoot().findLayer(panel.coverage.map.layer()).isExpanded()
