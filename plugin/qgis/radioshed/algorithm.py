"""A WPS process as a Processing algorithm."""

from __future__ import annotations

import html
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputString,
)

from . import execution, form
from .arguments import Arguments
from .description import Process
from .errors import CancelledError, ServerError
from .offer import Offer
from .results import OUTPUT, Result, Run
from .server import Server

WARNINGS = "WARNINGS"


class Algorithm(QgsProcessingAlgorithm):
    _arguments: Arguments

    def __init__(self, server: Server, process: Process, offer: Offer) -> None:
        super().__init__()
        self._server = server
        self._process = process
        self._offer = offer
        self._result = Result.of(process)

    def createInstance(self) -> Algorithm:
        return Algorithm(self._server, self._process, self._offer)

    def name(self) -> str:
        return self._process.name.lower()

    def displayName(self) -> str:
        return self._process.title

    def shortHelpString(self) -> str:
        return html.escape(
            f"{self._process.abstract}\n"
            f"Runs {self._process.identifier} at {self._server.url}. Inputs are sent there.\n"
            "Point at an input for its help."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for definition in form.parameters(self._process, self._offer):
            self.addParameter(definition)
        self._result.declare(self)
        self.addOutput(QgsProcessingOutputString(WARNINGS, "Warnings and notes"))

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        self._arguments = Arguments(self._server, self._process, context)
        try:
            for item in self._process.inputs:
                definition = self.parameterDefinition(item.name)
                self._arguments.add(item, definition, parameters.get(item.name))
        except QgsProcessingException as problem:
            # Raised from here, it would be shown as a traceback.
            feedback.reportError(str(problem), True)
            return False
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        has_file = self.parameterDefinition(OUTPUT) is not None
        file = Path(self.parameterAsOutputLayer(parameters, OUTPUT, context) if has_file else "")
        mime_type = self._result.mime_type(file)
        quantity = self._arguments.literals.get("quantity")
        try:
            inputs = self._arguments.export(feedback)
            feedback.pushInfo(f"Sending {', '.join(inputs)} to {self._server.url}")
            answer = execution.execute(self._server, self._process, inputs, mime_type, feedback)
            run = Run(self._server, self._process, quantity, file, context, feedback)
            outputs, notices = self._result.deliver(answer, run)
        except CancelledError:
            context.setLayersToLoadOnCompletion({})
            return {}
        except (ServerError, OSError) as problem:
            raise QgsProcessingException(str(problem)) from None
        for line in notices:
            (feedback.pushInfo if line.startswith("note:") else feedback.pushWarning)(line)
        feedback.setProgress(100)
        return {**outputs, WARNINGS: "\n".join(notices)}
