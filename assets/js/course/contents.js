// The list of lessons and pages, with the exercises that are solved.

import { link } from "../app/parts.js";
import { html } from "../player/dom.js";

export function openContents(player, { book, pages, current, progress, open }) {
  const andClose = (run) => () => {
    close();
    run();
  };
  const entry = (page) => {
    const sign = page.exercise && html("span", { class: "sign" }, progress.isSolved(page) ? "✓ solved" : "exercise");
    return html("li", {}, link(page.title, andClose(() => open(page)), { "aria-current": page === current && "page" }), sign);
  };
  const lesson = ({ title }, rank) =>
    html("section", {}, html("h3", {}, `${rank + 1}. ${title}`), html("ol", {}, pages.filter((page) => page.lesson === rank).map(entry)));
  const exercises = pages.filter(({ exercise }) => exercise);
  const solved = exercises.filter(progress.isSolved).length;
  const restart = andClose(() => {
    progress.forget();
    open(pages[0]);
  });
  const content = [
    exercises.length > 0 && html("p", {}, `${solved} of ${exercises.length} exercises solved. `, solved > 0 && link("Start afresh", restart)),
    html("div", { class: "contents" }, book.lessons.map(lesson)),
    html("p", { class: "hint" }, "Keys: → or PageDown goes on, ← or PageUp goes back, A shows an answer, P enlarges the type, C opens this list."),
    html("p", { class: "hint" }, `The paper: ${book.citation}.`),
  ];
  const close = player.shell.openDialog({ title: book.title, content, wide: true });
}
