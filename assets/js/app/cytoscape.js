// The live Cytoscape instance, and a film's styles in its terms.

import { LEAST_ZOOM, MOST_ZOOM, UNIT } from "../player/geometry.js";

const LEAST_TEXT = 7.5;

/** dash-cytoscape has no public way to its instance. This is the only place that knows the private one. */
export function liveCytoscape() {
  return document.getElementById("graph")?._cyreg?.cy;
}

/** Stop dash-cytoscape from copying events and elements into its props: it would write stale elements back. */
export function takeOver(cy) {
  cy.off("add remove dragfree tap tapstart mouseover mouseout select unselect viewport resize");
  cy.boxSelectionEnabled(false);
  cy.minZoom(LEAST_ZOOM);
  cy.maxZoom(MOST_ZOOM);
  return cy;
}

function nodeStyle(mark, palette, growth) {
  const style = {
    width: 2 * growth * mark.radius * UNIT,
    height: 2 * growth * mark.radius * UNIT,
    "background-color": palette[mark.fill],
    "border-color": palette[mark.colour],
    "border-width": mark.width * UNIT,
    "border-style": mark.dash ? "dashed" : "solid",
    opacity: mark.opacity ?? 1,
  };
  if (mark.corners) Object.assign(style, { shape: "polygon", "shape-polygon-points": mark.corners.flatMap(([x, y]) => [x, -y]) });
  return { ...style, ...(mark.ink ? { label: "data(text)", color: palette[mark.ink] } : { events: "no" }) };
}

function edgeStyle(mark, palette) {
  const style = { width: mark.width * UNIT, "line-color": palette[mark.colour], "line-opacity": mark.opacity ?? 1 };
  if (mark.dash) Object.assign(style, { "line-style": "dashed", "line-dash-pattern": mark.dash.map((length) => length * UNIT) });
  return style;
}

export function stylesheet({ marks, sizes }, palette, growth = 1) {
  const text = growth * sizes.node_text * UNIT;
  const tints = Object.keys(marks).filter((name) => marks[name].role === "halo" && name in palette);
  const ofRole = (role, style) =>
    Object.entries(marks)
      .filter(([, mark]) => mark.role === role)
      .map(([name, mark]) => [`${role}.${name}`, style(mark, palette, growth)]);
  const rules = [
    ["core", { "active-bg-opacity": 0 }],
    ["node, edge", { "overlay-opacity": 0, "z-index": "data(depth)" }],
    [
      "node",
      {
        "font-family": getComputedStyle(document.body).fontFamily,
        "font-size": text,
        "min-zoomed-font-size": LEAST_TEXT,
        "text-valign": "center",
      },
    ],
    ["edge", { "curve-style": "straight" }],
    ...ofRole("node", nodeStyle),
    ...tints.map((name) => [`node.${name}`, { "background-color": palette[name] }]),
    ...ofRole("edge", edgeStyle),
    ["edge.aside", { events: "no" }],
    ["node.tight", { "font-size": 0.8 * text, "min-zoomed-font-size": 0.8 * LEAST_TEXT }],
    [
      "node.captioned",
      {
        color: palette.ink,
        "text-margin-x": "data(across)",
        "text-margin-y": "data(down)",
        "text-outline-color": palette.paper,
        "text-outline-width": 2,
      },
    ],
    [
      "edge.bent",
      {
        "curve-style": "unbundled-bezier",
        "control-point-distances": "data(offset)",
        "edge-distances": "node-position",
        "loop-direction": "0deg",
        "loop-sweep": "90deg",
      },
    ],
  ];
  return rules.map(([selector, style]) => ({ selector, style }));
}
