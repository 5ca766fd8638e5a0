// Says whether the draft is structured and its cover canonical, and marks what stops them.

import { runJob } from "../app/jobs.js";
import { hint, link } from "../app/parts.js";
import { button, html, replace } from "../player/dom.js";
import { shapeOf } from "./edits.js";
import { capitalised, counted } from "./words.js";

// A check is left this long to finish by itself, since cancelling it costs a warm worker.
const GRACE_MILLISECONDS = 1500;

const VERDICTS = {
  infeasible: ["bad", "Not 2-edge-connected", "It has no solution."],
  unstructured: ["open", "Not structured", "The reduction removes these obstacles first."],
  small: ["good", "Small", ""],
  structured: ["good", "Structured", "The reduction leaves it as it is."],
  "no cover": ["bad", "H is not a 2-edge-cover", ""],
  uncanonical: ["open", "H is a 2-edge-cover, but not canonical", ""],
  canonical: ["good", "H is a canonical 2-edge-cover", ""],
};
const SKIPS = {
  unstructured: "A run from H skips the reduction, and stops if one of these gets in its way.",
  small: "The proofs need a larger graph, so a run from H may stop.",
};

const united = (obstacles, field) => obstacles.flatMap((obstacle) => obstacle[field]);
const members = (obstacles) => ({ nodes: united(obstacles, "nodes"), edges: united(obstacles, "edges") });

export function status(editor) {
  const { board, draft, signal } = editor;
  const [size, verdicts] = [html("p", { class: "hint" }), html("div", { class: "verdicts", "aria-live": "polite" })];
  const unsafe = html("p", { class: "notice error", hidden: true }, "This browser cannot add the graph to My graphs. Save it as a file.");
  function onStored({ detail: { safe, forked } }) {
    unsafe.hidden = safe;
    if (forked) editor.player.shell.toast("This graph was also changed elsewhere, so My graphs keeps both versions.");
  }
  draft.addEventListener("stored", onStored, { signal });
  let [wanted, found, running, timer] = [null, null, null, null];

  function point(obstacles, around = []) {
    board.glow("pointed", members(obstacles));
    board.glow("around", { nodes: around });
  }

  /** Pointing lights the whole group; each click goes on to one obstacle of it. */
  function groupView({ title, obstacles }, glow) {
    const detail = html("span", { class: "hint" });
    let rank = -1;
    const show = () => (rank < 0 ? point(obstacles) : point([obstacles[rank]], obstacles[rank].around));
    const next = () => {
      rank = (rank + 1) % obstacles.length;
      if (title) replace(detail, obstacles[rank].message);
      show();
    };
    const hide = () => point([]);
    const marked = Object.values(members(obstacles)).flat().length > 0;
    const text = [html("i", { class: marked && glow }), html("span", {}, title ?? capitalised(obstacles[0].message), " ", detail)];
    const pointing = { onpointerenter: show, onfocus: show, onpointerleave: hide, onblur: hide };
    return html("li", {}, button(text, next, { class: "obstacles", title: obstacles.length > 1 && "Click to see one at a time", ...pointing }));
  }

  /** A bridge is often the first sign of a file that was misread. */
  function misreadHint() {
    const { asRead, opened } = draft.state;
    return asRead && hint(`Read as ${opened.format}. Misread? `, link("See the switches", () => editor.showPane("Open")));
  }

  function verdictView(finding, glow) {
    if (!finding) return null;
    const { state, groups, piece } = finding;
    const [tone, headline, usualMeaning] = VERDICTS[state];
    const meaning = state === "small" ? `With at most ${finding.most} nodes, G is solved exactly and needs no reduction or cover.` : usualMeaning;
    const skips = ["unstructured", "small"].includes(state) && draft.graph.cover && draft.state.start !== "graph";
    const keep = () => editor.rework("Finding the largest piece", "largest-piece", { refit: true });
    const lit = { onpointerenter: () => board.glow("pointed", { nodes: piece }), onpointerleave: () => point([]) };
    board.glow(glow, members(united(groups, "obstacles")));
    return html(
      "div",
      { class: `standing ${tone}` },
      html("p", {}, html("strong", {}, headline), " ", html("span", { class: "hint" }, skips ? SKIPS[state] : meaning)),
      html("ul", {}, groups.map((group) => groupView(group, glow))),
      piece && button(`Keep the largest piece (${counted(piece.length, "node")})`, keep, { class: "button small", ...lit }),
      state === "infeasible" && misreadHint(),
    );
  }

  function draw() {
    verdicts.ariaBusy = "false";
    if (found.error) replace(verdicts, html("p", { class: "notice error" }, found.error));
    else replace(verdicts, verdictView(found.graph, "obstacle"), verdictView(found.cover, "flaw"));
  }

  async function check() {
    const [asked, { graph }] = [wanted, draft];
    running = new AbortController();
    const checking = graph.nodes.length ? runJob("inspect", { graph }, { signal: running.signal }) : Promise.resolve({});
    const answer = await checking.catch((error) => ({ error: error.message }));
    clearTimeout(timer);
    running = timer = null;
    if (signal.aborted) return;
    if (asked !== wanted || !answer) return check();
    found = answer;
    draw();
  }

  function stopSoon() {
    if (running) timer ??= setTimeout(() => running.abort(), GRACE_MILLISECONDS);
  }

  let start;
  draft.watch(() => {
    const { nodes, edges, cover } = draft.graph;
    replace(size, `${counted(nodes.length, "node")}, ${counted(edges.length, "edge")}`, cover && `, ${cover.length.toLocaleString("en")} in H`);
    const restarted = start !== (start = draft.state.start);
    if (wanted === (wanted = shapeOf(draft.graph) + cover)) return found && restarted && draw();
    found = null;
    verdicts.ariaBusy = "true";
    for (const glow of ["obstacle", "flaw"]) board.glow(glow, null);
    return running ? stopSoon() : check();
  }, signal);
  signal.addEventListener("abort", stopSoon);
  return html("section", { id: "findings", "aria-label": "Status" }, size, unsafe, verdicts);
}
