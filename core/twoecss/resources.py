"""Where the files of `assets/` are, in a wheel and in a checkout."""

from pathlib import Path


def assets_directory() -> Path:
    package = Path(__file__).resolve().parent
    installed = package / "assets"
    # An editable install runs from the checkout and does not see the wheel's copy.
    return installed if installed.is_dir() else package.parents[1] / "assets"
