import pytest

from radioshed import safe_xml
from radioshed.errors import ServerError


def test_refuses_entities() -> None:
    with pytest.raises(ServerError, match="DOCTYPE"):
        safe_xml.parse(b'<!DOCTYPE a [<!ENTITY e "text">]><a>&e;</a>')


def test_refuses_what_is_not_xml() -> None:
    with pytest.raises(ServerError, match="not XML"):
        safe_xml.parse(b"Bad gateway")


def test_raises_a_report_unescaped() -> None:
    with pytest.raises(ServerError, match=r"^No 'dem'$"):
        safe_xml.parse_answer(
            b'<ows:ExceptionReport xmlns:ows="http://www.opengis.net/ows/1.1"><ows:Exception>'
            b"<ows:ExceptionText>No &amp;apos;dem&amp;apos;</ows:ExceptionText>"
            b"</ows:Exception></ows:ExceptionReport>"
        )
