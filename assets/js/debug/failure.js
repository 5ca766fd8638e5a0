// A run that stops opens at its last step. This offers its trace there, whether or not the panel is open.

import { saveFile } from "../export/files.js";
import { button, html } from "../player/dom.js";

export function failureNote(player) {
  const save = () => saveFile(player, ".trace.json").catch((error) => player.shell.toast(error.message, { error: true }));
  const note = html("p", { class: "failure-note", hidden: true }, button("Save the trace", save, { class: "button small" }));
  player.shell.note.append(note);
  player.on("step", () => (note.hidden = player.frame.kind !== "stop"));
}
