// The best ratio that the moves allow, the cases that hold it up, and what it would be with better moves.

import { request } from "../app/api.js";
import { hint, link } from "../app/parts.js";
import { fractionValue } from "../player/amounts.js";
import { html, replace } from "../player/dom.js";
import { UNKNOWN, formula, sketchCard, sketchLegend } from "./sketch.js";

/** `edits` are the lab's values, and `take` puts others in their place. */
export function openBestCredits(session, edits, take) {
  const avoided = new Set();
  const bonuses = new Map(); // the field that holds each case's bonus
  const [noTriangles, keep] = [0, 1].map(() => html("input", { type: "checkbox", onchange: draw }));
  const supposed = html("span", { class: "supposed" });
  const controls = html(
    "div",
    { class: "row what-if" },
    html("strong", {}, "What if"),
    html("label", {}, noTriangles, "H had no triangles"),
    Object.keys(edits).length > 0 && html("label", {}, keep, "the lab's edited values stayed"),
    supposed,
  );
  const fault = html("p", { class: "notice error", role: "alert", hidden: true });
  const page = html("div", { class: "stack best-credits", "aria-live": "polite" }, hint("Solving…"));
  const close = session.player.shell.openDialog({ title: "The best credits", wide: true, content: html("div", { class: "stack" }, controls, fault, page) });
  let asking = null;

  function open({ source, step }) {
    close();
    session.open(source, step);
  }

  function suppose(id, store, ...content) {
    const undo = () => {
      store.delete(id);
      chip.remove();
      draw();
    };
    const chip = html("span", { class: "chip" }, content, link("×", undo, { "aria-label": `Drop the assumption on ${id}` }));
    supposed.append(chip);
    chip.querySelector("input, button").focus();
    draw();
  }

  function avoid(id) {
    if (avoided.has(id)) return;
    avoided.add(id);
    suppose(id, avoided, `${id} could be avoided`);
  }

  function payMore(id) {
    if (bonuses.has(id)) return bonuses.get(id).select();
    bonuses.set(id, html("input", { class: "field", value: "1/10", "aria-label": `Bonus of ${id}`, onchange: draw }));
    return suppose(id, bonuses, `${id} paid`, bonuses.get(id), "more");
  }

  function holding(each, ratio) {
    const lines = [
      each.conditions.map(({ inequality, play }) => formula(inequality, !play && html("em", {}, `(${UNKNOWN})`))),
      html(each.without === ratio ? "small" : "strong", {}, each.without === ratio ? "Avoiding it alone gains nothing." : `If avoided: ${each.without}`),
    ];
    const ask = (label, run) => link(label, () => run(each.id), { "aria-label": `${label}: ${each.id}` });
    return html("div", { class: "leaf" }, sketchCard(session, each, lines, { open }), html("p", { class: "links" }, ask("Avoid it", avoid), ask("Let it pay more", payMore)));
  }

  function findings({ ratio, caveats, assumes, credits, held_by: held, enough, is_reached: isReached }) {
    const changes = Object.entries(credits).map(([name, value]) => `${name} = ${value}`);
    const toLab = () => {
      close();
      take(credits);
    };
    const cards = (heading, isEnough) => {
      const cases = held.filter(({ id }) => enough.includes(id) === isEnough);
      return cases.length > 0 && [html("h3", {}, heading), html("div", { class: "leaves" }, cases.map((each) => holding(each, ratio)))];
    };
    return [
      html("p", { class: "best-ratio" }, assumes.length ? "The best ratio would be " : "The best ratio that these moves allow is ", html("strong", {}, ratio), ` ≈ ${fractionValue(ratio).toFixed(4)}`),
      assumes.length > 0 && html("p", { class: "notice" }, `This is not proved. It assumes ${assumes.join(", and ")}.`),
      caveats.map((caveat) => hint(caveat)),
      html("p", {}, changes.length ? `It takes ${changes.join(", ")}. ` : "The paper's credits reach it. ", "Found by HiGHS, and confirmed in exact fractions. ", link("Put these credits in the lab", toLab)),
      held.length ? sketchLegend(session, ["solution", "bridge", "add", "remove"]) : hint("No case holds it up."),
      cards(`Enough to force it, ${isReached ? "each with a graph that reaches it" : `but only with shapes ${UNKNOWN}`}: ${enough.join(", ")}`, true),
      cards(enough.length ? "These are tight too, under every best scheme" : "These are tight under every best scheme", false),
    ];
  }

  async function draw() {
    asking?.abort();
    const { signal } = (asking = new AbortController());
    const bonus = Object.fromEntries([...bonuses].map(([id, { value }]) => [id, value]));
    page.ariaBusy = "true";
    try {
      const report = await request("debug/best-credits", { values: keep.checked ? edits : {}, avoid: [...avoided], bonus, triangles: !noTriangles.checked }, { signal });
      fault.hidden = true;
      replace(page, findings(report)).ariaBusy = "false";
    } catch (error) {
      // The last results stay, dimmed: they belong to another question.
      if (!signal.aborted) Object.assign(fault, { hidden: false, textContent: error.message });
    }
  }

  draw();
}
