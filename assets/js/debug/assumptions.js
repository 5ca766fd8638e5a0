// Run from a cover as it is, without Lemma 4, and see what the proof then runs into.

import { request } from "../app/api.js";
import { hint, link } from "../app/parts.js";
import { button, html, replace } from "../player/dom.js";

export function assumptionsView(session) {
  const { player } = session;
  const outcome = html("div", { class: "stack" });
  const start = (label, first_cover) => button(label, () => runAsItIs(first_cover), { class: "button small" });
  const [fromCover, fromStep] = [start("From the first cover", true), start("From S at this step", false)];

  async function runAsItIs(first_cover) {
    try {
      const source = await request("debug/as-it-is", { source: player.source, step: player.step, first_cover, positions: player.positions() });
      await session.open(source);
    } catch (error) {
      player.shell.toast(error.message, { error: true });
    }
  }

  /** The obstacle's witnesses belong to the cover, so they are named by nodes and edges alone. */
  function lack({ missing, message, witnesses }) {
    const all = (one, many) => Object.values(witnesses).flatMap((witness) => witness[many] ?? witness[one] ?? []);
    const lights = player.lights({ nodes: all("node", "nodes"), edges: all("edge", "edges") });
    return html("li", { class: "pointing", tabindex: 0, ...lights }, html("p", { class: "hint" }, html("strong", {}, `The proof assumes: ${missing}`)), html("p", {}, `But ${message}.`));
  }

  function draw() {
    const { lacking, stop, has_cover } = session.run;
    fromCover.disabled = !has_cover;
    stepped();
    if (!lacking) return replace(outcome, !has_cover && hint("Reductions alone solved this graph, so it has no cover."));
    const excluded = session.cases.filter(({ unreachable, count }) => unreachable && count);
    const at = (step) => link(`step ${step}`, () => player.goTo(step));
    const fired = ({ id, steps }) => html("p", { class: "result-line bad" }, `The excluded case ${id} fires at `, at(steps[0]), ".");
    return replace(
      outcome,
      html("h3", {}, "This run skips Lemma 4"),
      excluded.map(fired),
      stop && html("p", { class: "result-line bad" }, "The argument stops at ", at(player.lastStep), stop.missing ? `. The missing property is “${stop.missing}”.` : "."),
      !stop && !excluded.length && html("p", { class: "result-line good" }, "It reaches the end, and no excluded case fires."),
      lacking.length ? html("ul", { class: "tried" }, lacking.map(lack)) : hint("This cover is canonical as it is, and the graph is structured."),
    );
  }

  function stepped() {
    fromStep.disabled = player.frame.size === 0;
  }

  const sample = ({ source, title, case: id, step }) =>
    html("li", {}, button([html("span", {}, id && html("code", {}, id), title)], () => session.open(source, step), { class: "move" }));
  const samples = session.catalogue.excluded.filter(({ source }) => source.sample);
  const element = html(
    "div",
    { class: "stack" },
    html("p", {}, "The cases assume a canonical cover. Start from a cover as it is, and see an excluded case fire or the argument stop."),
    html("div", { class: "row" }, fromCover, fromStep),
    outcome,
    html("div", {}, html("h3", {}, "Covers that are not canonical"), html("ul", {}, samples.map(sample))),
  );
  return { element, draw, stepped };
}
