"""The twoecss app, its exports and its command line. Only `export` is a public Python API."""

from twoecss_visualizer.exports.api import export

__all__ = ["export"]
