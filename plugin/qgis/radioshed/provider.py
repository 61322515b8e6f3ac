"""Keeps the toolbox in step with the server."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsApplication,
    QgsFeedback,
    QgsMessageLog,
    QgsProcessingProvider,
    QgsTask,
)

from . import offer, settings
from .algorithm import Algorithm
from .errors import ServerError
from .offer import Offer
from .server import Server

_BACKGROUND_TIMEOUT_S = 30
_BLOCKING_TIMEOUT_S = 5


class Provider(QgsProcessingProvider):
    """Shows the server's last known offer at once, and then asks for the present one."""

    def __init__(self, in_background: bool) -> None:
        """Asking in the background needs an event loop, which qgis_process lacks."""
        super().__init__()
        self._in_background = in_background
        self._server: Server | None = None
        self._offer: Offer | None = None
        self._problem = ""
        self._awaits_unlock = False
        self._inquiry: _Inquiry | None = None

    def id(self) -> str:
        return "radioshed"

    def name(self) -> str:
        return "Radioshed"

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def problem(self) -> str:
        """Why the server could not be asked; empty if it could."""
        return self._problem

    def load(self) -> bool:
        settings.register(self.name(), self.icon())
        QgsApplication.authManager().masterPasswordVerified.connect(self._on_unlock)
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        self._drop_inquiry()
        QgsApplication.authManager().masterPasswordVerified.disconnect(self._on_unlock)
        settings.unregister()

    def loadAlgorithms(self) -> None:
        """Processing also calls this when its options are saved."""
        if self._adopt_settings() and self._server is not None:
            # Merely starting QGIS should not ask for the master password.
            self._awaits_unlock = (
                self._offer is not None
                and bool(self._server.authcfg)
                and not QgsApplication.authManager().masterPasswordIsSet()
            )
            if not self._awaits_unlock:
                self._inquire(self._server, None)
        if self._server is not None and self._offer is not None:
            for process in self._offer.processes():
                self.addAlgorithm(Algorithm(self._server, process, self._offer))

    def reconnect(self, tell: Callable[[bool, str], None]) -> None:
        """Asks the server again, and then tells whether that worked, with a message."""
        self._adopt_settings()
        self._awaits_unlock = False
        if self._server is not None:
            self._inquire(self._server, tell)
        self.refreshAlgorithms()

    def _adopt_settings(self) -> bool:
        """Whether they name another server or log-in than before."""
        try:
            server = settings.server()
        except ValueError as problem:
            server = None
            self._note(str(problem))
        if server == self._server:
            return False
        self._drop_inquiry()
        self._server = server
        self._offer = offer.recall(server) if server else None
        return True

    def _on_unlock(self, verified: bool) -> None:
        if verified and self._awaits_unlock and self._in_background and self._server:
            self._awaits_unlock = False
            self._inquire(self._server, None)

    def _inquire(self, server: Server, tell: Callable[[bool, str], None] | None) -> None:
        def take(answer: Offer | str) -> None:
            self._inquiry = None
            if isinstance(answer, str):
                self._note(answer)
            else:
                self._problem = ""
                offer.remember(server, answer)
                if answer != self._offer:
                    self._offer = answer
                    if self._in_background:
                        self.refreshAlgorithms()
            if tell is not None:
                tell(not self._problem, self._problem or "Connected. See the Processing Toolbox.")

        self._drop_inquiry()
        if self._in_background:
            self._inquiry = _Inquiry(server, take)
            QgsApplication.taskManager().addTask(self._inquiry)
        else:
            take(_ask(server, QgsFeedback(), _BLOCKING_TIMEOUT_S))

    def _drop_inquiry(self) -> None:
        if self._inquiry is not None:
            self._inquiry.abandon()
            self._inquiry = None

    def _note(self, problem: str) -> None:
        self._problem = problem
        QgsMessageLog.logMessage(problem, self.name())


class _Inquiry(QgsTask):
    def __init__(self, server: Server, take: Callable[[Offer | str], None]) -> None:
        super().__init__("Asking the Radioshed server for its processes")
        self._server = server
        self._take: Callable[[Offer | str], None] | None = take
        self._feedback = QgsFeedback()
        self._answer: Offer | str = "The connection was cancelled."

    def run(self) -> bool:
        self._answer = _ask(self._server, self._feedback, _BACKGROUND_TIMEOUT_S)
        return True

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def abandon(self) -> None:
        self._take = None
        self._feedback.cancel()

    def finished(self, result: bool) -> None:
        if self._take is not None:
            self._take(self._answer)


def _ask(server: Server, feedback: QgsFeedback, timeout_s: float) -> Offer | str:
    """The offer, or why there is none."""
    try:
        return offer.fetch(server, feedback, timeout_s)
    except ServerError as problem:
        return str(problem)
