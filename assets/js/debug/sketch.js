// A small picture without labels, and the card that puts words beside it.

import { button, html, svg } from "../player/dom.js";
import { UNIT, edgePath, signPath, toPoint } from "../player/geometry.js";
import { paint } from "../player/marks.js";
import { signed, slackState } from "./parts.js";

const MARGIN = 0.25;
const PIXELS_PER_UNIT = 26; // of the marks' widths and dashes, whatever the scale of the picture
const SIGN_GROWTH = 1.7; // or else a small picture would hide its bars and crosses
const LEAST_BOX = [5.5, 3]; // so that a small picture is not blown up

function stroke({ player }, [u, v, name], pointOf) {
  const { colour, width, dash, sign } = player.film.styles.marks[name];
  const line = svg("path", {
    d: edgePath({ u, v }, pointOf),
    stroke: paint(colour),
    "stroke-width": Math.max(1, width * PIXELS_PER_UNIT),
    "stroke-dasharray": dash?.map((length) => 1.4 * length * PIXELS_PER_UNIT).join(" "),
  });
  return [line, sign && svg("path", { class: "sign", d: signPath(sign, { u, v }, pointOf, SIGN_GROWTH), stroke: paint(colour), "stroke-width": 1.3 })];
}

function sketchPicture(session, { points, edges, named }) {
  const pointOf = (node) => toPoint({ x: points[node][0], y: points[node][1] });
  const [width, height] = [0, 1].map((axis) => Math.max(...points.map((point) => point[axis])));
  const [wide, high] = [width, height].map((side, axis) => Math.max(side + 2 * MARGIN, LEAST_BOX[axis]));
  // WebKit scales the ends of a line that has no length at all.
  const dots = (nodes, colour, size) => svg("path", { class: "points", d: nodes.map((node) => `M${pointOf(node).x} ${pointOf(node).y}h0.01`).join(""), stroke: paint(colour), "stroke-width": size });
  return svg(
    "svg",
    { class: "small-picture", viewBox: [(width - wide) / 2, -(height + high) / 2, wide, high].map((length) => length * UNIT).join(" "), "aria-hidden": "true" },
    edges.map((edge) => stroke(session, edge, pointOf)),
    dots([...points.keys()], "ink", 4),
    dots(named, "purple", 9),
  );
}

export function sketchLegend(session, names = Object.keys(session.catalogue.legend)) {
  const sample = (name) => svg("svg", { viewBox: "0 -20 112 40", "aria-hidden": "true" }, stroke(session, [0, 112, name], (x) => ({ x, y: 0 })));
  const entries = names.map((name) => html("span", {}, sample(name), session.catalogue.legend[name]));
  return html("p", { class: "sketch-legend hint" }, entries);
}

export const UNKNOWN = "not known to occur";

/** A line breaks between terms, and not at the hyphen of "6-cycle". */
export function formula(text, ...more) {
  return html("span", { class: "condition" }, text.split(/(?<![+≥]) /).map((term) => [html("span", {}, term), " "]), more);
}

/** What a card says about a case's worst shape. */
export function worstLines({ slack, inequality, sum, play }) {
  return [
    formula(inequality),
    html("small", {}, sum),
    html("strong", { class: "least" }, slack === "0" ? "Tight: slack 0" : `Least slack ${signed(slack)}`),
    !play && html("em", {}, `This shape is ${UNKNOWN}.`),
  ];
}

/** A card with something to `play` is a button, which hands that to `open`. */
export function sketchCard(session, { id, title, sketch, play }, lines, { open, slack }) {
  const attributes = { class: `sketch-card ${slackState(slack)}`, "data-id": id };
  const words = html("span", { class: "card-words" }, id && html("span", {}, html("code", {}, id), title), lines);
  const content = [sketch && sketchPicture(session, sketch), words];
  const element = play ? button(content, () => open(play), attributes) : html("div", attributes, content);
  return Object.assign(element, { play });
}
