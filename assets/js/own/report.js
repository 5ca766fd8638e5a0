// What is said of a run beside its film, or in place of one.

import { download } from "../player/download.js";
import { button, html, replace } from "../player/dom.js";
import { resultFigures } from "../player/verdict.js";
import { ignoreSecondClick } from "./second-click.js";
import { missingMoves } from "./show-me.js";
import { counted, fileStem } from "./words.js";

const BY_REDUCTIONS = "This graph was solved by reductions alone: no piece of it reached the cover phases.";

/** The result of a graph too large to draw. */
export function showReport(player, { title, nodes, edges, size, lower_bound, stop, by_reductions, warning, solution, trace }) {
  const save = (label, suffix, text) => button(label, () => download(fileStem(title) + suffix, new Blob([text])));
  const content = html(
    "div",
    { class: "stack" },
    html("p", {}, `With ${counted(nodes, "node")} and ${counted(edges, "edge")}, this graph is too large to draw.`),
    warning && html("p", { class: "notice" }, `${warning}.`),
    stop ? html("p", { class: "notice error" }, `The run stopped: ${stop}.`) : resultFigures(size, lower_bound),
    by_reductions && html("p", { class: "notice" }, BY_REDUCTIONS),
    html("div", { class: "row" }, solution && save("Save the solution", ".solution.txt", solution), save("Save the trace", ".trace.json", trace)),
  );
  ignoreSecondClick();
  player.shell.openDialog({ title, content });
}

/** Offers the moves that a run lacks at its end, and at the start too if the user's graph never reached them. */
export function movesNote(player) {
  const note = html("div", { class: "moves-note" });
  player.shell.note.prepend(note);
  player.on("step", () => {
    const { film, source, step, lastStep } = player;
    const own = ["graph", "trace", "file"].some((key) => key in (source ?? {}));
    const alone = own && step === 0 && film.frames.at(-1).kind === "verdict" && !film.verdict.pieces.length;
    const offers = source && !film.lens && (alone || step === lastStep);
    replace(note, alone && html("p", { class: "notice" }, BY_REDUCTIONS), offers && missingMoves(player));
  });
}
