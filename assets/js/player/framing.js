// What part of the picture the view shows: all of it, the piece in hand, or the step in hand. Emits "frame" with a pan and a zoom.
// Where all of it is too small to read, the view follows the steps until the user takes it in hand.

import { html } from "./dom.js";
import { stepNodes } from "./film.js";
import { UNIT, fittedView } from "./geometry.js";
import { iconButton } from "./icons.js";
import { isMotionUnwanted } from "./motion.js";
import { piecesAround } from "./pieces.js";
import { nodeTextPixels } from "./sizing.js";

const STEP_MARGIN = 1.5;
const PIECE_MARGIN = 1;
const LEAST_GAIN = 1.25; // of zoom, for which it is worth leaving a wider view
const LEGIBLE_PIXELS = 8;
const FEWEST_FOLLOWED = 60; // nodes; a smaller graph is best seen whole, even on a phone
const FOLLOWING_ZOOM = 0.85;
const SETTLE_MILLISECONDS = 300;
const GLIDE_MILLISECONDS = 400;

function boundsAround(player, nodes, margin) {
  const [xs, ys] = ["x", "y"].map((axis) => nodes.map((id) => player.positionOf(id)[axis]));
  return [Math.min(...xs) - margin, Math.min(...ys) - margin, Math.max(...xs) + margin, Math.max(...ys) + margin];
}

function stepBounds(player) {
  const { scene, film } = player;
  const nodes = stepNodes(scene, film.styles);
  return nodes.length ? boundsAround(player, nodes, STEP_MARGIN) : film.bounds;
}

export function framing(player) {
  const { canvas, stage } = player.shell;
  let manner = "following"; // or "fitted", or "free" once the user has panned or zoomed
  let [view, isOwnMove, timer, glide] = [null, false, null, null];
  let [piece, isPieceNew] = [null, false];
  const viewOf = (bounds) => fittedView(bounds, canvas.clientWidth, canvas.clientHeight);

  function show(next) {
    isOwnMove = true;
    player.emit("frame", next);
    isOwnMove = false;
  }

  function halt() {
    clearTimeout(timer);
    cancelAnimationFrame(glide);
  }

  function take(bounds, next) {
    halt();
    [manner, isPieceNew] = [next, false];
    show(viewOf(bounds));
  }

  function holds([left, bottom, right, top]) {
    const [across, down] = [(x) => view.x + x * UNIT * view.zoom, (y) => view.y - y * UNIT * view.zoom];
    const slack = (STEP_MARGIN / 2) * UNIT * view.zoom;
    return Math.min(across(left), down(top), canvas.clientWidth - across(right), canvas.clientHeight - down(bottom)) > -slack;
  }

  /** Those of the piece in hand, or of one around it that is not much larger. */
  function pieceBounds() {
    const inner = piecesAround(player.film, player.step).slice(1).map(({ nodes }) => boundsAround(player, nodes, PIECE_MARGIN));
    return inner.reduce((outer, bounds) => (viewOf(bounds).zoom > LEAST_GAIN * viewOf(outer).zoom ? bounds : outer), player.film.bounds);
  }

  /** The view that shows the step legibly, or null if the present one does. */
  function wantedView() {
    const [whole, bounds] = [viewOf(pieceBounds()), stepBounds(player)];
    const close = viewOf(bounds);
    if (close.zoom < LEAST_GAIN * whole.zoom) return whole;
    const zoom = Math.min(close.zoom, FOLLOWING_ZOOM);
    if (view.zoom > 0.8 * zoom && holds(bounds)) return null;
    const centred = (axis, length) => length / 2 + ((close[axis] - length / 2) * zoom) / close.zoom;
    return { zoom, x: centred("x", canvas.clientWidth), y: centred("y", canvas.clientHeight) };
  }

  function glideTo(to) {
    const [from, started] = [view, performance.now()];
    const isSudden = isMotionUnwanted();
    const advance = () => {
      const share = isSudden ? 1 : Math.min(1, (performance.now() - started) / GLIDE_MILLISECONDS);
      const eased = share * share * (3 - 2 * share);
      show(Object.fromEntries(["x", "y", "zoom"].map((key) => [key, from[key] + eased * (to[key] - from[key])])));
      if (share < 1) glide = requestAnimationFrame(advance);
      else isPieceNew = false;
    };
    advance();
  }

  // The view waits for the user to rest on a step, so that it neither delays a key nor chases a run of them.
  function follow() {
    halt();
    const { film } = player;
    const inHand = piecesAround(film, player.step).at(-1) ?? null;
    if (inHand !== piece) {
      [piece, isPieceNew] = [inHand, true];
      if (manner === "fitted") manner = "following";
    }
    if (manner !== "following") return;
    timer = setTimeout(() => {
      const whole = viewOf(pieceBounds());
      const isSmall = nodeTextPixels(film, whole.zoom) < LEGIBLE_PIXELS && Object.keys(film.places).length >= FEWEST_FOLLOWED;
      const to = isSmall ? wantedView() : isPieceNew && whole;
      if (to && ["x", "y", "zoom"].some((key) => to[key] !== view[key])) glideTo(to);
      else isPieceNew = false;
    }, SETTLE_MILLISECONDS);
  }

  const fit = () => player.film && take(player.film.bounds, "fitted");
  const buttons = stage.appendChild(html("div", { id: "fit" }));
  const controls = [
    ["fit", "f", "Fit the graph to the window", fit],
    ["closer", "z", "Zoom to this step", () => player.scene && take(stepBounds(player), "following")],
  ];
  for (const [icon, key, label, run] of controls) {
    buttons.append(iconButton(icon, label, run));
    player.keys.add([key], label, run);
  }

  player.on("viewport", (next) => {
    view = next;
    if (isOwnMove) return;
    manner = "free";
    halt();
  });
  player.on("load", ({ keepView }) => keepView || take(player.film.bounds, "following"));
  player.on("step", follow);
  player.on("move", halt);
  new ResizeObserver(() => {
    player.emit("resize");
    if (!player.scene || manner === "free") return;
    take(manner === "fitted" ? player.film.bounds : pieceBounds(), manner);
    follow();
  }).observe(canvas);
}
