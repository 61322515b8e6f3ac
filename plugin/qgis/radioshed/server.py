"""HTTP to one GeoServer, through QGIS's proxy, certificate and authentication settings."""

from __future__ import annotations

import re
from dataclasses import dataclass
from urllib.parse import urlencode, urlsplit

from qgis.core import QgsApplication, QgsFeedback, QgsNetworkAccessManager
from qgis.PyQt.QtCore import QByteArray, QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from .errors import CancelledError, ServerError, UnreachableError

_CANCEL_CHECK_MS = 100


def root_url(text: str) -> str:
    """GeoServer's root, from that or from the address of its home page or of a service."""
    parts = urlsplit(text.strip())
    if parts.scheme not in ("http", "https") or not parts.hostname:
        raise ValueError("A URL such as https://example.org/geoserver is expected.")
    if "@" in parts.netloc:
        raise ValueError("Leave the password out of the URL, and choose a log-in instead.")
    path = re.sub(r"/(ows|wps|wms|wfs|wcs|web)$", "", parts.path.rstrip("/"), flags=re.IGNORECASE)
    return f"{parts.scheme}://{parts.netloc.lower()}{path}"


@dataclass(frozen=True)
class Server:
    url: str
    authcfg: str = ""

    def get(self, feedback: QgsFeedback | None = None, **query: str) -> bytes:
        return self._send(urlencode(query), None, feedback)

    def follow(self, link: str, feedback: QgsFeedback | None = None) -> bytes:
        """Asks this server for a link's query, whatever host it names.

        So the log-in goes nowhere else, and a server behind a proxy need not know its address.
        """
        return self._send(urlsplit(link).query, None, feedback)

    def post(self, document: bytes) -> bytes:
        return self._send("", document, None)

    def _send(self, query: str, body: bytes | None, feedback: QgsFeedback | None) -> bytes:
        if feedback is not None and feedback.isCanceled():
            raise CancelledError
        request = QNetworkRequest(QUrl(f"{self.url}/ows" + (f"?{query}" if query else "")))
        request.setAttribute(
            QNetworkRequest.Attribute.CacheLoadControlAttribute,
            QNetworkRequest.CacheLoadControl.AlwaysNetwork,
        )
        request.setAttribute(QNetworkRequest.Attribute.CacheSaveControlAttribute, False)
        request.setAttribute(
            QNetworkRequest.Attribute.RedirectPolicyAttribute,
            QNetworkRequest.RedirectPolicy.SameOriginRedirectPolicy,
        )
        logins = QgsApplication.authManager()
        if self.authcfg and not logins.updateNetworkRequest(request, self.authcfg)[0]:
            raise ServerError(f"QGIS cannot use the log-in {self.authcfg}. Is it locked or gone?")
        if body is None:
            reply = QgsNetworkAccessManager.instance().get(request)
        else:
            request.setRawHeader(b"Content-Type", b"text/xml; charset=UTF-8")
            reply = QgsNetworkAccessManager.instance().post(request, QByteArray(body))
        try:
            if self.authcfg:
                logins.updateNetworkReply(reply, self.authcfg)
            _wait(reply, feedback)
            return self._content(reply)
        finally:
            reply.deleteLater()

    def _content(self, reply: QNetworkReply) -> bytes:
        if reply.error() == QNetworkReply.NetworkError.NoError:
            return bytes(reply.readAll().data())
        status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
        if status in (401, 403):
            raise ServerError(f"{self.url} refused the log-in (HTTP {status}).")
        if reply.error() == QNetworkReply.NetworkError.OperationCanceledError:
            raise UnreachableError(f"No answer from {self.url} within QGIS's network time-out.")
        raise UnreachableError(f"No answer from {self.url}: {reply.errorString()}")


def _wait(reply: QNetworkReply, feedback: QgsFeedback | None) -> None:
    """Aborts on the reply's own thread: a cancel from another can hang QGIS's blocking request."""
    loop = QEventLoop()
    timer = QTimer()
    timer.timeout.connect(loop.quit)
    reply.finished.connect(loop.quit)
    timer.start(_CANCEL_CHECK_MS)
    while not reply.isFinished():
        if feedback is not None and feedback.isCanceled():
            reply.abort()
            raise CancelledError
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
