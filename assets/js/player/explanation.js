// The words for the step in hand or, in predict mode, the question that comes before them.

import { button, html, replace } from "./dom.js";
import { rich } from "./rich.js";

function asking(player) {
  return [
    html("p", { class: "eyebrow" }, "Predict"),
    html("p", { class: "question" }, rich(player.frame.explanation.question.prompt)),
    button("Reveal", () => player.next(), { class: "button primary" }),
  ];
}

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

function telling({ film, frame }, revealed) {
  const { title, body, source, inequality, line, question } = frame.explanation;
  const told = paragraphs(body);
  const answer = revealed && html("p", {}, rich(question.answer));
  // Where the words already hold the answer, it is marked there and not said twice.
  const holding = answer && told.slice(1).find((each) => each.textContent.startsWith(answer.textContent));
  if (answer) (holding ?? answer).className = "answer";
  return [
    html("p", { class: "eyebrow" }, film.algorithm.find(({ id }) => id === line)?.text),
    html("h2", { class: frame.kind === "stop" && "stopped" }, title),
    html("p", { class: "source" }, source, frame.case && html("code", {}, frame.case)),
    !holding && answer,
    html("div", { class: frame.kind === "stop" ? "body notice error" : "body" }, told),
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
  player.on("step", ({ revealed }) => {
    replace(words, player.veiled ? asking(player) : telling(player, revealed));
    player.root.dataset.kind = player.frame.kind;
    player.root.toggleAttribute("data-veiled", player.veiled);
  });
}
