// The earlier cases that the algorithm tried at this step, and the condition that failed for each.

import { hint, link } from "../app/parts.js";
import { html, replace } from "../player/dom.js";
import { rich } from "../player/rich.js";

export function whyView(session) {
  const { player } = session;
  const element = html("div", { class: "stack" });

  function triedItem({ source, cases, title, condition, nodes, edges }) {
    const lights = nodes.length > 0 && { class: "pointing", tabindex: 0, ...player.lights({ nodes, edges }) };
    const head = html("p", { class: "hint" }, html("strong", {}, source), cases.length === 1 && ` ${title}`);
    // The item lights all that it concerns, so its symbols must not each light their own part.
    const words = html("p", {}, rich(condition));
    for (const symbol of words.querySelectorAll("[data-symbol]")) delete symbol.dataset.symbol;
    return html("li", lights || {}, head, words);
  }

  function elsewhere(planned) {
    if (planned !== null) return hint("This step carries out ", link(`step ${planned}`, () => player.goTo(planned)), ", which chose the case.");
    const next = player.film.frames.findIndex((frame, step) => step > player.step && frame.case);
    return hint("No case is chosen at this step. ", next > 0 && link("Go to the next that has one", () => player.goTo(next)));
  }

  const folded = ({ first, last }) => hint(`Steps ${first} to ${last} are folded. `, link(`Go to step ${first}`, () => player.goTo(first)));

  function draw() {
    const { tried, of, untried } = session.run.steps[player.step];
    const taken = session.cases.find(({ id }) => id === player.frame.case);
    if (player.veiled) return replace(element, hint("The case is hidden until the move is made."));
    if (player.fold) return replace(element, folded(player.fold));
    if (!taken && untried) return replace(element, hint(untried));
    if (!taken) return replace(element, elsewhere(of));
    const none = player.film.lens ? "A lens shows this case without trying the others." : "No other case is tried before this one.";
    return replace(
      element,
      html("div", { class: "notice" }, html("p", {}, html("strong", {}, taken.source), " ", taken.title), html("p", {}, taken.when)),
      untried && hint(untried),
      tried.length ? hint("Ruled out before it, the latest first. Point at one with a dot to light its nodes.") : !untried && hint(none),
      html("ol", { class: "tried", reversed: true }, tried.map(triedItem).reverse()),
    );
  }

  return { element, draw, stepped: draw };
}
