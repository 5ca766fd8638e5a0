// The Lenses tool: it takes the G and S of the step in hand, and gives the player back when it is closed.

import { OPENERS } from "../app/address.js";
import { openSource } from "../app/api.js";
import { portable } from "../app/jobs.js";
import { link } from "../app/parts.js";
import { askVariant, restore, showVariant, snapshot } from "../choices/variants.js";
import { openOwn } from "../own/runs.js";
import { MOVES, showMe } from "../own/show-me.js";
import { button, html, replace } from "../player/dom.js";
import { lensBar } from "./bar.js";
import { comparisonView } from "./own-move.js";
import { LENS_ADDRESS, Session, memory } from "./session.js";

// By lens: the kind of step to search for where it does not apply, and its name.
const SOUGHT = {
  cover: ["exchange", "an exchange of Lemma 4"],
  bridges: ["bridge-covering-path"],
  merging: ["merging-cycle"],
  nice: ["nice-cycle", "a nice cycle"],
  gluing: ["gluing-path"],
  "nine-edges": ["nine-edges", "the nine edges"],
};

/** The graph in the editor, with the edges marked as H for S. */
function sourceOf({ title, graph }) {
  return { lens: { ...graph, lens: { name: graph.cover ? "cover" : "forbidden", texts: { title } } } };
}

export function lenses(player) {
  const tool = player.shell.addTool({ label: "Lenses", order: 30, key: "l", run: () => (bar && !player.drawing() ? close() : open()) });
  const note = html("div", { class: "lens-note" });
  player.shell.note.append(note);
  let session = null;
  let bar = null;
  let withdraw = () => {};
  let run = null; // the run to go back to, with the drawing that lay over it; a figure has none

  async function open({ afresh = false } = {}) {
    if (player.drawing() && !(await player.drawing().settled())) return;
    if (!player.film || (session && !bar)) return;
    const { film, source, address, step } = player;
    const drawing = player.drawing();
    const inPlace = !drawing && Boolean(film.lens) && film.lens.name !== "continue" && !afresh;
    const earlier = afresh ? [...session.history, session.subject] : [];
    if (!afresh) run = inPlace ? null : { ...snapshot(player), drawing };
    end();
    const started = (session = new Session(player, () => bar?.draw()));
    try {
      const asked = drawing ? { source: sourceOf(drawing), step: 0 } : { positions: player.positions(), source: await portable(source), step, afresh };
      const found = await started.work("lens-subject", asked);
      Object.assign(started, found, { history: earlier });
      if (found && player.film === film) {
        const { view } = found.lenses[found.subject.lens.name].picks[0];
        await started.show(found.subject, {}, inPlace ? { step, address } : { view, fresh: true });
      }
    } catch (error) {
      if (drawing) drawing.complain(error.message);
      else player.shell.toast(error.message, { error: true });
    }
    if (session === started) started.answer ? showBar() : end();
  }

  function showBar() {
    const closeLabel = run?.drawing ? "Back to the drawing" : run ? "Back to the run" : "Done";
    const actions = { close, carryOn, closeLabel, leftRules: !run?.drawing && ["without", "moves"].some((part) => run?.film.rules?.[part].length), useStep: () => open({ afresh: true }) };
    player.shell.closeDrawer();
    bar = lensBar(player, session, actions);
    tool.setAttribute("aria-pressed", "true");
    drawNote();
  }

  function end() {
    bar?.remove();
    session?.end();
    session = bar = null;
    tool.removeAttribute("aria-pressed");
    drawNote();
  }

  /** Leaving never loses work: a toast offers the way back to it. */
  function wayBack(message) {
    const [left, from] = [session, run];
    async function resume() {
      end();
      [session, run] = [left, from];
      left.resume();
      await left.enqueue(() => left.show(left.subject, {}, { fresh: true }));
      left.owns(player.film) ? showBar() : end();
    }
    return () => (withdraw = player.shell.toast(message, { stays: true, action: { label: "Back to the lens", run: resume } }));
  }

  function close() {
    const offer = run && session.history.length > 0 && wayBack("Your changes are kept aside.");
    end();
    if (!run) return;
    restore(player, run);
    run.drawing?.reopen();
    if (offer) offer();
  }

  /** On the graph of a run this branches the run. A figure, a drawing or an edited graph has none to branch. */
  async function carryOn({ apply, move }) {
    const from = run;
    if (from && !from.drawing && !from.film.lens) {
      const answer = await askVariant(player, from, { study: { step: from.step, subject: session.subject } });
      if (!answer) return;
      if (!answer.unbranched) return branch(from, answer);
    }
    if (move.length) apply();
    session.enqueue(goOnFromS);
  }

  async function branch(from, answer) {
    end();
    restore(player, { ...from, step: answer.step });
    if (answer.film) await showVariant(player, answer, from);
    else player.shell.toast("Nothing differs from the run, so it goes on as before.");
  }

  async function goOnFromS() {
    const [offer, source] = [wayBack("The algorithm goes on from your S."), { continue: session.subject }];
    if (await openOwn(player, source, { step: 1 })) offer();
  }

  async function search(kind) {
    const offer = session && wayBack("This is a whole run on the graph that was under the lens.");
    if (await showMe(player, kind)) offer?.();
  }

  function drawNote() {
    const { lens } = player.film ?? {};
    const atAnEnd = lens && lens.name !== "continue" && (player.step === 0 || player.step === player.lastStep);
    const [kind, name = MOVES[kind]?.[0]] = (lens?.stuck && player.step === player.lastStep && SOUGHT[lens.name]) || [];
    replace(
      note,
      kind && button(`Show me ${name}`, () => search(kind), { class: "button primary", title: "Search the graph under the lens for a run that has it" }),
      atAnEnd && !bar && link("Edit it, or try your own move", () => open()),
      atAnEnd && lens.see && link("See this in a whole run", () => openSource(player, { example: lens.see }, { step: "focus" })),
    );
  }

  const comparison = () => session?.owns(player.film) && player.step > 0 && session.answer.comparison;
  player.addDetail({ label: "Compare", order: 5, suits: () => Boolean(comparison()), draw: () => comparisonView(player, comparison()) });
  player.on("load", () => session && !session.owns(player.film) && end());
  player.on("load", () => withdraw());
  player.on("step", drawNote);
  OPENERS.set("lens", (_player, _value, step) => memory.get() && openSource(player, memory.get(), { step, address: LENS_ADDRESS }));
}
