"""The Dash page. Dash draws this frame once; from then on the modules in assets/js own what is in it."""

import mimetypes

import dash_cytoscape
from dash import Dash, html
from flask import Flask

from twoecss.resources import assets_directory

_INDEX = """<!DOCTYPE html>
<html lang="en">
<head>{%metas%}<title>{%title%}</title><link rel="icon" href="/assets/icon.svg">{%css%}</head>
<body>{%app_entry%}<footer hidden>{%config%}{%scripts%}{%renderer%}</footer></body>
</html>"""
# Some Windows registries give these other types, and browsers then refuse the files.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def add_page(server: Flask) -> None:
    for suffix, kind in _TYPES.items():
        mimetypes.add_type(kind, suffix)
    assets = assets_directory()
    page = Dash(
        __name__,
        server=False,
        title="twoecss",
        update_title="",
        index_string=_INDEX,
        assets_folder=str(assets),
        include_assets_files=False,
        external_stylesheets=[f"/assets/css/{path.name}" for path in sorted((assets / "css").glob("*.css"))],
        external_scripts=[{"src": "/assets/js/app/main.js", "type": "module"}],
        add_log_handler=False,
    )
    graph = dash_cytoscape.Cytoscape(
        id="graph",
        elements=[],
        layout={"name": "preset"},
        autoRefreshLayout=False,
        wheelSensitivity=0.15,
        autounselectify=True,
        style={"position": "absolute", "inset": 0},
    )
    page.layout = html.Div(
        id="player",
        children=[
            html.Header(id="header"),
            html.Main(id="stage", children=[html.Div(id="canvas", children=graph)]),
            html.Aside(id="side"),
            html.Footer(id="footer"),
        ],
    )
    page.init_app(server)
