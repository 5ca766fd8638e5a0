// The words for the step in hand. While its move is veiled, turns.js asks for it in their place.

import { html, replace } from "./dom.js";
import { rich } from "./rich.js";

/** A line break in our own words starts a paragraph. */
function paragraphs(spans) {
  const found = [[]];
  for (const span of spans) {
    const [first, ...others] = typeof span === "string" ? span.split("\n") : [span];
    found.at(-1).push(first);
    found.push(...others.map((text) => [text]));
  }
  return found.map((each) => html("p", {}, rich(each)));
}

/** A row with no number or symbol in it only names the terms of the next. */
function inequalityRow(row) {
  const wordsOnly = row.every((span) => typeof span === "string" && !/\d/.test(span));
  return html("p", { class: wordsOnly && "words" }, rich(row));
}

function telling({ film, frame }) {
  const { title, body, source, inequality, line } = frame.explanation;
  return [
    html("p", { class: "eyebrow" }, film.algorithm.find(({ id }) => id === line)?.text),
    html("h2", { class: frame.kind === "stop" && "stopped" }, rich([title])),
    html("p", { class: "source" }, source, frame.case && html("code", {}, frame.case)),
    html("div", { class: frame.kind === "stop" ? "body notice error" : "body" }, paragraphs(body)),
    inequality.length > 0 && html("div", { class: "inequality" }, inequality.map(inequalityRow)),
  ];
}

export function explanation(player) {
  const words = html("div", { "aria-live": "polite" });
  player.shell.note = html("div", { id: "note" });
  const section = html("section", { id: "explanation", tabindex: 0, "aria-label": "Explanation" }, words, player.shell.note);
  player.shell.side.append(section);
  player.on("load", () => {
    player.shell.title.textContent = player.film.title;
    document.title = `${player.film.title} · twoecss`;
  });
  player.on("step", () => {
    replace(words, !player.veiled && telling(player));
    player.root.dataset.kind = player.frame.kind;
    player.root.toggleAttribute("data-veiled", player.veiled);
  });
}
