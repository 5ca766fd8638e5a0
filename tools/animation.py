"""Film the README's animation in the real app: python -m tools.animation

The page's clocks stand still and are moved on by hand, so a slow machine gives the same frames.
"""

from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, Page, sync_playwright

from tests.browser.harness import launch, running_app, visit

TARGET = Path(__file__).parents[1] / "docs" / "images" / "payment.gif"
EXAMPLE = "gluing-path"
SCREEN = {"width": 1280, "height": 620}
TICK = 60  # this and the other times are in milliseconds
PLAN_REST, PAYMENT_REST, RESULT_REST = 4500, 900, 5000

Shot = tuple[Image.Image, int]  # a picture, and how long it stays

# A running animation has a layer of its own, which blurs when it is scaled. So each is painted in place.
_ADVANCE = """(tick) => {
    window.held = [...(window.held ?? []), ...document.getAnimations().map((animation) => ({ animation, time: 0 }))];
    for (const each of held) {
        const { animation } = each;
        animation.currentTime = each.time += tick;
        animation.commitStyles();
        animation.cancel();
    }
    return held.some(({ animation, time }) => time < animation.effect.getTiming().duration);
}"""


def _picture(page: Page) -> Image.Image:
    """Of all but the footer."""
    clip = {"x": 0, "y": 0, "width": SCREEN["width"], "height": page.locator("#footer").bounding_box()["y"]}
    return Image.open(BytesIO(page.screenshot(clip=clip))).convert("RGB")


def _shots(page: Page, tick: int) -> Iterator[Shot]:
    page.keyboard.press("p")
    page.evaluate("player.goTo(player.film.frames.findIndex(({ payers }) => payers.length) - 1)")
    for _ in range(2):  # the first picture waits for the page to take its new size
        page.clock.run_for(200)
        plan = _picture(page)
    yield plan, PLAN_REST
    page.keyboard.press("ArrowRight")
    page.clock.run_for(20)
    yield _picture(page), PAYMENT_REST
    idle = 0
    while idle < 500:
        page.clock.run_for(tick)
        idle = 0 if page.evaluate(_ADVANCE, tick) else idle + tick
        yield _picture(page), tick
    yield _picture(page), RESULT_REST


def film(browser: Browser, address: str, tick: int = TICK) -> list[Shot]:
    """The example's first move as it is planned, its credits on their way, and the result."""
    with browser.new_context(viewport=SCREEN, color_scheme="light") as context:
        page = context.new_page()
        page.clock.install(time=0)
        visit(page, f"{address}/?example={EXAMPLE}")
        page.clock.pause_at(3600)
        context.new_cdp_session(page).send("Animation.setPlaybackRate", {"playbackRate": 0})
        return list(_shots(page, tick))


def save(shots: list[Shot], path: Path) -> None:
    """All frames share one palette, so that a frame need hold only the pixels that change."""
    pictures, durations = zip(*shots, strict=True)
    width, height = pictures[0].size
    samples = [pictures[0], pictures[len(pictures) // 3], pictures[-1]]
    sheet = Image.new("RGB", (width, height * len(samples)))
    for rank, picture in enumerate(samples):
        sheet.paste(picture, (0, height * rank))
    palette = sheet.quantize(255, Image.Quantize.MAXCOVERAGE, kmeans=1)
    first, *others = (picture.quantize(palette=palette, dither=Image.Dither.NONE) for picture in pictures)
    first.save(path, save_all=True, append_images=others, duration=durations, loop=0, optimize=True)


if __name__ == "__main__":
    with sync_playwright() as playwright, running_app(EXAMPLE) as served, launch(playwright) as chromium:
        save(film(chromium, served), TARGET)
    print(f"{TARGET}: {TARGET.stat().st_size / 1000:.0f} kB")
