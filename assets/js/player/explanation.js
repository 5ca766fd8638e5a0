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

function telling({ film, frame }, revealed) {
  const { title, body, source, inequality, line, question } = frame.explanation;
  return [
    html("p", { class: "eyebrow" }, film.algorithm.find(({ id }) => id === line)?.text),
    html("h2", { class: frame.kind === "stop" && "stopped" }, title),
    html("p", { class: "source" }, source, frame.case && html("code", {}, frame.case)),
    revealed && html("p", { class: "answer" }, rich(question.answer)),
    html("p", { class: frame.kind === "stop" ? "body notice error" : "body" }, rich(body)),
    inequality.length > 0 && html("div", { class: "inequality" }, inequality.map((row) => html("p", {}, rich(row)))),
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
