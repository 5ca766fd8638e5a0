// A run that stops opens at its last step. This offers its trace there, whether or not the panel is open.

import { request } from "../app/api.js";
import { button, html } from "../player/dom.js";
import { saveJson } from "./parts.js";

export function failureNote(player) {
  async function save() {
    try {
      saveJson("stopped-trace", (await request("debug/trace", { source: player.source })).text);
    } catch (error) {
      player.shell.toast(error.message, { error: true });
    }
  }

  const note = html("p", { class: "failure-note", hidden: true }, button("Save the trace", save, { class: "button small" }));
  player.shell.note.append(note);
  player.on("step", () => (note.hidden = player.frame.kind !== "stop"));
}
