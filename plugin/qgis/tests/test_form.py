import pytest
from processing.gui.wrappers import WidgetWrapperFactory
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
)

from support import algorithm

pytestmark = pytest.mark.usefixtures("wps")


@pytest.mark.parametrize(
    ("name", "kind", "label", "advanced"),
    [
        ("dem", "raster", "Terrain (DEM)", False),
        ("demLayer", "string", "Terrain (DEM) on the server", True),
        ("transmitters", "source", "Transmitters", False),
        ("quantity", "enum", "Quantity", False),
        ("radiusM", "number", "Radius (m)", False),
        ("powerDbm", "number", "Power (dBm)", True),
        ("groundReflection", "boolean", "Ground reflection", True),
        ("bounds", "extent", "Bounds", False),
        ("crs", "crs", "CRS of the result", True),
        ("calibration", "file", "Calibration", True),
    ],
)
def test_an_input_gets_its_widget(name: str, kind: str, label: str, advanced: bool) -> None:
    coverage = algorithm("coverage")
    parameter = coverage.parameterDefinition(name)
    assert (parameter.type(), parameter.description()) == (kind, label)
    assert bool(parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced) == advanced


def test_numbers_have_their_range_and_start_blank() -> None:
    coverage = algorithm("coverage")
    power, threads = (coverage.parameterDefinition(name) for name in ("powerDbm", "threads"))
    assert (power.minimum(), power.maximum(), power.defaultValue()) == (-100, 100, None)
    assert threads.dataType() == QgsProcessingParameterNumber.Type.Integer


def test_offers_the_servers_layers_by_kind() -> None:
    coverage = algorithm("coverage")
    hints = [
        coverage.parameterDefinition(name).metadata()["widget_wrapper"]["names"]
        for name in ("demLayer", "transmittersLayer")
    ]
    assert hints == [["city:dem", "town:dem"], ["town:sites"]]


def test_a_name_that_is_not_on_offer_is_kept() -> None:
    coverage, context = algorithm("coverage"), QgsProcessingContext()
    wrapper = WidgetWrapperFactory.create_wrapper(coverage.parameterDefinition("demLayer"), None)
    assert wrapper.value() is None
    assert wrapper.widget.findText("town:dem") > 0
    wrapper.setParameterValue("town:unadvertised", context)
    assert wrapper.parameterValue() == "town:unadvertised"
