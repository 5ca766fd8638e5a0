// Lets a student click, tap or key edges, over whichever renderer draws them, and marks what was picked.

import { replace, svg } from "./dom.js";
import { withMarks } from "./film.js";
import { edgePath, pointAlong, viewTransform } from "./geometry.js";
import { graphOf } from "./judging.js";

const SAMPLES = Array.from({ length: 41 }, (_, index) => index / 40);

export function edgePicker(player) {
  const targets = svg("g");
  player.shell.canvas.append(svg("svg", { class: "edge-picker" }, targets));
  let [base, onPick] = [null, null];

  /** Targets are wide enough for a finger, so they overlap. */
  function nearest({ clientX, clientY }) {
    const spot = new DOMPoint(clientX, clientY).matrixTransform(targets.getScreenCTM().inverse());
    const gap = (edge) => Math.min(...SAMPLES.map((share) => pointAlong(base.edges[edge], player.pointOf, share)).map(({ x, y }) => Math.hypot(x - spot.x, y - spot.y)));
    const under = document.elementsFromPoint(clientX, clientY).filter((element) => element.parentNode === targets);
    return under.map(({ dataset }) => Number(dataset.edge)).sort((a, b) => gap(a) - gap(b))[0];
  }

  function target([id, edge]) {
    const name = [edge.u, edge.v].map((node) => player.film.places[node].label).join("–");
    const onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onPick(Number(id));
    };
    const handlers = { onkeydown, onclick: (event) => onPick(nearest(event) ?? Number(id)), onpointerdown: (event) => event.stopPropagation() };
    return svg("path", { d: edgePath(edge, player.pointOf), "data-edge": id, role: "button", tabindex: 0, "aria-label": `Edge ${name}`, ...handlers });
  }

  const draw = () => replace(targets, onPick && Object.entries(graphOf(base).ends).map(target));

  function stop() {
    onPick = null;
    draw();
  }

  player.on("leave", stop);
  player.on("move", draw);
  player.on("viewport", (view) => targets.setAttribute("transform", viewTransform(view)));

  return {
    stop,
    /** Until the next step or `stop`. */
    start(listener) {
      [base, onPick] = [player.scene, listener];
      draw();
    },
    /** Gives each picked edge the mark that `markOf` names, and the others those that they had. */
    mark(picked, markOf) {
      for (const element of targets.children) element.ariaPressed = String(picked.includes(Number(element.dataset.edge)));
      player.scene = withMarks(base, Object.fromEntries(picked.map((edge) => [edge, markOf(edge)])), player.film.styles);
      player.highlight(null);
      player.emit("scene");
    },
  };
}
