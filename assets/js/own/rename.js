import { html } from "../player/dom.js";
import { renameNode } from "./edits.js";

/** A field over the node. Enter or leaving it accepts the name, and Escape keeps the old one. */
export function rename({ board, draft }, node) {
  const { graph } = draft;
  const field = html("input", { class: "field rename", "aria-label": "Name of the node", value: graph.nodes[node].label });
  const name = () => field.value.trim();
  const isTaken = () => graph.nodes.some(({ label }, other) => other !== node && label === name());

  function finish(accepted) {
    field.onblur = null;
    field.remove();
    const changed = name() && name() !== graph.nodes[node].label && !isTaken();
    if (accepted && changed && draft.graph === graph) draft.edit(renameNode(graph, node, name()));
  }

  field.oninput = () => field.setCustomValidity(isTaken() ? "Another node has this name." : "");
  field.onblur = () => finish(true);
  field.onkeydown = (event) => {
    if (event.isComposing || !["Enter", "Escape"].includes(event.key)) return;
    event.preventDefault();
    if (event.key === "Enter" && !field.reportValidity()) return;
    finish(event.key === "Enter");
    board.surface.focus();
  };
  const { x, y } = board.pixelOf(board.figure.points[node]);
  Object.assign(field.style, { left: `${x}px`, top: `${y}px` });
  board.select(null);
  board.element.append(field);
  field.select();
}
