// Adds the exact optimum to the verdict, on request.

import { button, html, replace } from "../player/dom.js";
import { figure } from "../player/verdict.js";
import { runJobOnFilm } from "./jobs.js";

export function optimum(player) {
  let slot;

  function offer(place) {
    replace(place, button("Find the optimum", () => find(place), { class: "button small" }));
  }

  async function find(place) {
    const { size } = player.film.verdict;
    replace(place, figure("…", "solving"));
    try {
      const solved = await runJobOnFilm(player, "Finding the optimum", "optimum", { source: player.source });
      if (!solved) return offer(place);
      const { edges, time_limit } = solved;
      if (!edges) return replace(place, figure("?", `not found in ${time_limit} s`));
      const ratio = edges.length === size ? "reached" : `ratio ${(size / edges.length).toFixed(3)}`;
      const found = figure(String(edges.length), `optimum, ${ratio}`);
      return replace(place, html("div", { tabindex: 0, title: "Point here to see its edges", ...player.lights({ edges }) }, found));
    } catch (error) {
      player.shell.toast(error.message, { error: true });
      return offer(place);
    }
  }

  player.on("load", () => offer((slot = html("div", { id: "optimum", "aria-live": "polite" }))));
  player.on("verdict", (figures) => player.source && figures.append(slot));
}
