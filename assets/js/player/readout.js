// The figures of the step on screen. They are also the key to the chart's lines.

import { amount } from "./amounts.js";
import { html, replace } from "./dom.js";

const READINGS = { bound: "promised", cost: "|S| + credits", size: "|S|" };

export function readout(player) {
  const box = html("div", { id: "readout" });
  player.shell.track.after(box);
  const reading = ([field, label]) =>
    html("div", { class: field }, html("span", {}, label), html("strong", {}, amount(player.scene[field] ?? "–")));
  player.on("step", () => replace(box, Object.entries(READINGS).map(reading)));
}
