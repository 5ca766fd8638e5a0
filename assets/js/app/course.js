// Leads through the course: which lesson this is, what it teaches, and the way to the next.

import { button, html, replace } from "../player/dom.js";
import { iconButton } from "../player/icons.js";
import { galleryEntries, openExample } from "./gallery.js";

export function course(player) {
  const [guide, note] = [html("div", { class: "course" }), html("div", { class: "course-note" })];
  player.shell.beside.append(guide);
  player.shell.note.append(note);
  let entry, following;
  // The header is hidden in presenter mode.
  player.keys.add(["c"], "Next lesson of the course", () => following && openExample(player, following));

  function drawGuide(lessons, rank) {
    const turn = (name, label, lesson) => {
      const control = iconButton(name, label, () => openExample(player, lesson));
      control.disabled = !lesson;
      return control;
    };
    const start = () => openExample(player, following);
    if (rank < 0) return null;
    if (rank === 0) return following && button("New here? Take the course", start, { class: "button link" });
    const place = `Lesson ${rank} of ${lessons.length - 1}`;
    return [turn("previous", "Previous lesson", lessons[rank - 1]), place, turn("next", "Next lesson", following)];
  }

  function drawNote() {
    const toFocus = () => player.goTo(player.film.focus, { veiled: player.predicting });
    if (entry && !player.film.lens && player.step === 0) {
      const skip = player.film.focus > 1 && button("Skip to the key step", toFocus, { class: "button link" });
      replace(note, html("p", { class: "notice" }, entry.summary, " ", skip));
    } else replace(note);
  }

  player.on("load", async () => {
    entry = following = undefined;
    replace(guide);
    // Without the list the run still plays, and the gallery reports the failure when it is opened.
    const all = await galleryEntries().catch(() => []);
    const lessons = all.filter(({ section }) => section === "course");
    entry = all.find(({ name }) => name === player.source?.example);
    const rank = lessons.indexOf(entry);
    following = rank < 0 ? undefined : lessons[rank + 1];
    replace(guide, drawGuide(lessons, rank));
    drawNote();
  });
  player.on("step", drawNote);
}
