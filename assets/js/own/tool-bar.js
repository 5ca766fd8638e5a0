// What a click on the board does, and the actions on the whole drawing.

import { button, html } from "../player/dom.js";
import { EMPTY, withCover } from "./edits.js";

const MODES = {
  draw: ["Draw", "Click to add a node. Click two nodes to join them. Drag to move, double-click to rename, right-click to delete."],
  erase: ["Erase", "Click a node or an edge to delete it."],
  mark: ["Mark H", "Click edges, or sweep along them, to put them in the cover H or take them out."],
};

export function toolBar(editor) {
  const { board, draft, signal } = editor;
  const quiet = (label, run, title) => button(label, run, { class: "button quiet", title });
  const hint = html("p", { class: "hint" });
  const modes = Object.entries(MODES).map(([mode, [label]]) => button(label, () => setMode(mode), { "data-mode": mode }));
  const [undo, redo] = [quiet("Undo", () => draft.undo(), "Ctrl+Z"), quiet("Redo", () => draft.redo(), "Ctrl+Y")];
  const arrange = quiet("Arrange", () => editor.rework("Laying out", "arrange", { refit: true }), "Lay the graph out afresh");
  const clear = quiet("Clear", () => draft.replace({ graph: EMPTY, placed: false }), "Start from an empty page");
  const minimum = quiet("Mark a minimum cover", () => editor.rework("Finding a minimum cover", "minimum-cover"));
  const unmark = quiet("Unmark all", () => draft.edit(withCover(draft.graph, [])));

  function setMode(mode) {
    editor.mode = board.surface.dataset.mode = mode;
    for (const each of modes) each.setAttribute("aria-pressed", String(each.dataset.mode === mode));
    minimum.hidden = unmark.hidden = mode !== "mark";
    clear.hidden = mode === "mark";
    hint.textContent = MODES[mode][1];
    board.select(null);
  }

  draft.watch(() => {
    undo.disabled = !draft.past.length;
    redo.disabled = !draft.future.length;
    arrange.disabled = !board.graph.nodes.length;
    unmark.disabled = !draft.graph.cover;
  }, signal);
  setMode("draw");
  const group = html("div", { class: "segments", role: "group", "aria-label": "What a click does" }, modes);
  return html("div", { class: "tool-bar" }, html("div", { class: "row" }, group, undo, redo, arrange, clear, minimum, unmark), hint);
}
