"""The script that films the README's animation."""

import pytest
from PIL import Image, ImageChops, ImageSequence

from tools import animation


@pytest.mark.slow
def test_it_films_the_plan_the_moving_credits_and_the_result(browser, server, tmp_path):
    path = tmp_path / "payment.gif"
    animation.save(animation.film(browser, server, tick=600), path)
    with Image.open(path) as made, Image.open(animation.TARGET) as kept:
        assert made.info["loop"] == kept.info["loop"] == 0 and made.width == kept.width
        plan, paid, *moving, result = (frame.convert("RGB") for frame in ImageSequence.Iterator(made))
    assert ImageChops.difference(plan, result).getbbox()[2] > 0.9 * plan.width  # the words change too
    assert len(moving) >= 3
    for frame in moving:
        assert ImageChops.difference(paid, frame).getbbox()[2] < 0.65 * plan.width  # only coins move
