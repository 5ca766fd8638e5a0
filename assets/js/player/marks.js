// Draws marks in SVG from a film's styles. Colours are CSS variables, so a change of theme redraws nothing.

import { svg } from "./dom.js";
import { ORIGIN, UNIT, translation } from "./geometry.js";
import { splitSymbol } from "./rich.js";

export const paint = (colour) => `var(--mark-${colour})`;

function stroke(mark) {
  return {
    stroke: paint(mark.colour),
    "stroke-width": mark.width * UNIT,
    "stroke-dasharray": mark.dash?.map((length) => length * UNIT).join(" "),
    opacity: mark.opacity,
  };
}

/** An edge, a halo or a glow along the path `d`. */
export function lineMark(mark, d) {
  const cap = mark.role === "edge" || mark.dash ? "butt" : "round";
  // Unlike the opacity of a whole element, that of a stroke needs no layer of its own.
  const { opacity, ...look } = stroke(mark);
  return svg("path", { d, fill: "none", "stroke-linecap": cap, "stroke-opacity": opacity, ...look });
}

/** The crosses or bars along `d`, which `signPath` gives. */
export function signMark({ sizes }, mark, d, scale = 1) {
  const line = (colour, width) => lineMark({ role: "glow", colour, width: scale * width * sizes.sign_width }, d);
  return svg("g", { class: "sign" }, mark.passing && line("paper", 1.7), line(mark.colour, 1));
}

/** A mark filled with a component's tint. One with text of its own colour keeps its own fill. */
export const tinted = (mark, tint) => (tint && mark.ink === "ink" ? { ...mark, fill: tint } : mark);

/** A glow around a node. */
export function ringMark(mark, { x, y }, radius) {
  return svg("circle", { cx: x, cy: y, r: radius * UNIT, fill: "none", ...stroke(mark), "stroke-width": 1.1 * mark.width * UNIT });
}

export function centredText(content, size, colour, attributes = {}) {
  const look = { "font-size": size * UNIT, fill: paint(colour), "text-anchor": "middle", y: 0.35 * size * UNIT };
  return svg("text", { ...look, ...attributes }, content);
}

export function nodeMark(mark, point, text, size) {
  const radius = mark.radius * UNIT;
  const look = { fill: paint(mark.fill), "stroke-linejoin": "round", ...stroke(mark) };
  const outline = mark.corners
    ? svg("polygon", { points: mark.corners.map(([x, y]) => `${x * radius},${-y * radius}`).join(" "), ...look })
    : svg("circle", { r: radius, ...look });
  const label = text && mark.ink ? centredText(text, size, mark.ink, { class: "node-text" }) : null;
  return svg("g", { transform: translation(point) }, outline, label);
}

/** A node of G as a scene shows it, with its label inside or beside it. */
export function labelledNode({ marks, sizes }, { text, inside, caption }, look) {
  const mark = tinted(marks[look.mark], look.tint);
  const element = nodeMark(mark, ORIGIN, inside && text, sizes.node_text * (text.length > 2 ? 0.8 : 1));
  if (mark.ink && !inside) element.append(centredText(text, sizes.node_text, "ink", { class: "caption", dx: caption[0] * UNIT, dy: -caption[1] * UNIT }));
  return element;
}

function plate(mark, width, height) {
  const [w, h] = [width * UNIT, height * UNIT];
  return svg("rect", { x: -w / 2, y: -h / 2, width: w, height: h, rx: mark.radius * UNIT, fill: paint(mark.fill), ...stroke(mark) });
}

export function badgeMark({ marks, sizes }, { mark: name, text, width, tint }) {
  const mark = tinted(marks[name], tint);
  const parts = [plate(mark, width, sizes.tag_height), centredText(text, sizes.tag_text, mark.ink)];
  return svg("g", { class: "badge" }, parts);
}

/** Labels with the same key look the same. */
export const labelKey = ({ names, mark, width, tint }) => `${names} ${mark} ${width} ${tint}`;

/** The paper's names, with their subscripts. */
export function labelMark({ marks, sizes }, { names, mark: name, width, tint }) {
  const mark = tinted(marks[name], tint);
  const plated = mark.role === "badge";
  const size = plated ? sizes.plate_text : sizes.label_text;
  const drop = 0.22 * size * UNIT;
  let lowered = false;
  const spans = names.flatMap((each, rank) => {
    const [base, subscript] = splitSymbol(each);
    const first = svg("tspan", { dy: lowered ? -drop : 0 }, rank ? `, ${base}` : base);
    lowered = Boolean(subscript);
    return subscript ? [first, svg("tspan", { dy: drop, "font-size": "70%" }, subscript)] : [first];
  });
  const text = centredText(spans, size, mark.ink ?? mark.colour, { y: 0.25 * size * UNIT });
  // The casing is a copy underneath: as a stroke of the text itself, that of one span would rub out the last.
  const ground = plated ? plate(mark, width, sizes.plate_height) : svg("g", { class: "casing" }, text.cloneNode(true));
  return svg("g", { class: "label" }, ground, text);
}
