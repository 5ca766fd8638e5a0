"""Installed away from the checkout, the app serves its page and its assets."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.parse import urljoin
from urllib.request import ProxyHandler, build_opener

import pytest

CHECKOUT = Path(__file__).parents[1]
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    copy = tmp_path_factory.mktemp("repository")
    for name in ("core", "visualizer", "assets"):
        shutil.copytree(CHECKOUT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(CHECKOUT / name, copy)
    git = ["git", "-C", copy, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in (["init", "-q"], ["add", "."], ["commit", "-qm", "Copy", "--no-gpg-sign"]):
        subprocess.run([*git, *words], check=True)
    return copy


@pytest.mark.parametrize("origin", ["wheel", pytest.param("git", marks=pytest.mark.slow)])
def test_the_installed_app_runs(origin, repository, tmp_path):
    requirement = f"git+{repository.as_uri()}"
    if origin == "wheel":
        subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, repository], check=True)
        (requirement,) = tmp_path.glob("*.whl")
    target = tmp_path / "site"
    subprocess.run([*PIP, "install", *OFFLINE, "--target", target, requirement], check=True)
    assert {path.name for path in target.iterdir() if not path.suffix} == {
        "bin",
        "twoecss",
        "twoecss_visualizer",
    }

    away = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(target)}, "text": True}
    probe = "from twoecss.resources import assets_directory; print(assets_directory())"
    assert Path(subprocess.check_output([sys.executable, "-c", probe], **away).strip()).is_relative_to(
        target.resolve()
    )

    (tmp_path / "square.txt").write_text("a b\nb c\nc d\nd a\n")
    serve = [target / "bin" / "twoecss", "serve", "square.txt", "--no-browser"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, **away) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+\S*", server.stdout.readline()).group()
            fetch = build_opener(ProxyHandler({})).open
            page = fetch(address).read().decode()
            assert (CHECKOUT / "assets" / "css" / "base.css").read_text(encoding="utf-8") in page
            assets = re.findall(r'"(/assets/[^"]+)"', page)
            assert {".svg", ".js"} <= {Path(asset).suffix for asset in assets}
            assert all(fetch(urljoin(address, asset)).read() for asset in assets)
        finally:
            server.terminate()
