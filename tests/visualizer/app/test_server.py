"""The routes, and the server around them."""

import json
import re
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.visualizer.app.works import do
from twoecss.errors import InputError
from twoecss.examples import example
from twoecss_visualizer.app import optimum
from twoecss_visualizer.app.routes import films
from twoecss_visualizer.app.server import create_app, listen, serve


@pytest.fixture(scope="module")
def client():
    return create_app(("mine.txt", example("t-join").trace())).test_client()


def test_every_kind_of_source_gives_the_same_frames(client):
    sources = [client.get("/api/opening").json, {"example": "t-join"}, {"trace": example("t-join").trace()}]
    posts = [json.dumps({"source": source}) for source in sources]
    films = [client.post("/api/film", data=post, content_type="application/json").json for post in posts]
    assert films[0]["title"] == "mine.txt"
    assert films[0]["frames"] == films[1]["frames"] == films[2]["frames"]


@pytest.mark.parametrize(
    ("posted", "cause"),
    [
        ([], "JSON object"),
        ({"source": 3}, "a source needs"),
        ({"source": {"example": "tuor"}}, "did you mean tour"),
        ({"source": {"file": "other.txt"}}, "not started on"),
        ({"source": {"trace": {"steps": 1}}}, "not a valid trace"),
    ],
)
def test_a_bad_request_is_told_why(client, posted, cause):
    response = client.post("/api/film", json=posted)
    assert response.status_code == 422
    assert cause in response.json["error"]


def test_the_script_is_sent_again_only_if_it_changed(client):
    first = client.get("/assets/js/app/bundle.js")
    assert first.mimetype == "text/javascript" and first.cache_control.no_cache
    assert not re.search(r"^(import|export) ", first.text, re.MULTILINE)
    for tag, status in [(first.headers["ETag"], 304), ('"older"', 200)]:
        assert client.get("/assets/js/app/bundle.js", headers={"If-None-Match": tag}).status_code == status


def test_the_first_film_is_built_once_for_all_who_wait(monkeypatch):
    built = []
    monkeypatch.setattr(
        films, "build_film", lambda _, title, report: built.append(time.sleep(0.05)) or {"title": title}
    )
    app = create_app(("mine.txt", example("t-join").trace()))
    with ThreadPoolExecutor() as pool:
        post = {"source": {"file": "mine.txt"}}
        answers = list(pool.map(lambda _: app.test_client().post("/api/film", json=post).json, range(3)))
    assert answers == [{"title": "mine.txt"}] * 3 and len(built) == 1


def test_an_optimum_out_of_time_is_no_error(monkeypatch):
    monkeypatch.setattr(optimum, "TIME_LIMIT", 1e-9)
    assert do(optimum.exact_optimum, source={"example": "tour"})["edges"] is None


def test_a_worker_can_be_handed_the_served_file(client):
    source = client.post("/api/trace", json={"source": {"file": "mine.txt"}}).json
    assert do(optimum.exact_optimum, source=source) == do(optimum.exact_optimum, source={"example": "t-join"})


@pytest.mark.parametrize("path", ["/", "/api/gallery", "/assets/icon.svg"])
def test_a_foreign_host_header_is_refused(client, path):
    assert client.get(path, headers={"Host": "example.invalid"}).status_code == 400
    assert client.get(path, headers={"Host": "localhost:8050"}).status_code == 200


def test_a_taken_port_is_an_error_only_if_it_was_asked_for(monkeypatch):
    with listen(0) as taken:
        port = taken.getsockname()[1]
        with pytest.raises(InputError, match=f"port {port} is in use"):
            serve("tour", port, open_browser=False)
        monkeypatch.setattr("twoecss_visualizer.app.server.DEFAULT_PORT", port)
        with listen(None) as other:
            assert other.getsockname()[1] != port
    with pytest.raises(InputError, match="between 0 and 65535"):
        listen(70_000)


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_it_prints_its_address_and_stops_cleanly_on_ctrl_c():
    # A shell ignores SIGINT in what it starts in the background, and its children inherit that.
    code = (
        "import signal; signal.signal(signal.SIGINT, signal.default_int_handler);"
        "from twoecss_visualizer.app.server import serve; serve('tour', 0, False)"
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", code], **pipes) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline()).group()
            assert b"bundle.js" in build_opener(ProxyHandler({})).open(address).read()
        finally:
            server.send_signal(signal.SIGINT)
        assert server.communicate() == ("", "")
        assert server.returncode == 0
