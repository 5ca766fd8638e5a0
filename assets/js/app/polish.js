// On the verdict: the same run with its answer polished, or without that again.

import { openVariant } from "../choices/variants.js";
import { button, html } from "../player/dom.js";
import { link } from "./parts.js";

const POLISH_HELP = "Drop spare edges, then exchange one edge for two. The guarantee is kept.";

export function polish(player) {
  player.on("verdict", (figures) => {
    const { size, lower_bound, unpolished } = player.film.verdict;
    if (!player.source) return;
    if (unpolished !== null) {
      const undo = () => openVariant(player, { polish: false }, { isWayBack: true });
      figures.nextElementSibling.append(link("Undo", undo, { "aria-label": "Undo the polishing" }));
    } else if (size > lower_bound) {
      const offer = button("Polish the answer", () => openVariant(player, { polish: true }), { class: "button small", title: POLISH_HELP });
      figures.after(html("p", { class: "polishing row hint" }, offer, "beyond the paper"));
    }
  });
}
