// Search for a graph that reaches a case, or a move that does not pay. It goes on while other tabs are shown.

import { runJob } from "../app/jobs.js";
import { hint } from "../app/parts.js";
import { button, html, replace } from "../player/dom.js";
import { download } from "../player/download.js";
import { SCHEME_NAMES, editedCredits } from "./credit-lab.js";
import { caseOptions, labelled } from "./parts.js";

const STUCK = "stuck";

export function huntView(session) {
  const stuck = html("option", { value: STUCK }, "A run that gets stuck under these rules");
  const unpaid = Object.entries(SCHEME_NAMES).map(([value, name]) => html("option", { value }, `A move that does not pay: ${name.toLowerCase()}`));
  const options = [stuck, html("optgroup", { label: "Under the credit lab's values" }, unpaid), caseOptions(session.lemmas, (each) => !each.unreachable)];
  const target = html("select", { class: "field", onchange: () => draw() }, options);
  target.value = session.player.frame.case ?? "";
  if (!target.value) target.value = "L26";
  const number = (attributes) => html("input", { class: "field", type: "number", required: true, ...attributes });
  const [seed, seconds] = [number({ value: 0 }), number({ value: 60, min: 1, step: "any" })];
  const start = html("button", { class: "button primary" }, "Hunt");
  const about = hint();
  const status = html("div", { class: "stack hunt-status" });
  const finds = html("ul", { class: "stack finds", "aria-live": "polite" });

  /** Every holder of the chosen scheme, so that the paper's own values can be attacked too. */
  function credits() {
    const holders = session.catalogue.values.filter(({ scheme, initial }) => scheme === target.value && !initial);
    const values = holders.map((value) => ({ ...value, typed: (editedCredits.get() ?? session.player.film.rules?.credits)?.[value.name] }));
    return values.filter(({ follows, typed }) => typed || !follows);
  }

  const editsText = () => credits().filter(({ typed }) => typed).map(({ name, typed }) => `${name} = ${typed}`).join(", ") || "the paper's values";

  function draw(wish) {
    if (wish) target.value = wish.target;
    stuck.hidden = stuck.disabled = !session.player.film.rules;
    if (stuck.selected && stuck.disabled) target.value = "L26";
    about.textContent = target.value in SCHEME_NAMES ? `With ${editsText()}.` : (session.cases.find(({ id }) => id === target.value)?.when ?? "");
    if (!stuck.disabled) about.append(" The hunt uses this run's changed rules.");
  }

  function findItem({ graph, step, text }, { name, note, scheme }) {
    async function open() {
      const shown = await session.open({ graph, title: `Hunted: ${scheme ? "a move that does not pay" : name}` }, step);
      // The picture keeps the paper's credits, under which the move pays. The lab says what it lacks.
      if (shown && scheme) session.show("Credits", { scheme });
    }
    const save = () => download(`hunt-${name}.json`, new Blob([JSON.stringify(graph)], { type: "application/json" }));
    const actions = html("div", { class: "row" }, button("Open", open, { class: "button small" }), button("Save", save, { class: "button small" }));
    return html("li", { class: "case-card" }, html("p", {}, `${text}.`), hint(note), actions);
  }

  async function hunt(event) {
    event.preventDefault();
    const ofScheme = target.value in SCHEME_NAMES;
    const wanted = ofScheme ? { credits: Object.fromEntries(credits().map(({ name, typed, paper }) => [name, typed ?? paper])) } : { case: stuck.selected ? null : target.value };
    const { rules } = session.player.film;
    const input = { ...wanted, ...(rules && { rules }), seed: seed.valueAsNumber, seconds: seconds.valueAsNumber };
    const [name, note] = [ofScheme ? "unpaid" : target.value, `Seed ${input.seed}${ofScheme ? `, with ${editsText()}` : ""}${rules ? ", under changed rules" : ""}.`];
    const scheme = ofScheme && target.value;
    const controller = new AbortController();
    const [bar, words] = [html("progress", { max: input.seconds, "aria-label": "Time used" }), hint("Starting")];
    const cancel = button("Cancel", () => controller.abort(), { class: "button small" });
    replace(status, html("div", { class: "row" }, bar, cancel), words);
    cancel.focus();
    start.disabled = true;
    let best = null;

    function onProgress(progress) {
      words.textContent = progress.text;
      if (progress.seconds) bar.value = progress.seconds;
      best = progress.find ?? best;
    }

    try {
      const result = await runJob("hunt", input, { signal: controller.signal, onProgress });
      best = result?.find ?? best;
      const nothing = result ? `Nothing found in ${input.seconds} s, which proves nothing. Try more time or another seed.` : "Cancelled.";
      replace(status, !best && html("p", { class: "notice" }, nothing));
      if (best) finds.prepend(findItem(best, { name, scheme, note: [note, result ? result.cut_short : "Cancelled before it had shrunk fully."].join(" ") }));
    } catch (error) {
      replace(status, html("p", { class: "notice error" }, error.message));
    }
    start.disabled = false;
  }

  const settings = html("div", { class: "row hunt-settings" }, labelled("Seed", seed), labelled("Seconds at most", seconds), start);
  const form = html("form", { class: "stack", onsubmit: hunt }, labelled("Look for", target), about, settings);
  const intro = html("p", {}, "Plants and mutates graphs on all cores until one shows it, then shrinks that graph.");
  return { element: html("div", { class: "stack" }, intro, form, status, finds), draw };
}
