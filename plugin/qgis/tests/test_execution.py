from __future__ import annotations

from qgis.core import QgsNetworkAccessManager

from mock_server import MockServer
from support import run


def test_shows_progress_and_warnings(wps: MockServer) -> None:
    wps.percents = [20, 70]
    wps.warnings = "warning: No dem was given.\nnote: cellSizeM is 5."
    outcome = run("link")
    assert outcome.progress_percent == [20, 70, 100]
    assert outcome.outputs["WARNINGS"] == wps.warnings
    assert wps.warnings in outcome.log


def test_shows_the_servers_refusal_alone(wps: MockServer) -> None:
    wps.failure = "radiusM is 0, but a number from 1 to 300000 m is expected."
    outcome = run("coverage")
    assert not outcome.ok
    assert wps.failure in outcome.log.splitlines()
    assert "Traceback" not in outcome.log


def test_cancel_dismisses_the_run(wps: MockServer) -> None:
    wps.percents = [10, 20, 30]
    outcome = run("link", cancel_when=lambda percent: percent >= 10)
    assert (wps.requests[-1]["request"], wps.requests[-1]["executionId"]) == ("Dismiss", "run-1")
    assert "dismissed" in outcome.log
    assert not outcome.outputs


def test_outlives_a_short_outage(wps: MockServer) -> None:
    wps.outages = 2
    assert run("link").ok
    assert wps.outages == 0


def test_an_expired_result_is_an_error(wps: MockServer) -> None:
    wps.result = b"<ExceptionReport><ExceptionText>Unknown output</ExceptionText></ExceptionReport>"
    outcome = run("link")
    assert not outcome.ok
    assert "Unknown output" in outcome.log


def test_names_a_time_out(wps: MockServer) -> None:
    wps.answers.clear()
    usual_ms = QgsNetworkAccessManager.timeout()
    QgsNetworkAccessManager.setTimeout(300)
    try:
        outcome = run("link")
    finally:
        QgsNetworkAccessManager.setTimeout(usual_ms)
    assert not outcome.ok
    assert "No answer from" in outcome.log
