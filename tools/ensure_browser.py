"""Find a Chromium or Chrome for the browser tests, or else install one. `make test` runs this."""

import os
import shutil
import subprocess
import sys

from playwright.sync_api import sync_playwright

from tests.browser.harness import find_browser


def has_browser() -> bool:
    with sync_playwright() as playwright:
        return find_browser(playwright, light=True) is not None


def installers() -> list[list[list[str]]]:
    """Each is a list of commands. The system's package comes first: it brings its own libraries and fonts."""
    by_playwright = [[sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"]]
    if shutil.which("apt-get") and os.geteuid() == 0:
        by_apt = [
            ["apt-get", "update", "-qq"],
            ["apt-get", "install", "-y", "-qq", "chromium", "fonts-liberation"],
        ]
        return [by_apt, by_playwright]
    return [by_playwright]


def main() -> int:
    if has_browser():
        return 0
    environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    for commands in installers():
        print(f"No browser found. Trying: {' '.join(commands[-1])}", flush=True)
        if (
            all(subprocess.run(command, env=environment).returncode == 0 for command in commands)
            and has_browser()
        ):
            return 0
    rule = "!" * 100
    print(
        f"{rule}\nNO BROWSER: the tests in tests/browser will NOT RUN. Install Chromium or set TWOECSS_BROWSER.\n{rule}"
    )
    return 1 if os.environ.get("CI") else 0


if __name__ == "__main__":
    sys.exit(main())
