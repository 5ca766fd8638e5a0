// The figures of the step on screen. They are also the key to the chart's lines.

import { amount, mixedNumber } from "./amounts.js";
import { html, keyedChildren, replace } from "./dom.js";

const READINGS = { bound: "promised", cost: "|S| + credits", size: "|S|" };
const WHILE_REDUCING = { edges: "edges", nodes: "nodes", size: "|S|" };

export function readout(player) {
  const box = html("div", { id: "readout" });
  player.shell.track.after(box);
  const drawRows = keyedChildren(box);
  const row = ([field, label]) => html("div", { class: `reading ${field}` }, html("span", {}, label), html("strong"));
  // Room for the longest cost of the run, so that the chart keeps its width from step to step.
  player.on("load", () => {
    const digits = ({ cost }) => (cost ? mixedNumber(cost).join("").length : 0);
    box.style.setProperty("--digits", player.film.frames.reduce((most, frame) => Math.max(most, digits(frame)), 0));
  });
  player.on("step", () => {
    const { bound, cost, size, index } = player.scene;
    const [nodes, edges] = player.film.timeline.graph_sizes[index] ?? [];
    const values = { bound, cost, size, nodes, edges };
    const readings = Object.entries(nodes ? WHILE_REDUCING : READINGS);
    drawRows(readings, String, row).forEach(({ dataset, lastChild }, rank) => {
      const value = String(values[readings[rank][0]] ?? "–");
      if (dataset.value !== value) replace(lastChild, amount((dataset.value = value)));
    });
  });
}
