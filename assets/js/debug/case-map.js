// The whole analysis as a tree, with how often this run took each case and its least slack.

import { hint, link } from "../app/parts.js";
import { showMe } from "../own/show-me.js";
import { button, html, replace } from "../player/dom.js";
import { signed, slackTag, stepLinks } from "./parts.js";
import { switchLinks } from "./rules.js";
import { openSheet } from "./sheet.js";

export function caseMapView(session) {
  const { player } = session;
  const tree = html("div", { class: "case-tree" });
  const summary = html("span");
  const onlyTaken = html("input", { type: "checkbox", onchange: draw });
  const heads = html("div", { class: "case-row heads" }, html("label", {}, onlyTaken, summary), html("span", {}, "Times"), html("span", {}, "Least slack"));
  const unfolded = new Map(); // the user's own choices, by lemma
  let chosen = null;

  const figures = ({ count, least_slack }) => count > 0 && [html("span", {}, String(count)), slackTag(least_slack)];
  const offTag = (text = "off") => html("em", { class: "off" }, text);
  const rowOf = (id) => tree.querySelector(`[data-case="${CSS.escape(id)}"]`);

  /** A case that fired is run to; another click goes on to its next step. */
  function choose({ id, steps }) {
    if (steps.length) player.goTo(steps.find((step) => step > player.step && chosen === id) ?? steps[0]);
    chosen = chosen === id && !steps.length ? null : id;
    draw();
    rowOf(id).focus();
    rowOf(id).nextElementSibling?.scrollIntoView({ block: "nearest" });
  }

  function card({ id, when, unreachable, example, inequality, worst_case: worst, steps, tightest }) {
    const sight = session.catalogue.excluded.find((each) => each.case === id);
    return html(
      "div",
      { class: "case-card" },
      html("p", {}, when),
      worst && !unreachable && html("p", {}, html("strong", {}, `Worst case: slack ${signed(worst)}. `), inequality),
      unreachable && html("p", {}, html("strong", {}, "It cannot occur in the paper. "), unreachable),
      steps.length > 1 && html("p", { class: "links" }, "Steps", stepLinks(player, steps)),
      html(
        "p",
        { class: "links" },
        steps.length > 1 && tightest !== null && link("Least slack", () => player.goTo(tightest)),
        !steps.length && !unreachable && link("Show me on this graph", () => showMe(player, id)),
        example && link("Open its example", () => session.open({ example }, "focus")),
        sight && link(sight.source.sample ? "See it without Lemma 4" : "See it on a fragment", () => session.open(sight.source, sight.step)),
        link("Break here", () => session.show("Breakpoints", { type: "case", value: id })),
        !unreachable && link("Hunt", () => session.show("Hunt", { target: id })),
      ),
      html("p", { class: "links" }, switchLinks(session, id)),
    );
  }

  function caseItem(row) {
    const name = html("span", {}, html("code", {}, row.id), row.title, row.unreachable && html("em", {}, "cannot occur"), row.off && offTag());
    const attributes = { class: `case-row ${row.count ? "taken" : ""}`, "data-case": row.id, "aria-expanded": String(chosen === row.id) };
    return html("li", {}, button([name, figures(row)], () => choose(row), attributes), chosen === row.id && card(row));
  }

  const listed = ({ count, off, cases }) => count > 0 || off || cases?.some((each) => each.off) || !onlyTaken.checked;

  function lemmaItem(lemma) {
    const open = unfolded.get(lemma.id) ?? (lemma.count > 0 || lemma.cases.some(({ id }) => id === chosen));
    const off = lemma.cases.filter((each) => each.off).length;
    const name = html("span", {}, html("strong", {}, lemma.source), " ", lemma.name, off > 0 && offTag(off < lemma.cases.length ? `${off} off` : "off"));
    const onclick = () => unfolded.set(lemma.id, !item.open);
    const head = html("summary", { class: `case-row ${lemma.count ? "taken" : ""}`, onclick }, name, figures(lemma));
    const sheet = html("li", { class: "sheet-link" }, link("See all on one sheet", () => openSheet(session, lemma.id), { "aria-label": `Sheet of ${lemma.source}` }));
    const item = html("details", { open }, head, html("ul", {}, sheet, lemma.cases.filter(listed).map(caseItem)));
    return item;
  }

  function draw() {
    const { cases } = session;
    summary.textContent = `Only the ${cases.filter(({ count }) => count).length} of ${cases.length} cases taken`;
    const phases = session.run.phases.filter(({ lemmas }) => lemmas.some(listed));
    const sections = phases.map(({ name, lemmas }) => [html("h3", {}, name), lemmas.filter(listed).map(lemmaItem)]);
    replace(tree, sections.length ? sections : hint("This run took no case."));
    stepped();
  }

  function stepped() {
    tree.querySelector("[aria-current]")?.removeAttribute("aria-current");
    if (!player.veiled) rowOf(session.caseAt(player.step))?.setAttribute("aria-current", "step");
  }

  return { element: html("div", {}, heads, tree), draw, stepped };
}
