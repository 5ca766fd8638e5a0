"""The words for the steps of a lens, by the `view` among their facts."""

from collections.abc import Callable

from twoecss_visualizer.explanations.lenses import covers, cuts, cycles, moves
from twoecss_visualizer.explanations.moment import Moment
from twoecss_visualizer.explanations.rich import Explanation

VIEWS: dict[str, Callable[[Moment], Explanation]] = cuts.VIEWS | covers.VIEWS | cycles.VIEWS | moves.VIEWS
