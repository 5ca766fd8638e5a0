// What part of the picture the view shows: all of it, or the step in hand. Emits "frame" with a pan and a zoom.

import { html } from "./dom.js";
import { members, stepEdges } from "./film.js";
import { fittedView } from "./geometry.js";
import { iconButton } from "./icons.js";

const STEP_MARGIN = 1.5;

function stepBounds(player) {
  const { scene, film } = player;
  const named = scene.labels.map(({ target }) => members(scene, target));
  const moved = stepEdges(scene, film.styles);
  const edges = moved.length ? moved : named.flatMap(({ edges: ids }) => ids.map((id) => scene.edges[id]));
  const nodes = [...edges.flatMap(({ u, v }) => [u, v]), ...(moved.length ? [] : named.flatMap((each) => each.nodes))];
  if (!nodes.length) return film.bounds;
  const [xs, ys] = ["x", "y"].map((axis) => [...new Set(nodes)].map((id) => player.positionOf(id)[axis]));
  return [Math.min(...xs) - STEP_MARGIN, Math.min(...ys) - STEP_MARGIN, Math.max(...xs) + STEP_MARGIN, Math.max(...ys) + STEP_MARGIN];
}

export function framing(player) {
  const { canvas, stage } = player.shell;
  let fitted = true;

  function show(bounds) {
    player.emit("frame", fittedView(bounds, canvas.clientWidth, canvas.clientHeight));
    fitted = bounds === player.film.bounds;
  }

  const fit = () => player.film && show(player.film.bounds);
  const buttons = stage.appendChild(html("div", { id: "fit" }));
  const controls = [
    ["fit", "f", "Fit the graph to the window", fit],
    ["closer", "z", "Zoom to this step", () => player.scene && show(stepBounds(player))],
  ];
  for (const [icon, key, label, run] of controls) {
    buttons.append(iconButton(icon, label, run));
    player.keys.add([key], label, run);
  }

  player.on("viewport", () => (fitted = false));
  player.on("load", ({ keepView }) => keepView || fit());
  new ResizeObserver(() => {
    player.emit("resize");
    if (fitted) fit();
  }).observe(canvas);
}
