"""The app on a free loopback port, and a real Chromium to drive it. The benchmark uses these too."""

import os
import shutil
from contextlib import contextmanager
from pathlib import Path
from threading import Thread

from flask import Response, request
from werkzeug.serving import WSGIRequestHandler, make_server

from twoecss_visualizer.app.server import HOST, create_app

_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
_MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
_SWITCHED_OFF = (
    # For each window Chromium would otherwise build pages of its own, which costs more than loading ours.
    *("WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "PreloadTopChromeWebUI", "SpareRendererForSitePerProcess"),
    # Our flag takes the place of Playwright's, so those of its features that bear on the tests are named again.
    *(
        "AvoidUnnecessaryBeforeUnloadCheckSync",
        "DestroyProfileOnBrowserClose",
        "HttpsUpgrades",
        "PaintHolding",
    ),
    *("HttpsFirstBalancedModeAutoEnable", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints"),
    *("AimEnabled", "LensOverlay", "PreconnectToSearch"),
)
# Starting Plotly costs more than all the rest of a page. A profile with this cookie gets an empty script instead.
WITHOUT_PLOTLY = {"name": "without-plotly", "value": "1", "domain": HOST, "path": "/"}


def find_browser(playwright, *, light=False):
    """The path of a Chromium or Chrome, or None. A `light` one has no windows, and costs a sixth less."""
    if named := os.environ.get("TWOECSS_BROWSER"):
        return shutil.which(named) or named
    names = ("chromium-headless-shell", *_BROWSERS) if light else _BROWSERS
    found = [*map(shutil.which, names), _MAC_CHROME, playwright.chromium.executable_path]
    return next((path for path in found if path and Path(path).exists()), None)


def launch(playwright, *, light=False):
    """Chromium refuses to run as root with its sandbox. Everyone else keeps it."""
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    return playwright.chromium.launch(
        executable_path=find_browser(playwright, light=light),
        chromium_sandbox=not as_root,
        args=[f"--disable-features={','.join(_SWITCHED_OFF)}", "--process-per-site"],
    )


class _Quiet(WSGIRequestHandler):
    def log_request(self, *_):
        pass


def running_app(opening, base_path=None, trusted_hosts=()):
    app = create_app(opening, base_path, trusted_hosts)
    app.before_request(_spare_plotly)
    return serving(app)


def _spare_plotly():
    is_spared = request.path == "/api/plotly.js" and WITHOUT_PLOTLY["name"] in request.cookies
    return Response("", mimetype="text/javascript") if is_spared else None


@contextmanager
def serving(app):
    """Yields the app's address. Unlike waitress, this server can be stopped from another thread."""
    server = make_server(HOST, 0, app, threaded=True, request_handler=_Quiet)
    Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
    try:
        yield f"http://{HOST}:{server.port}"
    finally:
        server.shutdown()
        server.server_close()
        server.app.extensions["jobs"].close()


def visit(page, address):
    page.goto(address)
    page.wait_for_function("() => window.player?.scene")


def show(page, example, step=0):
    """Open a gallery entry without a reload, at an index, or at the first step of a kind or case."""
    page.evaluate(
        """async ([example, wanted]) => {
            const { openSource } = await import("/assets/js/app/api.js");
            await openSource(player, { example });
            const index = player.film.frames.findIndex(
                ({ kind, case: id }, index) => [index, kind, id].includes(wanted));
            if (index < 0) throw new Error(`${example} has no step ${wanted}`);
            player.goTo(index);
        }""",
        [example, step],
    )


def step_of(page):
    return page.evaluate("player.step")


def node_on_screen(page, node):
    """The pixel at the centre of a node of G."""
    return page.evaluate(
        """async (node) => {
            const { liveCytoscape } = await import("/assets/js/app/cytoscape.js");
            const { x, y } = liveCytoscape().getElementById(`n${node}`).renderedPosition();
            const box = player.shell.canvas.getBoundingClientRect();
            return [box.left + x, box.top + y];
        }""",
        node,
    )
