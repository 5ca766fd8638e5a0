"""Plotly's script, from its Python package. The page asks for it only once the graph is drawn."""

from functools import cache

from flask import Blueprint, Response

routes = Blueprint("chart", __name__)


@cache
def _script() -> bytes:
    from plotly.offline import get_plotlyjs

    return str(get_plotlyjs()).encode()


@routes.get("/plotly.js")
def plotly_script() -> Response:
    return Response(_script(), mimetype="text/javascript", headers={"Cache-Control": "max-age=86400"})
