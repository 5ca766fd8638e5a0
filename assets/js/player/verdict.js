// The last step's figures, and those of each structured piece. Emits "verdict" with the row of figures.

import { button, html, replace } from "./dom.js";
import { guaranteePlot } from "./guarantees.js";
import { rich } from "./rich.js";

const CANDIDATE_NAMES = { few: "Few triangles", APX: "APX", "APX'": "APX′" };

export function figure(value, label) {
  return html("div", { class: "figure" }, html("strong", {}, value), html("span", {}, label));
}

export function resultFigures(size, bound) {
  // Rounded up, so that the figure shown is itself proved.
  const ratio = bound ? Math.ceil((1000 * size) / bound) / 1000 : 1;
  const figures = [figure(size.toLocaleString("en"), "edges"), figure(bound.toLocaleString("en"), "lower bound"), figure(ratio.toFixed(3), "proved ratio")];
  return html("div", { class: "figures" }, figures);
}

function pieceView({ sizes, kept, guarantees }, heading = "Candidates") {
  const row = ([name, size]) =>
    html(
      "tr",
      { class: name === kept && "kept" },
      html("td", {}, CANDIDATE_NAMES[name], name === kept && " ✓"),
      html("td", {}, String(size)),
    );
  const table = html("table", {}, html("caption", {}, heading), html("tbody", {}, Object.entries(sizes).map(row)));
  return html("div", { class: "piece" }, table, guarantees && guaranteePlot(guarantees));
}

function piecesView(pieces, size) {
  if (!pieces.length) return html("p", { class: "hint" }, "Reductions alone solved this graph, so it has no candidates.");
  if (pieces.length === 1) {
    // After reductions, the candidates are smaller than the solution above them.
    const [piece] = pieces;
    return pieceView(piece, piece.sizes[piece.kept] === size ? undefined : "Structured piece");
  }
  const view = html("div");
  const show = (rank) => {
    const next = button("Next piece", () => show((rank + 1) % pieces.length), { class: "button link" });
    const focused = view.contains(document.activeElement);
    replace(view, html("p", { class: "hint" }, `Structured piece ${rank + 1} of ${pieces.length} `, next), pieceView(pieces[rank]));
    if (focused) next.focus();
  };
  show(0);
  return view;
}

function polishingNote(size, unpolished) {
  const outcome = size < unpolished ? [html("strong", {}, String(unpolished)), " edges before polishing"] : `Polishing left all ${size} edges`;
  return html("p", { class: "polishing row hint" }, html("span", {}, outcome, " (beyond the paper)"));
}

export function verdict(player) {
  const pieceHere = () => player.film.verdict?.pieces.find(({ step }) => step === player.step);

  function draw() {
    const { size, unpolished, lower_bound, pieces } = player.film.verdict;
    const figures = resultFigures(size, lower_bound);
    const polishing = unpolished !== null && polishingNote(size, unpolished);
    const view = html("div", { class: "verdict" }, figures, polishing, piecesView(pieces, unpolished ?? size));
    player.emit("verdict", figures);
    return view;
  }

  const atTheEnd = () => player.frame.kind === "verdict";
  const derivation = () => html("div", { class: "derivation" }, player.film.verdict.derivation.map((line) => html("p", {}, rich(line))));
  player.addDetail({ label: "Verdict", order: 10, suits: atTheEnd, draw });
  player.addDetail({ label: "Lower bound", order: 12, chosenOnly: true, suits: atTheEnd, draw: derivation });
  player.addDetail({ label: "Candidates", order: 11, suits: () => Boolean(pieceHere()), draw: () => pieceView(pieceHere()) });
}
