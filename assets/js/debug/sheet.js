// All the cases of a lemma on one sheet: its decision tree, and for a local lemma every configuration.

import { request } from "../app/api.js";
import { hint, link } from "../app/parts.js";
import { counted } from "../own/words.js";
import { button, html, replace } from "../player/dom.js";
import { download } from "../player/download.js";
import { symbol } from "../player/rich.js";
import { signed } from "./parts.js";
import { UNKNOWN, sketchCard, sketchLegend, worstLines } from "./sketch.js";

export function openSheet(session, first) {
  const { player } = session;
  const options = session.lemmas.map(({ id, source, name }) => html("option", { value: id, selected: id === first }, `${source}: ${name}`));
  const choice = html("select", { class: "field", "aria-label": "Lemma", onchange: draw }, options);
  const page = html("div", { class: "stack sheet" });
  const tools = html("div", { class: "row sheet-tools" }, choice, sketchLegend(session), button("Export as TikZ", save, { class: "button small" }));
  const close = player.shell.openDialog({ title: "All cases of a lemma", wide: true, content: [tools, page] });
  const ask = (more) => request("debug/sheet", { lemma: choice.value, rules: player.film.rules, ...more });
  const fault = (error) => html("p", { class: "notice error", role: "alert" }, error.message);

  function open({ source, step }) {
    close();
    session.open(source, step);
  }

  function allShapes(conditions) {
    const row = ({ inequality, slack, play }) =>
      html("li", {}, play ? link(inequality, () => open(play)) : html("span", {}, inequality, " ", html("em", {}, UNKNOWN)), html("span", {}, signed(slack)));
    return html("details", {}, html("summary", { class: "hint" }, counted(conditions.length, "condition")), html("ul", { class: "conditions" }, conditions.map(row)));
  }

  function leaf(card) {
    const { when, worst, unreachable, off, conditions } = card;
    const lines = [
      !worst && html("small", {}, when),
      worst && worstLines(worst),
      unreachable && html("small", {}, html("em", {}, "Cannot occur in the paper. "), unreachable),
      off && html("strong", { class: "off" }, "Switched off"),
    ];
    return html("div", { class: "leaf", title: when }, sketchCard(session, card, lines, { open, slack: worst?.slack }), conditions?.length > 1 && allShapes(conditions));
  }

  /** The last branch continues the trunk, and the others fork off to the side. */
  function branches({ test, cards, forks }) {
    const words = test?.split(/\{(.+?)\}/).map((part, rank) => (rank % 2 ? symbol(part) : part));
    const aside = forks.slice(0, -1).map((fork) => html("div", { class: "trunk" }, branches(fork)));
    const outcome = html("p", { class: "outcome" }, html("strong", {}, test ? "Otherwise. " : "First."), words);
    return [html("section", { class: "fork" }, outcome, cards.map(leaf), aside), forks.length > 0 && branches(forks.at(-1))];
  }

  function group({ status, heading, configurations }) {
    const card = ({ caption, sketch }) => sketchCard(session, { sketch }, html("small", {}, caption), { slack: status === "gap" ? "-" : null });
    return html("details", { open: status !== "excluded", "data-status": status }, html("summary", {}, heading), html("div", { class: "configurations" }, configurations.map(card)));
  }

  async function draw() {
    const lemma = choice.value;
    page.ariaBusy = "true";
    const content = await ask().then(
      ({ changes, tree, note, groups }) => [
        changes.length > 0 && html("p", { class: "notice" }, `Under this run's rules: ${changes.join("; ")}.`),
        hint("A holder's name stands for its credit. Click a case to play it."),
        tree.forks.length ? html("div", { class: "trunk tree" }, branches(tree)) : html("div", { class: "leaves" }, tree.cards.map(leaf)),
        note && [html("h3", {}, "Every configuration"), html("p", {}, note), groups.map(group)],
      ],
      fault,
    );
    if (lemma !== choice.value) return;
    replace(page, content).ariaBusy = "false";
  }

  function save() {
    const name = `lemma-${choice.value}.tex`;
    ask({ tex: true }).then(
      ({ tex }) => download(name, new Blob([tex], { type: "application/x-tex" })),
      (error) => page.prepend(fault(error)),
    );
  }

  draw();
}
