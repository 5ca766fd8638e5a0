// Says that the draft holds rules or choices, which the drawing does not show, and offers to drop them.

import { link } from "../app/parts.js";
import { html } from "../player/dom.js";

export function carried({ draft, signal }) {
  const words = html("span");
  const drop = () => draft.change({ graph: { ...draft.graph, rules: undefined, choices: undefined } });
  const note = html("p", { class: "notice" }, words, link("Drop them", drop));
  draft.watch(() => {
    const { rules, choices = [] } = draft.graph;
    const isBranch = choices.some(({ by_rule }) => !by_rule);
    const parts = [rules && "changed rules", isBranch && "the choices of its run, until the graph or a setting changes"].filter(Boolean);
    note.hidden = !parts.length;
    words.textContent = `This is solved with ${parts.join(" and ")}. `;
  }, signal);
  return note;
}
