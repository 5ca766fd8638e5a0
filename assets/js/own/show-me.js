// Show me: searches for a run of the same graph that has a given move, and opens it at that step.

import { openSource } from "../app/api.js";
import { runOpeningJob } from "../app/jobs.js";
import { hint, link } from "../app/parts.js";
import { showVariant, snapshot } from "../choices/variants.js";
import { button, html } from "../player/dom.js";
import { ignoreSecondClick } from "./second-click.js";
import { capitalised } from "./words.js";

const [SECONDS, LONGER_SECONDS] = [3, 20];

/** By their kind of step: what the three main moves are called, and what they do. */
export const MOVES = {
  "bridge-covering-path": ["a bridge-covering path", "Closes a cycle over bridges of the cover, and their credits pay for it."],
  "gluing-path": ["a gluing path", "Grows from component to component until it closes and joins them."],
  "merging-cycle": ["a merging cycle", "Passes through light and heavy components, and makes them one."],
};

function sayNotFound(player, { text, planted, final }, searchLonger) {
  const leaving = (run) => () => {
    close();
    ignoreSecondClick();
    run();
  };
  const plant = () => openSource(player, { example: planted.example }, { step: planted.step });
  const actions = html(
    "div",
    { class: "row" },
    planted && button("Open a planted graph that has it", leaving(plant), { class: "button primary" }),
    !final && button(`Search for ${LONGER_SECONDS} s`, leaving(searchLonger)),
  );
  ignoreSecondClick();
  const close = player.shell.openDialog({ title: "Not found", content: html("div", { class: "stack" }, html("p", {}, text), actions) });
}

/**
 * `show` is a kind of step or a case. The graph is that of `source`, or else the one in the player, as it is drawn.
 * `signal` cancels. Resolves to whether a run was opened.
 */
export async function showMe(player, show, { source, signal, seconds = SECONDS, seed = 0 } = {}) {
  const origin = source || player.film.lens ? null : snapshot(player);
  const graph = source ? { source } : { source: player.source, laid_out: player.positions() };
  const refuse = (error) => void player.shell.toast(error.message, { error: true });
  const answer = await runOpeningJob(player, "Searching", "show", { ...graph, show, seconds, seed }, { signal }).catch(refuse);
  if (!answer) return false;
  if (!answer.film) {
    sayNotFound(player, answer, () => showMe(player, show, { source, signal, seconds: LONGER_SECONDS, seed: seed + 1 }));
    return false;
  }
  await showVariant(player, answer, origin, { keepView: !source });
  if (!answer.film.note) player.shell.toast(answer.text);
  return true;
}

/** Asks which move, and hands its kind to `onChoose`. */
export function askWhichMove(player, onChoose) {
  const option = ([kind, [name, effect]]) => {
    const choose = () => {
      close();
      ignoreSecondClick();
      onChoose(kind);
    };
    return button([html("strong", {}, capitalised(name)), html("span", { class: "summary" }, effect)], choose, { class: "card" });
  };
  const how = "The graph stays as it is. The search tries other covers and choices, and says what it had to give up.";
  const content = html("div", { class: "stack" }, Object.entries(MOVES).map(option), hint(how));
  const close = player.shell.openDialog({ title: "Show me", content });
}

/** Links to the moves that the film in hand lacks, or null if it has all. */
export function missingMoves(player) {
  const kinds = new Set(player.film.frames.map(({ kind }) => kind));
  const links = Object.entries(MOVES)
    .filter(([kind]) => !kinds.has(kind))
    .map(([kind, [name]]) => link(name, () => showMe(player, kind), { "aria-label": `Show me ${name}` }));
  return links.length ? html("p", { class: "show-me" }, html("strong", {}, "Show me"), links) : null;
}
