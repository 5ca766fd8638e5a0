"""What every step of a run looks like. Renderers draw these scenes and know nothing of the algorithm."""

from twoecss_visualizer.scenes.film import build_film
from twoecss_visualizer.scenes.folding import members, scene_at, scenes_of
from twoecss_visualizer.scenes.model import Film, Scene

__all__ = ["Film", "Scene", "build_film", "members", "scene_at", "scenes_of"]
