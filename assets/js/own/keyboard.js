// The editor's keys. The player's rest while it is open.

import { UNIT } from "../player/geometry.js";
import { positionOf } from "./board.js";
import { addEdge, addNode, markEdge, moveNode, remove } from "./edits.js";
import { rename } from "./rename.js";

const NUDGE = 0.25;
const STILL_AWAKE = ["e", "g", "l", "t", "?"];

export function keyboard(editor) {
  const { player, board, draft, signal } = editor;
  const bind = (keys, label, run) => signal.addEventListener("abort", player.keys.add(keys, label, run));
  const onNode = (run) => () => board.selection?.node !== undefined && run(board.selection.node);
  const following = (list, current, by) => list.at(list.includes(current) ? (list.indexOf(current) + by) % list.length : Math.min(by, 0));
  let [hub, joining] = [];

  function stepNode(by) {
    hub = following([...board.graph.nodes.keys()], board.selection?.node ?? hub, by);
    if (hub !== undefined) board.select({ node: hub });
  }

  function stepEdge(by) {
    hub = board.selection?.node ?? hub;
    const { edges } = board.graph;
    const edge = following([...edges.keys()].filter((each) => hub === undefined || edges[each].includes(hub)), board.selection?.edge, by);
    if (edge !== undefined) board.select({ edge });
  }

  /** Changes the drawing and keeps the selection. */
  function alter(graph, options) {
    const { selection } = board;
    draft.edit(graph, options);
    board.select(selection);
  }

  function newNode() {
    if (!board.drawable) return;
    const { left, top, width, height } = board.surface.getBoundingClientRect();
    const point = { ...(board.figure.points[board.selection?.node] ?? board.pointOf({ clientX: left + width / 2, clientY: top + height / 2 })) };
    while (board.nodeAt(point) !== undefined) point.x += UNIT;
    draft.edit(addNode(draft.graph, positionOf(point)));
    if (board.drawable) board.select({ node: draft.graph.nodes.length - 1 });
  }

  function join(node) {
    if (joining?.graph === draft.graph) return alter(addEdge(draft.graph, joining.node, node));
    joining = { graph: draft.graph, node };
    return board.light("pointed", { node });
  }

  function nudge(dx, dy) {
    return onNode((node) => {
      const [x, y] = draft.graph.nodes[node].position;
      alter(moveNode(draft.graph, node, [x + NUDGE * dx, y + NUDGE * dy]), { gesture: `nudge ${node}` });
    });
  }

  signal.addEventListener("abort", player.keys.suspend(STILL_AWAKE));
  bind(["Escape"], "Select nothing, or close the editor", () => (board.selection ? board.select(null) : editor.close()));
  bind(["Ctrl+z"], "Undo", () => draft.undo());
  bind(["Ctrl+y", "Ctrl+Shift+z"], "Redo", () => draft.redo());
  bind(["ArrowRight"], "Next node", () => stepNode(1));
  bind(["ArrowLeft"], "Previous node", () => stepNode(-1));
  bind(["ArrowDown"], "Next edge of the node", () => stepEdge(1));
  bind(["ArrowUp"], "Previous edge of the node", () => stepEdge(-1));
  for (const [way, dx, dy] of [["Left", -1, 0], ["Right", 1, 0], ["Up", 0, 1], ["Down", 0, -1]]) {
    bind([`Shift+Arrow${way}`], `Move the node ${way.toLowerCase()}`, nudge(dx, dy));
  }
  bind(["n"], "New node", newNode);
  bind(["j"], "Join: press at one node, then at the other", onNode(join));
  bind(["r", "F2"], "Rename the node", onNode((node) => rename(editor, node)));
  bind(["h"], "Mark or unmark the edge as H", () => board.selection?.edge !== undefined && alter(markEdge(draft.graph, board.selection.edge)));
  bind(["Delete", "Backspace"], "Delete the selection", () => board.selection && draft.edit(remove(draft.graph, board.selection)));
  bind(["f"], "Fit the drawing to the window", () => board.fit());
}
