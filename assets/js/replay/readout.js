// The figures that the app shows beside its chart.

import { html, replace } from "../player/dom.js";

export function readout(player) {
  const row = html("div", { id: "figures", class: "hint" });
  player.shell.track.prepend(row);
  player.on("step", () => {
    const { size, cost, bound } = player.film.frames[player.scene.index];
    const figures = Object.entries({ "|S|": size, "|S| + credits": cost, promised: bound }).filter(([, value]) => value !== null);
    replace(row, figures.map(([label, value]) => html("span", {}, label, " ", html("strong", {}, String(value)))));
  });
}
