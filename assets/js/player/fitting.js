// Nobody scrolls in a lecture. In presenter mode the type shrinks, and then the view under the words goes, until all fits.

const WITH_VIEW = [1, 0.92, 0.85];
const WORDS_ALONE = [1, 0.94, 0.88, 0.82, 0.76, 0.7];

export function fitting(player) {
  const { side } = player.shell;
  const overflows = (element) => element.scrollHeight > element.clientHeight + 1;

  function attempt(scale, isAlone) {
    side.style.setProperty("--fit", scale);
    side.toggleAttribute("data-words-alone", isAlone);
    return ![side, ...side.querySelectorAll("#explanation, #detail")].some(overflows);
  }

  function fit() {
    if (!document.documentElement.hasAttribute("data-present")) return;
    if (!WITH_VIEW.some((scale) => attempt(scale, false))) WORDS_ALONE.some((scale) => attempt(scale, true));
  }

  // Other features may add to the side panel later in the same step.
  player.on("step", () => queueMicrotask(fit));
  player.on("resize", fit);
}
