"""What every JSON route shares."""

from typing import Any

from flask import Response, request

from twoecss.errors import InputError
from twoecss_visualizer.app.worker import as_json


def body() -> dict[str, Any]:
    """The posted object. Only JSON counts, which a page of another site cannot send unasked."""
    posted = request.get_json(silent=True)
    if not isinstance(posted, dict):
        raise InputError("the request must be a JSON object")
    return posted


def answer(value: object, status: int = 200) -> Response:
    return Response(as_json(value), status, mimetype="application/json")
