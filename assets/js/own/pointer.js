// What the mouse does on the board.

import { positionOf } from "./board.js";
import { addEdge, addNode, markEdge, moveNode, remove } from "./edits.js";
import { rename } from "./rename.js";

const DRAG_PIXELS = 4;
const [LEAST_ZOOM, MOST_ZOOM] = [0.01, 6];

export function pointer(editor) {
  const { board, draft } = editor;
  const { surface } = board;
  let press = null;

  function draw(target, point) {
    const from = board.selection?.node;
    if (!target) {
      const [node, grown] = [draft.graph.nodes.length, addNode(draft.graph, positionOf(point))];
      draft.edit(from === undefined ? grown : addEdge(grown, from, node));
      board.select(from === undefined || !board.drawable ? null : { node });
    } else if (from === undefined || "edge" in target) board.select(target);
    else if (from === target.node) board.select(null);
    else draft.edit(addEdge(draft.graph, from, target.node));
  }

  function click({ target, point }) {
    if (editor.mode === "draw") draw(target, point);
    else if (editor.mode === "erase" && target) draft.edit(remove(draft.graph, target));
  }

  function sweep(target) {
    if (target?.edge === undefined || press.swept.has(target.edge)) return;
    press.swept.add(target.edge);
    press.marking ??= !draft.graph.cover?.includes(target.edge);
    draft.edit(markEdge(draft.graph, target.edge, press.marking), { gesture: press });
  }

  function drag(event, point) {
    const node = press.target?.node;
    if (press.swept) sweep(board.targetAt(point));
    else if (node === undefined) {
      const { view, clientX, clientY } = press;
      board.look({ ...view, x: view.x + event.clientX - clientX, y: view.y + event.clientY - clientY });
    } else {
      press.onto = editor.mode === "draw" ? board.nodeAt(point, node) : undefined;
      const home = press.home;
      // Over another node, the dragged one goes home and the edge to come is shown instead.
      board.carry(node, press.onto === undefined ? { x: home.x + point.x - press.point.x, y: home.y + point.y - press.point.y } : home);
      board.select({ node });
      board.stretch(board.figure.points[press.onto]);
    }
  }

  function drop({ target, onto }) {
    if (target?.node === undefined) return;
    const position = positionOf(board.figure.points[target.node]);
    draft.edit(onto === undefined ? moveNode(draft.graph, target.node, position) : addEdge(draft.graph, target.node, onto));
  }

  surface.onpointerdown = (event) => {
    if (event.button !== 0 || !board.drawable) return;
    const point = board.pointOf(event);
    const target = board.targetAt(point);
    const { clientX, clientY } = event;
    press = { target, point, clientX, clientY, view: board.view, home: board.figure.points[target?.node] };
    surface.setPointerCapture(event.pointerId);
    if (editor.mode !== "mark" || target?.edge === undefined) return;
    press.swept = new Set();
    sweep(target);
  };
  surface.onpointermove = (event) => {
    const point = board.pointOf(event);
    if (press) {
      press.dragged ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > DRAG_PIXELS;
      if (press.dragged) drag(event, point);
      return;
    }
    const target = board.targetAt(point);
    board.light("hovered", target);
    surface.classList.toggle("on-target", Boolean(target));
    if (editor.mode === "draw") board.stretch(board.figure.points[target?.node] ?? point);
  };
  surface.onpointerup = () => {
    const ended = press;
    press = null;
    if (ended) (ended.dragged ? drop : click)(ended);
  };
  surface.onpointercancel = () => {
    press = null;
    board.show(draft.graph);
  };
  surface.onpointerleave = () => {
    board.light("hovered", null);
    board.stretch(null);
  };
  surface.oncontextmenu = (event) => {
    event.preventDefault();
    const target = board.targetAt(board.pointOf(event));
    if (target) draft.edit(remove(draft.graph, target));
    else board.select(null);
  };

  // A double click on the background makes a node, and must not go on to rename it.
  let firstPressedNode;
  surface.onmousedown = (event) => event.detail === 1 && (firstPressedNode = press?.target?.node);
  surface.ondblclick = () => editor.mode === "draw" && firstPressedNode !== undefined && rename(editor, firstPressedNode);

  const zoomBy = (event) => {
    event.preventDefault();
    const [point, { x, y, zoom: old }] = [board.pointOf(event), board.view];
    const zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, old * Math.exp(-event.deltaY * (event.deltaMode ? 0.04 : 0.0015))));
    board.look({ zoom, x: x + point.x * (old - zoom), y: y + point.y * (old - zoom) });
  };
  surface.addEventListener("wheel", zoomBy, { passive: false });
}
