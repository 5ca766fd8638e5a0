// Beside the title of a branch, or of a run under changed rules: the way back, and the comparison.

import { link } from "../app/parts.js";
import { html, replace } from "../player/dom.js";
import { openComparison } from "./compare.js";
import { openVariant, originOf } from "./variants.js";

/** After a reload or from a link, the run that this one came from is solved again. */
function wayOf(player) {
  const { film } = player;
  const origin = originOf(film);
  const solveAgain = (change) => () => openVariant(player, change, { isWayBack: true });
  if (origin) return { label: "Back to the run before", run: () => player.load(origin.film, { ...origin, keepView: true }) };
  if (film.lens) return null;
  if (film.note) return { label: "Go to the usual run", run: solveAgain({ usual: true }) };
  if (film.chosen.length) return { label: `Undo the choice at step ${film.chosen.at(-1)}`, run: solveAgain({ undo: true }) };
  return film.rules && { label: "Back to the paper's rules", run: solveAgain({ rules: {} }) };
}

export function wayBack(player) {
  const links = html("div", { class: "way-back" });
  const compare = () => player.film && !player.film.lens && openComparison(player);
  const atTheEnd = html("p", { class: "compare-note", hidden: true }, link("Compare with another run", compare));
  player.shell.beside.append(links);
  player.shell.note.append(atTheEnd);
  let way = null;

  player.on("load", () => {
    way = wayOf(player);
    replace(links, way && [link(way.label, way.run), link("Compare", compare)]);
  });
  player.on("step", () => (atTheEnd.hidden = !["verdict", "stop"].includes(player.frame.kind)));
  // The header is hidden in presenter mode.
  player.keys.add(["u"], "Back from a branch or from changed rules", () => way?.run());
  player.keys.add(["v"], "Compare with another run", compare);
}
