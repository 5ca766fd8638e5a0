// Pan, zoom and drag, by mouse or by fingers. Emits "viewport".

import { LEAST_ZOOM, MOST_ZOOM, toLayout } from "../player/geometry.js";

const ZOOM_PER_PIXEL = 0.0015;

export function view(player) {
  const { canvas } = player.shell;
  const pointers = new Map();
  let [port, held] = [null, null];
  const show = (next) => player.emit("viewport", (port = next));

  /** What was under `from` comes to lie under `to`. */
  function carry(from, to, factor = 1) {
    const zoom = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, port.zoom * factor));
    const along = (axis) => to[axis] - ((from[axis] - port[axis]) * zoom) / port.zoom;
    show({ x: along("x"), y: along("y"), zoom });
  }

  function spot({ clientX, clientY }) {
    const box = canvas.getBoundingClientRect();
    return { x: clientX - box.left, y: clientY - box.top };
  }

  canvas.onpointerdown = (event) => {
    if (event.button !== 0) return;
    // On a phone the nodes lie too close for a finger to miss them, so fingers only pan and zoom.
    held = event.pointerType === "touch" ? null : event.target.closest("[data-node]")?.dataset.node;
    pointers.set(event.pointerId, spot(event));
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event) => {
    const [from, to] = [pointers.get(event.pointerId), spot(event)];
    if (!from) return;
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((point) => point !== to);
    const reach = ({ x, y }) => Math.hypot(x - other.x, y - other.y) || 1;
    const middle = ({ x, y }) => ({ x: (x + other.x) / 2, y: (y + other.y) / 2 });
    if (other) carry(middle(from), middle(to), reach(to) / reach(from));
    else if (held in player.scene.nodes) {
      const { x, y } = player.pointOf(held);
      player.moveNode(Number(held), toLayout({ x: x + (to.x - from.x) / port.zoom, y: y + (to.y - from.y) / port.zoom }));
    } else carry(from, to);
  };
  canvas.onpointerup = canvas.onpointercancel = (event) => pointers.delete(event.pointerId);
  const wheel = (event) => {
    // In a notebook or a course page, the wheel belongs to the page until the reader clicks here.
    if (window.parent !== window && !document.hasFocus()) return;
    event.preventDefault();
    carry(spot(event), spot(event), Math.exp(-event.deltaY * ZOOM_PER_PIXEL));
  };
  canvas.addEventListener("wheel", wheel, { passive: false });
  player.on("frame", show);
}
