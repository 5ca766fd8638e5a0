// Running the graph in hand again under other rules.

import { link } from "../app/parts.js";
import { openVariant } from "../choices/variants.js";
import { counted } from "../own/words.js";

/** `changed` replaces some of `without` and `credits`. */
export async function runUnder(player, changed) {
  const { rules, chosen } = player.film;
  const isOpen = await openVariant(player, { rules: { ...rules, ...changed } });
  const dropped = chosen.length - player.film.chosen.length;
  if (isOpen && dropped > 0) player.shell.toast(`Other rules give other steps, so ${counted(dropped, "choice")} of the run before had to go.`);
}

/** The links that switch a case, and its whole lemma, off or on. */
export function switchLinks({ player, lemmas }, id) {
  const lemma = lemmas.find(({ cases }) => cases.some((each) => each.id === id));
  const elsewhere = (player.film.rules?.without ?? []).filter((name) => name.split(".")[0] !== lemma.id);

  function switchLink(label, cases) {
    const isOff = cases.every(({ off }) => off);
    const off = lemma.cases.filter((each) => (cases.includes(each) ? !isOff : each.off));
    const names = off.length === lemma.cases.length ? [lemma.id] : off.map((each) => each.id);
    return link(`Switch ${label} ${isOff ? "on" : "off"}`, () => runUnder(player, { without: [...elsewhere, ...names] }));
  }

  // A case that bears its lemma's id cannot be named apart from the others.
  const isDivisible = lemma.cases.length > 1 && lemma.cases.every((each) => each.id !== lemma.id);
  return [isDivisible && switchLink("this case", lemma.cases.filter((each) => each.id === id)), switchLink(lemma.source, lemma.cases)];
}
