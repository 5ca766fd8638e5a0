// Conditions on a step, and running to the nearest step that meets one. They last for one tab, across runs.

import { stored } from "../player/stored.js";

const memory = stored("sessionStorage", "breakpoints");

/** "-3/10" or "0.3" as BigInts `[top, bottom]`, or null. A slack of exactly the limit must count. */
function exact(text) {
  const [, sign, whole, decimals = "", bottom = "1"] = text.match(/^([-−]?)(\d*)(?:\.(\d*)|\/(0*[1-9]\d*))?$/) ?? [];
  if (!whole && !decimals) return null;
  return [BigInt(whole + decimals) * (sign ? -1n : 1n), BigInt(bottom) * 10n ** BigInt(decimals.length)];
}

function atMost(slack, limit) {
  const [[a, b], [c, d]] = [exact(slack), exact(limit)];
  return a * d <= c * b;
}

const nodesNamed = (film, label) => Object.keys(film.places).filter((id) => film.places[id].label === label).map(Number);

/** `test(value, film)` gives a function of a step's frame and facts. `fault` says why a typed value will not do. */
export const TYPES = {
  case: { label: "Case", test: (id) => (frame) => frame.case === id },
  lemma: { label: "Lemma", test: (id) => (frame) => frame.case?.split(".")[0] === id },
  kind: { label: "Kind of step", test: (kind) => (frame) => frame.kind === kind },
  node: {
    label: "Node touched",
    fault: (label, film) => !nodesNamed(film, label).length && `This run has no node named “${label}”.`,
    test(label, film) {
      const [node] = nodesNamed(film, label);
      return (_, { touched }) => touched.includes(node);
    },
  },
  slack: {
    label: "Slack at or below",
    fault: (limit) => !exact(limit) && "The slack must be a number such as 0, 1/10 or 0.25.",
    test: (limit) => (_, { slack }) => slack !== null && atMost(slack, limit),
  },
};

export class Breakpoints {
  constructor(session) {
    this.session = session;
    this.list = (memory.get() ?? []).filter(({ type }) => type in TYPES);
  }

  set(list) {
    memory.set((this.list = list));
  }

  add(type, value) {
    this.set([...this.list.filter((each) => each.type !== type || each.value !== value), { type, value, on: true }]);
  }

  hitsOf({ type, value }) {
    const { player, run } = this.session;
    const meets = TYPES[type].test(value, player.film);
    return player.film.frames.flatMap((frame, step) => (meets(frame, run.steps[step]) ? [step] : []));
  }

  /** The steps that meet any breakpoint that is on, in order. */
  hits() {
    return [...new Set(this.list.filter(({ on }) => on).flatMap((each) => this.hitsOf(each)))].sort((a, b) => a - b);
  }

  /** `direction` is 1 or -1. */
  async run(direction) {
    const { player } = this.session;
    if (!player.film) return;
    if (!this.list.some(({ on }) => on)) return this.session.show("Breakpoints");
    try {
      await this.session.ready();
    } catch (error) {
      return player.shell.toast(error.message, { error: true });
    }
    const hits = this.hits();
    const step = direction > 0 ? hits.find((hit) => hit > player.step) : hits.findLast((hit) => hit < player.step);
    if (step === undefined) player.shell.toast(`No ${direction > 0 ? "later" : "earlier"} step meets a breakpoint.`);
    else player.goTo(step);
  }
}
