"""Serves the app on loopback."""

import logging
import socket
import webbrowser
from collections.abc import Sequence
from contextlib import suppress
from threading import Event, Thread

from flask import Flask, Response
from waitress.server import create_server
from werkzeug.exceptions import SecurityError

from twoecss.errors import InputError
from twoecss.examples import example
from twoecss.limits import MAX_TRACE_BYTES
from twoecss_visualizer.app import course_page
from twoecss_visualizer.app.api import answer
from twoecss_visualizer.app.lens_jobs import get_ready
from twoecss_visualizer.app.page import Page, add_page
from twoecss_visualizer.app.proxies import checked_host, refuse_host
from twoecss_visualizer.app.routes import BLUEPRINTS
from twoecss_visualizer.app.routes.films import opening_film
from twoecss_visualizer.app.sources import OPENING, Opening

HOST = "127.0.0.1"
DEFAULT_PORT = 8050
_BASE_PATH = "TWOECSS_BASE_PATH"
_SECONDS_FOR_THE_BROWSER = 1.5

# The browser itself refuses to fetch from anywhere else. Dash and Plotly need inline scripts and styles.
_POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:"


def create_page(opening: Opening, base_path: str | None = None, trusted_hosts: Sequence[str] = ()) -> Page:
    """The page, on a server that has the routes which it needs."""
    if isinstance(opening, str):
        example(opening)
    app = Flask(__name__, static_folder=None)
    app.config.update(
        {OPENING: opening, "TRUSTED_HOSTS": [HOST, "localhost", *map(checked_host, trusted_hosts)]}
    )
    app.config["MAX_CONTENT_LENGTH"] = MAX_TRACE_BYTES
    for blueprint in BLUEPRINTS:
        app.register_blueprint(blueprint, url_prefix="/api")
    app.register_blueprint(course_page.routes)
    app.register_error_handler(InputError, lambda error: answer({"error": str(error)}, 422))
    app.register_error_handler(SecurityError, refuse_host)
    page = add_page(app, base_path)
    app.config[_BASE_PATH] = page.config.requests_pathname_prefix
    return page


def create_app(opening: Opening, base_path: str | None = None, trusted_hosts: Sequence[str] = ()) -> Flask:
    """What the command serves. It holds nothing of a user's own, so it can forbid every other origin."""
    page = create_page(opening, base_path, trusted_hosts)
    page.is_extensible = False
    app: Flask = page.server
    app.after_request(_restrict)
    return app


def _restrict(response: Response) -> Response:
    response.headers["Content-Security-Policy"] = _POLICY
    response.headers["X-Content-Type-Options"] = "nosniff"
    return response


def listen(port: int | None) -> socket.socket:
    if port is None:
        with suppress(OSError):
            return socket.create_server((HOST, DEFAULT_PORT))
    try:
        return socket.create_server((HOST, port or 0))
    except OverflowError:
        raise InputError(f"the port must be between 0 and 65535, not {port}") from None
    except OSError as error:
        cause = "is not open to this user" if isinstance(error, PermissionError) else "is in use"
        raise InputError(f"port {port} {cause}; choose another, or leave out --port") from None


def _get_ahead(app: Flask, stopped: Event) -> None:
    """Builds the first film while the browser loads. A worker would hold up both, so it starts after them."""

    def leave_if_stopped(_progress: object) -> None:
        if stopped.is_set():
            raise KeyboardInterrupt

    # The page is told of an error when it asks.
    with app.app_context(), suppress(InputError, KeyboardInterrupt):
        opening_film(leave_if_stopped)
    if not stopped.wait(_SECONDS_FOR_THE_BROWSER):
        with suppress(InputError):  # every worker is busy, and so is warm already
            app.extensions["jobs"].start(get_ready, b"{}")


def serve(
    opening: Opening,
    port: int | None,
    open_browser: bool,
    step: int | None = None,
    base_path: str | None = None,
    trusted_hosts: Sequence[str] = (),
) -> None:
    """Run until Ctrl-C."""
    app = create_app(opening, base_path, trusted_hosts)
    listener = listen(port)
    # Waitress warns whenever requests queue, as they do on every load of the page.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = create_server(app, sockets=[listener], threads=8)
    query = "" if step is None else f"?step={step}"
    address = f"http://{HOST}:{listener.getsockname()[1]}{app.config[_BASE_PATH]}{query}"
    stopped = Event()
    ahead = Thread(target=_get_ahead, args=[app, stopped], daemon=True)
    try:
        with suppress(KeyboardInterrupt):
            ahead.start()
            print(f"twoecss is at {address} (Ctrl-C stops it)", flush=True)
            if open_browser:
                # A browser in the terminal would not return until it is closed.
                Thread(target=webbrowser.open, args=[address], daemon=True).start()
            server.run()
    finally:
        stopped.set()
        server.close()
        if ahead.is_alive():
            ahead.join()  # Python may abort if it exits while a thread is inside numpy
        app.extensions["jobs"].close()
