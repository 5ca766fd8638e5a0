"""The Dash page. Dash draws this frame once; from then on the modules in assets/js own what is in it."""

import mimetypes
import re
from html import escape
from typing import Any

import dash_cytoscape
from dash import Dash, html
from dash.exceptions import InvalidConfig
from flask import Flask, request
from werkzeug.wrappers import Response

from twoecss.errors import InputError
from twoecss.resources import assets_directory
from twoecss_visualizer.app.proxies import checked_base_path, without_prefix
from twoecss_visualizer.exports.bundle import bundled

_INDEX = """<!DOCTYPE html>
<html lang="en">
<head>{%metas%}<title>{%title%}</title>{%css%}</head>
<body><noscript>twoecss needs JavaScript, which this browser has switched off.</noscript>
{%app_entry%}<footer hidden>{%config%}{%scripts%}{%renderer%}</footer></body>
</html>"""
# Some Windows registries give these other types, and browsers then refuse the files.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
# It stands where the modules do, since they find the app's address from their own.
_SCRIPT = "assets/js/app/bundle.js"
_UNUSED_BY_THE_FRAME = re.compile(r'<script src="[^"]*/dash/(?:dcc|dash_table)/[^"]*"></script>')


class Page(Dash):
    is_extensible = True  # whether a user may add components, which need all of Dash's scripts

    def interpolate_index(self, *given: Any, **parts: Any) -> Any:
        """Names the assets as late as this, because in a notebook Dash learns its prefix only as it runs."""
        assets, base = assets_directory(), escape(self.config.requests_pathname_prefix)
        # Inline, since it must run when nothing else can be fetched.
        watch = (assets / "js" / "app" / "failed-start.js").read_text(encoding="utf-8")
        styles = "".join(path.read_text(encoding="utf-8") for path in sorted((assets / "css").glob("*.css")))
        head = [
            f'<script data-base="{base}">{watch}</script>',
            f'<link rel="icon" href="{base}assets/icon.svg">',
            f"<style>\n{styles}</style>",
        ]
        parts["css"] = "\n".join([*head, parts["css"]])
        if not self.is_extensible:
            parts["scripts"] = _UNUSED_BY_THE_FRAME.sub("", parts["scripts"])
        parts["scripts"] += f'\n<script type="module" src="{base}{_SCRIPT}"></script>'
        return super().interpolate_index(*given, **parts)  # type: ignore[no-untyped-call]


def add_page(server: Flask, base_path: str | None) -> Page:
    """Without a base path, Dash's own settings give it."""
    for suffix, kind in _TYPES.items():
        mimetypes.add_type(kind, suffix)
    try:
        page = Page(
            __name__,
            server=False,
            title="twoecss",
            update_title="",
            index_string=_INDEX,
            assets_folder=str(assets_directory()),
            include_assets_files=False,
            add_log_handler=False,
        )
    except InvalidConfig as error:
        cause = " ".join(str(error).split()).partition(". ")[0]
        raise InputError(f"the DASH_ variables of the environment give no base path: {cause}") from None
    page.layout = _frame()
    server.add_url_rule(f"/{_SCRIPT}", view_func=_script)
    routed = page.config.routes_pathname_prefix
    page.init_app(
        server,
        url_base_pathname=None,
        routes_pathname_prefix="/",
        requests_pathname_prefix=checked_base_path(base_path or page.config.requests_pathname_prefix),
    )
    server.wsgi_app = without_prefix(  # type: ignore[method-assign, assignment]
        server.wsgi_app, lambda: (page.config.requests_pathname_prefix, routed)
    )
    return page


def _script() -> Response:
    """Joined at each visit, so a reload shows an edit."""
    response = Response(bundled(assets_directory() / "js" / "app" / "main.js"), mimetype="text/javascript")
    response.cache_control.no_cache = True
    response.add_etag()
    return response.make_conditional(request)


def _frame() -> html.Div:
    graph = dash_cytoscape.Cytoscape(
        id="graph",
        elements=[],
        layout={"name": "preset"},
        autoRefreshLayout=False,
        wheelSensitivity=0.15,
        autounselectify=True,
        style={"position": "absolute", "inset": 0},
    )
    return html.Div(
        id="player",
        children=[
            html.Header(id="header"),
            html.Main(id="stage", children=[html.Div(id="canvas", children=graph)]),
            html.Aside(id="side"),
            html.Footer(id="footer"),
        ],
    )
