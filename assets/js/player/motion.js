// Passing animations over a picture that is already complete, so a step never waits for one.

import { replace, svg } from "./dom.js";
import { ORIGIN, UNIT, anchorPoints, edgePath } from "./geometry.js";
import { badgeMark, lineMark, nodeMark } from "./marks.js";

const TRAVEL_MILLISECONDS = 750;
const STAGGER_MILLISECONDS = 700;
const GATHER_MILLISECONDS = 900;

const shifted = ({ x, y }, scale = 1) => `translate(${x}px, ${y}px) scale(${scale})`;

function playOnce(layer, element, keyframes, timing) {
  layer.append(element);
  element.animate(keyframes, { easing: "ease-in-out", fill: "both", ...timing }).onfinish = () => element.remove();
}

/** Coins set off one after another and vanish as they land, so that they never pile up. Returns their timers. */
function sendCredits({ film, frame, pointOf, magnification: size }, layer) {
  const waves = [false, true].map((wanted) => frame.flows.filter(({ outward }) => outward === wanted));
  return waves.flatMap((flows, wave) =>
    flows.map(({ text, start, end }, rank) => {
      const from = anchorPoints(start, pointOf).spot;
      const to = end ? anchorPoints(end, pointOf).spot : { x: from.x, y: from.y - size * UNIT };
      const coin = { mark: "credit", text, width: 0.2 + 0.125 * text.length };
      const keyframes = [
        { transform: shifted(from, 0.6 * size), opacity: 0 },
        { transform: shifted(from, 1.15 * size), opacity: 1, offset: 0.1 },
        { transform: shifted(to, 1.15 * size), opacity: 1, offset: 0.9 },
        { transform: shifted(to, 0.6 * size), opacity: 0 },
      ];
      const delay = wave * (TRAVEL_MILLISECONDS + STAGGER_MILLISECONDS) + (STAGGER_MILLISECONDS * rank) / flows.length;
      const timing = { duration: (end ? 1 : 2) * TRAVEL_MILLISECONDS };
      // Each is a layer of its own and starts unseen, so it is made only when its turn comes.
      return setTimeout(() => playOnce(layer, svg("g", { class: "coin" }, badgeMark(film.styles, coin)), keyframes, timing), delay);
    }),
  );
}

function drawTogether({ film, frame, pointOf }, layer) {
  const { nodes, edges, into } = frame.gather;
  const { marks, sizes } = film.styles;
  const centre = pointOf(into);
  const around = (id) => ({ x: pointOf(id).x - centre.x, y: pointOf(id).y - centre.y });
  const timing = { duration: GATHER_MILLISECONDS };
  const lines = lineMark(marks.edge, edges.map(([u, v]) => edgePath({ u, v }, around)).join(""));
  playOnce(layer, lines, [{ transform: shifted(centre) }, { transform: shifted(centre, 0) }], timing);
  for (const id of nodes) {
    const { text, inside } = film.places[id];
    const node = svg("g", { class: "gathered" }, nodeMark(marks.node, ORIGIN, inside && text, sizes.node_text));
    playOnce(layer, node, [{ transform: shifted(pointOf(id)) }, { transform: shifted(centre, 0.7) }], timing);
  }
}

export const isMotionUnwanted = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

export function arrivalMotion(player, layer) {
  let timers = [];
  return {
    start() {
      if (isMotionUnwanted()) return;
      timers = sendCredits(player, layer);
      if (player.frame.gather) drawTogether(player, layer);
    },
    stop() {
      for (const timer of timers.splice(0)) clearTimeout(timer);
      replace(layer);
    },
  };
}
