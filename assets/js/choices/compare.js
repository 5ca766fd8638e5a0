// The Compare dialog: this run beside another of the same graph.

import { portable, runJob } from "../app/jobs.js";
import { hint, link } from "../app/parts.js";
import { button, html, replace } from "../player/dom.js";
import { rich } from "../player/rich.js";
import { costCurves } from "./curves.js";
import { askVariant, originOf, showVariant, snapshot } from "./variants.js";

/** Each rival's `change()` resolves to what makes the other run of this one, or to null while its field is empty. */
function rivalsOf({ film }, onChange) {
  const origin = originOf(film);
  const seed = html("input", { class: "field", type: "number", value: film.seed + 1, "aria-label": "Seed", onchange: onChange });
  const file = html("input", { type: "file", accept: ".json", "aria-label": "Saved trace", onchange: onChange });

  async function saved() {
    const [chosen] = file.files;
    if (!chosen) return null;
    const trace = await new Response(chosen).json().catch(() => {
      throw new Error(`${chosen.name} is not a trace: it is not JSON.`);
    });
    return { other: { trace, title: chosen.name } };
  }

  return [
    origin && { label: "The run before", change: async () => ({ other: await portable(origin.source) }) },
    !origin && film.chosen.length > 0 && { label: "Without the last choice", change: () => ({ undo: true }) },
    film.rules && { label: "The paper's rules", change: () => ({ rules: {} }) },
    { label: "Another seed", field: seed, change: () => (seed.value ? { seed: seed.valueAsNumber } : null) },
    { label: "A saved trace", field: file, change: saved },
  ].filter(Boolean);
}

function partingLine({ parting, same_moves }) {
  if (parting === null) return "The two runs are the same at every step.";
  return same_moves ? `They make the same moves. Their credits differ from step ${parting}.` : `They part at step ${parting}.`;
}

/** The nodes belong to either run, so they must not light the one in the picture. */
function prose(spans) {
  return rich(spans.map((span) => span.text ?? span));
}

function table({ parting, runs }, names, actions) {
  const row = (label, cell) => html("tr", {}, html("th", { scope: "row" }, label), runs.map((run, rank) => html("td", {}, cell(run, rank))));
  const atParting = ({ at_parting: at }) => at && [html("strong", {}, at.title), at.case && html("code", {}, at.case), hint(prose(at.words))];
  const result = ({ size, stop }) => (stop ? [html("strong", {}, "No solution"), hint(stop)] : html("strong", {}, `${size} edges`));
  const ratio = ({ size, lower_bound, ratio: value }) => (value ? `${size} ÷ ${lower_bound} ≤ ${value}` : "–");
  return html(
    "table",
    {},
    html("thead", {}, html("tr", {}, html("td"), names.map((name, rank) => html("th", { scope: "col", class: `run-${rank}` }, name)))),
    html(
      "tbody",
      {},
      parting !== null && row(`Step ${parting}`, atParting),
      row("Result", result),
      row("Proved ratio", ratio),
      runs.some(({ departures }) => departures.length) && row("Leaves the paper", ({ departures }) => departures.join("; ") || "No"),
      parting !== null && row("", (_, rank) => actions[rank]),
    ),
  );
}

export function openComparison(player) {
  const run = snapshot(player);
  const [fields, outcome] = [html("span"), html("div", { class: "stack", "aria-live": "polite" })];
  const rivals = rivalsOf(player, () => choose(chosen));
  const tabs = rivals.map((rival) => button(rival.label, () => choose(rival), { class: "button small" }));
  let [chosen, asking] = [null, null];
  const complain = (error) => replace(outcome, html("p", { class: "notice error", role: "alert" }, error.message));

  function show(comparison, change) {
    const step = comparison.parting;
    const goThere = () => {
      close();
      player.goTo(step);
    };
    const openOther = async () => {
      close();
      const answer = await askVariant(player, run, change).catch((error) => void player.shell.toast(error.message, { error: true }));
      if (answer?.film) await showVariant(player, { ...answer, step }, run);
    };
    const names = ["This run", "seed" in change ? `Seed ${change.seed}` : chosen.label];
    const actions = [link(`Go to step ${step}`, goThere), link(`Open it at step ${step}`, openOther)];
    replace(outcome, html("h3", {}, partingLine(comparison)), costCurves(comparison), table(comparison, names, actions));
  }

  async function choose(rival) {
    asking?.abort();
    const { signal } = (asking = new AbortController());
    chosen = rival;
    for (const [rank, tab] of tabs.entries()) tab.setAttribute("aria-pressed", String(rivals[rank] === rival));
    if (fields.firstChild !== rival.field) replace(fields, rival.field);
    try {
      const change = await rival.change();
      replace(outcome, hint(change ? "Solving both runs…" : "Fill in the field above."));
      const comparison = change && (await runJob("compare", { source: await portable(run.source), change }, { signal }));
      if (comparison && !signal.aborted) show(comparison, change);
    } catch (error) {
      if (!signal.aborted) complain(error);
    }
  }

  const content = html("div", { class: "stack two-runs" }, html("div", { class: "row" }, "With", tabs, fields), outcome);
  const close = player.shell.openDialog({ title: "Compare two runs", content, onClose: () => asking?.abort() });
  choose(rivals[0]);
}
